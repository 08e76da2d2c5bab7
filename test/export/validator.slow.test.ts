// The Kattis package has its own input validator in C++. It must accept exactly what `river-rafting validate` accepts.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildSuite } from '../../src/generate/suite.js';
import { generate } from '../../src/index.js';
import { formatProblem } from '../../src/task/format.js';
import { folderWith, PROJECT, run } from '../support/command.js';
import { compiled, has, IS_WINDOWS } from '../support/judging.js';

const SOURCE = readFileSync(join(PROJECT, 'src/export/files/validate.cpp'), 'utf8');

const SUBTASKS = [1, 2, 3, 4, 5, 6];
/** A shell starts the thousands of runs several times faster than this large process can. */
const RUN_ALL = `for file; do for subtask in ${SUBTASKS.join(' ')}; do "$0" $subtask < $file >&2; printf '%s ' $?; done; echo; done`;

/** Kattis's exit codes are 42 for a valid input and 43 for an invalid one. Returns each input's subtasks. */
function expectAgreement(inputs) {
  const validator = compiled(SOURCE, '-fsanitize=undefined', '-fsanitize-undefined-trap-on-error');
  const [cwd, files] = [folderWith({ ...inputs }), Object.keys(inputs)];
  const reports = run(['validate', '--json', ...files], { cwd })
    .stdout.trim()
    .split('\n');
  const expected = reports.map((line) => JSON.parse(line).subtasks);
  const statuses = execFileSync('sh', ['-c', RUN_ALL, validator, ...files], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  }).split(' \n');
  for (const [index, input] of inputs.entries()) {
    const codes = SUBTASKS.map((subtask) => (expected[index].includes(subtask) ? 42 : 43));
    expect(statuses[index], input.slice(0, 80)).toBe(codes.join(' '));
  }
  return expected;
}

// Kattis runs the validator on Linux, and these tests need sh.
describe.runIf(!IS_WINDOWS && has('g++', 'the Kattis validator'))('the C++ validator agrees with validate', () => {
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
