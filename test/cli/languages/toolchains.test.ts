// Each program is run by hand, as its author would, and through the judge. Both must give the verdict in its row.
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { folderWith, NODE } from '../../support/command.js';
import { has, IS_LINUX } from '../../support/judging.js';
import { expectTogether, MANY_BUILDS, QUICK_START } from './judge-together.js';

const main = (name, body) => `class ${name} { public static void main(String[] args) { ${body} } }\n`;
const says = (value) => `System.out.println(${value});`;
const IS_MAIN = 'process.argv[1] === (await import("node:url")).fileURLToPath(import.meta.url)';

/**
 * For each tool, a shell command that builds and runs the file "$1", and then the programs. A program's row holds its
 * verdict (CE for a compile error), a description, its files, of which the first is judged, and perhaps more that the
 * judge must report.
 */
const TOOLCHAINS = {
  node: [
    `"${NODE}" "$1"`,
    ['RE', 'uses a constant too early', { 'a.js': 'f(); const x = 9; function f() { console.log(x ?? 9); }' }],
    ['RE', 'uses a class too early', { 'a.cjs': 'console.log(typeof A && 9); class A {}' }],
    ['RE', 'assigns to an undeclared variable in a module', { 'a.mjs': 'x = 9; console.log(x);' }],
    [
      'RE',
      'does so in a package of modules',
      { 'a.js': 'x = 9; console.log(x);', 'package.json': '{"type":"module"}' },
    ],
    ['RE', 'does so under "use strict"', { 'a.js': '"use strict"; x = 9; console.log(x);' }],
    ['RE', 'both imports and requires', { 'a.mjs': 'import "node:fs"; require("os"); console.log(9);' }],
    ['AC', 'relies on non-strict mode', { 'a.js': 'x = 011; with (console) log(x);' }],
    ['AC', 'has dead code', { 'a.js': 'const x = 9; if (!x) { x = require("./gone.js"); } console.log(x);' }],
    [
      'AC',
      'computes a name to require',
      { 'a.js': 'console.log(require("./" + "b"));', 'b.js': 'module.exports = 9;' },
    ],
    [
      'AC',
      'reads a file beside it',
      { 'a.js': 'console.log(require("fs").readFileSync(__dirname + "/b") + "");', b: '9' },
    ],
    [
      'AC',
      'guards its main code',
      {
        'a.mjs': `import { x } from './b.mjs'; if (${IS_MAIN}) console.log(x);`,
        'b.mjs': `export const x = 9; if (${IS_MAIN}) console.log('checked');`,
      },
    ],
    [
      'AC',
      'guards it in CommonJS',
      {
        'a.js': 'const x = require("./b"); if (require.main === module) console.log(x);',
        'b.js': 'module.exports = 9; if (require.main === module) console.log("checked");',
      },
    ],
    ['CE', 'declares a name twice', { 'a.js': 'let x; let x;' }],
  ],
  python3: [
    'python3 -B "$1"',
    ['AC', 'has a token.py beside it', { 'a.py': 'print(9)', 'token.py': 'raise SystemExit(3)' }],
    ['AC', 'declares Shift-JIS', { 'a.py': Buffer.from('# coding: shift_jis\nprint(8 + len("\x95\x5c"))', 'latin1') }],
    ['RE', 'recurses too deep', { 'a.py': 'f = lambda n: n and f(n - 1)\nprint(9 + f(5000))' }],
    ['CE', 'returns from no function', { 'a.py': 'print(9)\nreturn' }],
  ],
  javac: [
    'case "$1" in *Main.java) javac -d out "$1" && java -cp out "$(echo "$1" | tr / . | sed s/.java$//)";; *) java "$1";; esac',
    ['AC', 'has a second main', { 'a.java': main('First', says(9)) + main('Main', says(0)) + main('Z', says(0)) }],
    [
      'AC',
      'is named after its second class, and uses a class and a package beside it',
      {
        'Main.java': main('Check', says(0)) + main('Main', says('Four.X + lib.Five.X')),
        'Four.java': 'class Four { static int X = 4; }',
        'lib/Five.java': 'package lib; public class Five { public static int X = 5; }',
      },
    ],
    [
      'AC',
      'stands in a package',
      {
        'p/Main.java': `package p; ${main('Main', says('Nine.X'))}`,
        'p/Nine.java': 'package p; class Nine { static int X = 9; }',
      },
    ],
    [
      'WA',
      'throws in a thread',
      { 'mine.java': main('A', 'new Thread(() -> { throw new Error(); }).start();') },
      {
        hint: expect.stringContaining('threads died of the exception'),
        stderr: expect.stringContaining('(mine.java:1)'),
      },
    ],
  ],
  'g++': [
    'g++ -o main "$1" && ./main',
    ['AC', 'includes a header', { 'a.cpp': '#include "b.h"\nint main() { puts("9"); }', 'b.h': '#include <cstdio>' }],
    ['RE', 'fails an assertion', { 'a.cpp': '#include <cassert>\nint main() { assert(false); }' }],
  ],
  rustc: [
    'rustc -o main "$1" && ./main',
    ['AC', 'has a module', { 'a.rs': 'mod b; fn main() { println!("{}", b::X); }', 'b.rs': 'pub const X: u8 = 9;' }],
    ['AC', 'is in the first edition', { 'a.rs': 'fn main() { let async = 9; println!("{}", async); }' }],
    ['RE', 'panics', { 'a.rs': 'fn main() { println!("9"); vec![1][1]; }' }],
  ],
  go: [
    'go build -o main "$1" && ./main',
    ['RE', 'panics', { 'a.go': 'package main\nfunc main() { panic(9) }' }],
    ['CE', 'leaves an import unused', { 'a.go': 'package main\nimport "os"\nfunc main() {}' }],
  ],
};

// Linux only: the commands are written for a Unix shell and GNU's tools.
for (const [tool, [byHand, ...rows]] of Object.entries(TOOLCHAINS)) {
  describe.runIf(IS_LINUX && has(tool, `the comparison with ${tool}`))(tool, MANY_BUILDS, () => {
    test.each(rows)('gives %s to a program that %s', (verdict, _, files) => {
      const options = { cwd: folderWith(files), env: QUICK_START, encoding: 'utf8' };
      const { status, stdout } = spawnSync('sh', ['-c', byHand, 'sh', Object.keys(files)[0]], options);
      // A shell does not tell a failed build from a failed run.
      expect(status !== 0 ? 'RE' : stdout.trim() === '9' ? 'AC' : 'WA').toBe(verdict.replace('CE', 'RE'));
    });

    test('and the judge agree on all of them', () => {
      const byDescription = rows.map(([verdict, description, files, more]) => [
        description,
        [files, { verdict, ...more }],
      ]);
      expectTogether(Object.fromEntries(byDescription));
    });
  });
}
