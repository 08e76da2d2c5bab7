// JavaScript and TypeScript: the programs that pass, and the errors of those that do not.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { adviseOnRuntime } from '../../../src/judge/languages/other-runtimes.js';
import { folderWith, NODE } from '../../support/command.js';
import { after, IS_LINUX, judgeFiles, judgeOne } from '../../support/judging.js';
import { compileError, expectTogether, hinting } from './judge-together.js';
import { LENIENT_JAVASCRIPT_PROGRAMS, PLAIN_JAVASCRIPT_PROGRAMS } from './programs/javascript.js';
import { TYPESCRIPT_PROGRAMS } from './programs/typescript.js';
import { runWithNode } from './run-with-node.js';

/** Only on Linux is the stack certain to be large. */
const DEEP = `const down = (left) => (left ? down(left - 1) : 9); console.log(down(${IS_LINUX ? 200_000 : 9}));`;

const ACCEPTED = { verdict: 'AC', stderr: '' };

test.each(Object.entries(TYPESCRIPT_PROGRAMS))('TypeScript that %s is accepted', (_, files) => {
  expect(runWithNode(files)).toMatchObject(ACCEPTED);
});

test.each(Object.entries(PLAIN_JAVASCRIPT_PROGRAMS))('JavaScript that %s runs as it is', (_, files) => {
  expect(runWithNode(files)).toMatchObject(ACCEPTED);
});

test.each(Object.entries(LENIENT_JAVASCRIPT_PROGRAMS))('JavaScript that %s is accepted', (_, files) => {
  expect(runWithNode(files).verdict).toBe('AC');
});

test('deep recursion is accepted, and a file that is built can ask for another', () => {
  expectTogether({
    JavaScript: [{ 'a.mjs': DEEP }, ACCEPTED],
    TypeScript: [{ 'a.ts': "export {}; require('./' + 'b');", 'b.ts': DEEP }, ACCEPTED],
  });
});

// Each of Node's threads would reserve a stack as large as the memory limit.
test.runIf(IS_LINUX).each([
  [['a.js'], DEEP],
  [['--', NODE, 'a.js'], 'console.log(9);'],
])('%j is accepted under a cap on virtual memory', (args, source) => {
  const options = { files: { 'a.js': source }, launcher: after('ulimit -v 3000000') };
  expect(judgeOne(['--time-limit', '10', ...args], options)).toMatchObject(ACCEPTED);
});

test.each([
  ['Bun.stdin.text();', /with Bun, run/],
  ["import 'bun:sqlite';", /with Bun, run/],
  ['for await (const line of console);', /with Bun, run/],
  ['Deno.stdin.read();', /with Deno, run/],
  ["import 'npm:heap';", /with Deno, run/],
  ['prompt();', /with Bun or Deno, run/],
  ["throw new Error('Bun and Deno');", /^$/],
])("Node's error for %j gets the advice %s", (source, advice) => {
  expect(String(adviseOnRuntime('a.mjs', runWithNode({ 'a.mjs': source }).stderr))).toMatch(advice);
});

test('a program for Bun or Deno is told how to judge it', () => {
  expectTogether({
    'import and require': [
      { 'a.mjs': "import 'node:os'; require('fs');" },
      hinting(/Node refuses .*-- bun \S*a\.mjs$/),
    ],
    "Deno's imports": [
      { 'a.js': "import './b'; import 'jsr:@std/io';", 'b.js': '' },
      compileError(/-- deno run -A \S*a\.js$/),
    ],
  });
});

test.each(['a.ts', 'a.mts'])('a run of %s does not load the compiler', (name) => {
  const source = `import { createRequire } from 'node:module';
    console.log(Object.keys(createRequire(process.argv[1]).cache).filter((path) => /typescript/.test(path)).length + 9);`;
  expect(runWithNode({ [name]: source })).toMatchObject(ACCEPTED);
});

test.each([
  [{ strict: true }, 'RE'],
  [{ strict: true, alwaysStrict: false }, 'AC'],
  [{}, 'AC'],
])('under the options %j, a script that assigns to an undeclared variable gets %s', (compilerOptions, verdict) => {
  const files = { 'a.ts': 'x = 9; console.log(x);', 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  expect(runWithNode(files).verdict).toBe(verdict);
});

test('a note says what could not be read of tsconfig.json', () => {
  const { notes } = judgeFiles({ 'a.ts': 'console.log(9);', 'tsconfig.json': '{ "extends": "@tsconfig/gone" }' });
  expect(notes).toMatch(/tsconfig\.json: .*@tsconfig\/gone/);
});

test.each([
  [{ 'a.mts': 'type T = 1;\nconst get = () => x ?? 9;\nconsole.log(get());\nexport const x = 9;' }, 'a.mts:2'],
  [{ 'a.ts': "import './b';", 'b.ts': 'interface I {\n}\n\nthrow new Error();' }, 'b.ts:4'],
  [{ 'a.js': "import './b';\n\n\nthrow new Error();", 'b.js': '' }, 'a.js:4'],
])('the error that %j throws is at %s', (files, place) => {
  const { verdict, stderr } = runWithNode(files);
  expect([verdict, stderr]).toEqual(['RE', expect.stringContaining(`${place}:`)]);
});

test.each([
  ['a constant used too early', 'type T = 1;\n\nconsole.log(((): number => x ?? 9)());\nconst x = 9;', 'a.ts:3'],
  [
    'an exported constant used too early',
    'const get = () => x ?? 9;\nconsole.log(get());\nexport const x = 9;',
    'a.ts:1',
  ],
  [
    'an assignment to an undeclared variable',
    'export {};\ninterface I {}\nenum E { A }\nx = 9; console.log(x);',
    'a.ts:4',
  ],
])('in TypeScript %s fails, and the error has its line', (_, source, place) => {
  const { verdict, stderr } = runWithNode({ 'a.ts': source });
  expect([verdict, stderr]).toEqual(['RE', expect.stringContaining(place)]);
});

test.each([
  [{ 'a.js': '\n\nlet x = ;' }, 'a.js:3'],
  [{ 'a.js': 'import "fs";\nlet x = ;' }, 'a.js:2'],
  [{ 'a.ts': 'type T = 1;\n\n\ntype U = 2;\nlet x; let x;' }, 'a.ts:5'],
  [{ 'a.ts': 'import "./b";', 'b.ts': '\nlet x: = 1;' }, 'b.ts:2'],
  [{ 'a.mts': 'type T = 1;\n\nawait 1;\nlet x; let x;' }, 'a.mts:4'],
  [{ 'a.js': 'import "./b";', 'b.js': '\nconsole.log(9;' }, 'b.js:2'],
  [{ 'a.ts': 'type T = 1;\n\nimport "./gone";' }, 'a.ts:3'],
])('the compile error in %j is at %s', (files, place) => {
  const { verdict, stderr } = runWithNode(files);
  expect([verdict, stderr]).toEqual(['CE', expect.stringMatching(`${place}\r?\n`)]);
});

// Windows needs a special right to make symbolic links, which the next two tests use.
test.runIf(IS_LINUX).each(['a.mjs', 'a.ts'])('%s knows that it is the main file if TMPDIR is a link', (name) => {
  const TMPDIR = join(folderWith(), 'link');
  symlinkSync(folderWith(), TMPDIR);
  const source = "import url from 'url'; if (process.argv[1] === url.fileURLToPath(import.meta.url)) console.log(9);";
  expect(judgeFiles({ [name]: source }, { env: { TMPDIR } }).verdict).toBe('AC');
});

test.runIf(IS_LINUX)('a link to a source file runs it in its real folder', () => {
  const real = folderWith({ 'a.ts': "import { x } from './b'; console.log(x);", 'b.ts': 'export const x = 9;' });
  const link = join(folderWith(), 'link.ts');
  symlinkSync(join(real, 'a.ts'), link);
  expect(judgeOne(['--time-limit', '30', link])).toMatchObject(ACCEPTED);
});
