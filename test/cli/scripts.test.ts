// An executable file, named as x and as ./x. Linux only: the tests need the executable bit and #! lines.
// test/judge/either-way.test.ts has the rules for trying both ways in full.
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, run } from '../support/command.js';
import { has, IS_LINUX, SAMPLE_1_FILES } from '../support/judging.js';

const NODE_LINE = '#!/usr/bin/env node\n';
const DEEP = `${NODE_LINE}const down = (left) => (left ? down(left - 1) : 9);`;

/** Makes a folder in which `scripts` are executable. Its subfolder bin comes first on the PATH. */
function judge(args, scripts, otherFiles) {
  const cwd = folderWith({ ...SAMPLE_1_FILES, ...scripts, ...otherFiles });
  for (const path of Object.keys(scripts)) chmodSync(join(cwd, path), 0o755);
  const env = { PATH: `${cwd}/bin:${process.env.PATH}` };
  return { cwd, ...run(['judge', '--json', '--time-limit', '30', ...args], { cwd, env }) };
}

describe.runIf(IS_LINUX)('an executable file', () => {
  /** Another program of the same name, which prints 0, is on the PATH. */
  function verdictAs(spelling, name, source) {
    const scripts = { [name]: source, [`bin/${name}`]: '#!/bin/sh\necho 0' };
    const { status, stdout, stderr } = judge(['--tests', 'a.in', spelling], scripts);
    return status === 2 && /does not compile/.test(stderr) ? 'CE' : JSON.parse(stdout).tests[0].verdict;
  }

  test.each([
    ['needs a large stack', 'AC', 'AC', 'a.js', `${DEEP} console.log(down(200000));`],
    ['needs a large stack, and is wrong', 'WA', 'RE', 'a.js', `${DEEP} console.log(-down(200000));`],
    ['has no extension', 'AC', 'AC', 'solve', '#!/bin/sh\necho 9'],
    ['is in a language that is not built', 'AC', 'AC', 'a.rb', '#!/bin/sh\necho 9'],
    ...(has('python3', 'the tests of executable Python')
      ? [
          ['has no #! line', 'AC', 'AC', 'a.py', 'print(9)'],
          [
            'reads a file in the current folder',
            'AC',
            'AC',
            'a.py',
            '#!/usr/bin/env python3\nprint(open("a.out").read())',
          ],
          ['names an interpreter that is missing', 'AC', 'AC', 'a.py', '#!/no/such/runner\nprint(9)'],
          ['is wrong for an interpreter of its own', 'WA', 'WA', 'a.py', '#!/bin/sh\necho 8'],
          ['has a syntax error', 'CE', 'RE', 'a.py', '#!/usr/bin/env python3\nprint(9'],
        ]
      : []),
  ])('that %s gets %s as x, and %s as ./x', (_, asFile, asCommand, name, source) => {
    expect([verdictAs(name, name, source), verdictAs(`./${name}`, name, source)]).toEqual([asFile, asCommand]);
  });

  test('gets no second chance if it is wrong only in its first run', () => {
    const source = `${NODE_LINE}const fs = require('fs'), mark = __filename + '.ran';
      console.log(fs.existsSync(mark) ? '9' : '8'); fs.writeFileSync(mark, '');`;
    const { status, stdout } = judge(['--tests', 'a.in', 'a.js'], { 'a.js': source });
    expect(status).toBe(1);
    expect(JSON.parse(stdout).tests).toMatchObject([
      { verdict: 'WA', got: '8', hint: expect.stringContaining('flaky') },
    ]);
  });

  test('runs in a temporary folder if it is in a class', () => {
    const scripts = { 'class/a.c': '#!/bin/sh\necho 0 > output.txt; echo 9' };
    const { cwd, stdout } = judge(['--tests', 'a.in', 'class'], scripts);
    expect(JSON.parse(stdout).programs).toMatchObject([{ verdict: 'AC' }]);
    expect(readdirSync(cwd, { recursive: true }).sort()).toEqual(['a.in', 'a.out', 'class', 'class/a.c']);
  });

  test.each([[['sol']], [['sol.sh']], [['sol', 'argument']]])(
    'on the PATH is not hidden by a text file here: %j',
    (words) => {
      const [name] = words;
      const { status } = judge(
        ['--tests', 'a.in', '--', ...words],
        { [`bin/${name}`]: '#!/bin/sh\necho 9' },
        { [name]: 'notes' },
      );
      expect(status).toBe(0);
    },
  );
});
