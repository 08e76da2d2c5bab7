// A program runs in a temporary folder. It must behave there as it does when it is run by hand.
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, runJson } from '../support/command.js';
import { has, IS_LINUX, programInC } from '../support/judging.js';

const ANSWER_IN_C = 'int size; scanf("%d", &size); puts(size == 5 ? "9" : "90");';
const ANSWER_IN_JS = "console.log(require('fs').readFileSync(0, 'utf8')[0] === '5' ? 9 : 90);";

/** Judges the first file on both samples, alone and as a student's. Every file that has a #! line is executable. */
function verdictsOf(files, env) {
  const [name, ...others] = Object.keys(files);
  const path = `class/student/${name}`;
  const cwd = folderWith({ [path]: files[name], ...Object.fromEntries(others.map((other) => [other, files[other]])) });
  for (const file of [name, ...others].filter((key) => files[key].startsWith('#!'))) {
    chmodSync(join(cwd, file === name ? path : file), 0o755);
  }
  const judge = (...args) => runJson(['judge', '--samples', '--time-limit', '30', ...args], { cwd, env });
  const reports = [judge(path), judge('--students', 'class').students[0].programs[0]];
  return reports.flatMap(({ tests }) => tests.map(({ verdict }) => verdict)).join(' ');
}

// Windows does not let a program remove its current folder, and has no #! lines.
describe.runIf(IS_LINUX)('a right program gets AC', () => {
  const rows = [
    [
      'node',
      'removes its folder',
      { 'a.js': `require('fs').rmSync(process.cwd(), { recursive: true }); ${ANSWER_IN_JS}` },
    ],
    [
      'gcc',
      'removes its folder, with itself in it',
      { 'a.c': `#include <stdlib.h>\n${programInC(`system("rm -r \\"$TMPDIR\\""); ${ANSWER_IN_C}`)}` },
    ],
    [
      'node',
      'needs a relative NODE_PATH',
      { 'a.js': 'require("answer");', 'lib/answer.js': ANSWER_IN_JS },
      { NODE_PATH: 'lib' },
    ],
    [
      'python3',
      'needs a relative PYTHONPATH',
      { 'a.py': 'import answer', 'lib/answer.py': 'print(9 if input() == "5" else 90)' },
      { PYTHONPATH: `/none${delimiter}lib` },
    ],
    [
      'python3',
      'needs the current folder, as an empty entry of PYTHONPATH',
      { 'a.py': 'import answer', 'answer.py': 'print(9 if input() == "5" else 90)' },
      { PYTHONPATH: `/none${delimiter}` },
    ],
    [
      'node',
      'is a script whose interpreter is on a relative PATH',
      { 'a.py': '#!/usr/bin/env answer', 'bin/answer': `#!/usr/bin/env node\n${ANSWER_IN_JS}` },
      { PATH: `bin${delimiter}${process.env.PATH}` },
    ],
  ];
  test.each(rows.filter(([tool, name]) => has(tool, `a program that ${name}`)))(
    'with %s, if it %s',
    (_, __, files, env) => {
      expect(verdictsOf(files, env)).toBe('AC AC AC AC');
    },
  );
});
