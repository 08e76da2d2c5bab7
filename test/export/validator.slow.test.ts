// The Kattis package has its own input validator in C++. It must accept exactly what `river-rafting validate` accepts.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildSuite } from '../../src/generate/suite.js';
import { generate } from '../../src/index.js';
import { formatProblem } from '../../src/task/format.js';
import { folderWith, PROJECT, run } from '../support/command.js';
import { compiled, has } from '../support/judging.js';

const SOURCE = readFileSync(join(PROJECT, 'src/export/files/validate.cpp'), 'utf8');

/** For each input, the subtasks that `river-rafting validate` says it fits. */
function validated(inputs) {
  const cwd = folderWith({ ...inputs });
  const { stdout } = run(['validate', '--json', ...Object.keys(inputs)], { cwd });
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).subtasks);
}

/** Kattis's exit codes are 42 for a valid input and 43 for an invalid one. Returns each input's subtasks. */
function expectAgreement(inputs) {
  const validator = compiled(SOURCE, '-fsanitize=undefined', '-fsanitize-undefined-trap-on-error');
  const expected = validated(inputs);
  for (const [index, input] of inputs.entries()) {
    const statuses = [1, 2, 3, 4, 5, 6].map((subtask) => spawnSync(validator, [`${subtask}`], { input }).status);
    expect(statuses, input.slice(0, 80)).toEqual(
      [1, 2, 3, 4, 5, 6].map((k) => (expected[index].includes(k) ? 42 : 43)),
    );
  }
  return expected;
}

describe.runIf(has('g++', 'the Kattis validator'))('the C++ validator agrees with validate', () => {
  test('on the suite, for each subtask', () => {
    expectAgreement(buildSuite().map(({ input }) => input));
  });

  test('just beyond each limit', () => {
    const sizes = [1, 2, 8, 9, 100, 101, 700, 701].map((size) => formatProblem(generate({ size, shape: 'path' })));
    const costs = ['0', '1000000000', '1000000001', '4294967297', '18446744073709551617', '9'.repeat(400)];
    expectAgreement([...sizes, ...costs.map((cost) => `2\n1\n1 ${cost}\n`), '', '2\n1\n1 1', '2\n1\n1 1\n\n']);
  });

  test('on damaged inputs', () => {
    const junk = fc.constantFrom('', ' ', '\n', '\r', '\t', '\0', '\ufeff', '\x1a', ...'01239-+.ex１');
    const damage = fc.tuple(fc.constantFrom('path', 'star', 'binary', 'random'), fc.nat(), fc.nat(), fc.nat(1), junk);
    const inputs = fc
      .sample(fc.noBias(damage), { seed: 2026, numRuns: 300 })
      .map(([shape, seed, place, cut, added]) => {
        const text = formatProblem(generate({ size: 2 + (seed % 8), shape, seed, costs: 'small' }));
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + cut);
      });
    const valid = expectAgreement(inputs).filter((subtasks) => subtasks.length > 0).length;
    // The comparison proves little unless the damage leaves some inputs valid, and breaks many.
    expect(valid).toBeGreaterThan(20);
    expect(valid).toBeLessThan(150);
  });

  test('with no subtask, and a bad argument gives a usage error instead of a verdict', () => {
    const validator = compiled(SOURCE);
    const status = (...args) => spawnSync(validator, args, { input: '2\n1\n1 1\n' }).status;
    expect([status(), status('7'), status('1', '2')]).toEqual([42, 2, 2]);
  });
});
