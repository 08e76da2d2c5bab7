// What we add to Node: TypeScript, and forgiveness for how a file is saved and named.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, run } from '../../support/command.js';
import { IS_LINUX, judgeFiles } from '../../support/judging.js';

const MODULES = { 'package.json': '{ "type": "module" }' };
const DEEP = `const down = (left) => (left ? down(left - 1) : 9); console.log(down(${IS_LINUX ? 200_000 : 9}));`;

test.each([
  [
    'TypeScript in several files',
    {
      'a.ts': `import { Count, Shape } from './b'; import { three } from './c.js'; import { two } from './d';
        const shape: Shape = { size: Count.Four + three + two }; console.log(shape.size);`,
      'b.ts': 'export const enum Count { Four = 4 } export interface Shape { size: number }',
      'c.ts': 'namespace N { export const three = 3; } export const { three } = N;',
      'd/index.ts': 'class Box { constructor(readonly two: number) {} } export const { two } = new Box(2);',
    },
  ],
  [
    'TypeScript that requires',
    { 'a.ts': "const x: number = require('./b'); if (require.main === module) console.log(x);", 'b.ts': 'export = 9;' },
  ],
  [
    'TypeScript that both imports and requires',
    {
      'a.ts': `#!/usr/bin/env ts-node\nimport { x } from './b'; import fs = require('fs');
        if (require.main === module && fs.existsSync(__dirname + '/a.in')) console.log(x);`,
      'b.ts': 'export const x = 9; if (require.main === module) console.log("checked");',
    },
  ],
  [
    'TypeScript with a require of its own',
    {
      'a.mts':
        "import { createRequire } from 'module'; const require = createRequire(import.meta.url); console.log(require('./b.cjs'));",
      'b.cjs': 'module.exports = 9;',
    },
  ],
  [
    'TypeScript that starts itself again',
    {
      'a.ts': `import { execFileSync } from 'node:child_process';
        if (process.argv[2] as string) console.log(9); else execFileSync(process.execPath, [__filename, 'again'], { stdio: 'inherit' });`,
    },
  ],
  [
    'TypeScript that is imported late',
    { 'a.mjs': "console.log((await import('./b')).x);", 'b.ts': 'export const x: number = 9;' },
  ],
  [
    'TypeScript that requires a module',
    {
      'a.ts': "const { x } = require('./b'); console.log(x);",
      'b.ts': "export * from './c';",
      'c.ts': 'export const x = 9;',
    },
  ],
  ['JSON', { 'a.ts': "const x: number = require('./b.json'); console.log(x);", 'b.json': '9', ...MODULES }],
  [
    'TypeScript in a worker',
    {
      'a.ts': `import { isMainThread, Worker } from 'node:worker_threads';
        if (isMainThread as boolean) new Worker(__filename, { resourceLimits: { stackSizeMb: 64 } }); else console.log(9);`,
    },
  ],
  ['import in a .js file', { 'a.js': "import { x } from './b'; console.log(x);", 'b.js': 'export const x = 9;' }],
  [
    'import from CommonJS',
    { 'a.js': "import { x } from './b'; console.log(x);", 'b.js': 'exports.x = 9;', ...MODULES },
  ],
  ['await in a .js file', { 'a.js': 'console.log(await 9);' }],
  ['require among modules', { 'a.js': "console.log(require('./b'));", 'b.js': 'module.exports = 9;', ...MODULES }],
  ['require in a .mjs file', { 'a.mjs': "require('fs').writeSync(1, '9');" }],
  ['a package', { 'a.ts': "import { x } from 'p'; console.log(x);", 'node_modules/p/index.js': 'exports.x = 9;' }],
  ['a name in capitals', { 'A.JS': "import 'node:fs'; console.log(9);" }],
  ['UTF-16', { 'a.js': Buffer.from('\ufeffconsole.log(9);', 'utf16le') }],
  ['Shift-JIS', { 'a.js': Buffer.from('console.log(8 + "\x95\x5c".length);', 'latin1') }],
  ['deep recursion in JavaScript', { 'a.mjs': DEEP }],
  ['deep recursion in TypeScript', { 'a.ts': `export {}; ${DEEP}` }],
])('%s is accepted', (_, files) => {
  expect(judgeFiles(files)).toMatchObject({ verdict: 'AC', stderr: '' });
});

test.each([
  ['a constant used too early', 'type T = 1;\n\nconsole.log(((): number => x ?? 9)());\nconst x = 9;', 'a.ts:3'],
  ['an assignment to no variable', 'export {};\ninterface I {}\nenum E { A }\nx = 9; console.log(x);', 'a.ts:4'],
])('in TypeScript %s fails, and the error has its line', (_, source, place) => {
  const { verdict, stderr } = judgeFiles({ 'a.ts': source });
  expect([verdict, stderr]).toEqual(['RE', expect.stringContaining(place)]);
});

test.each([
  [{ 'a.js': '\n\nlet x = ;' }, 'a.js:3'],
  [{ 'a.js': 'import "fs";\nlet x = ;' }, 'a.js:2'],
  [{ 'a.ts': 'type T = 1;\n\n\ntype U = 2;\nlet x; let x;' }, 'a.ts:5'],
  [{ 'a.ts': 'import "./b";', 'b.ts': '\nlet x: = 1;' }, 'b.ts:2'],
])('a syntax error in %j is at %s', (files, place) => {
  const { status, stderr } = run(['judge', Object.keys(files)[0]], { cwd: folderWith(files) });
  expect([status, stderr]).toEqual([2, expect.stringContaining(`${place}\n`)]);
});

test.runIf(IS_LINUX).each(['a.mjs', 'a.ts'])('%s knows that it is the main file if TMPDIR is a link', (name) => {
  const TMPDIR = join(folderWith(), 'link');
  symlinkSync(folderWith(), TMPDIR);
  const source = "import url from 'url'; if (process.argv[1] === url.fileURLToPath(import.meta.url)) console.log(9);";
  expect(judgeFiles({ [name]: source }, { env: { TMPDIR } }).verdict).toBe('AC');
});
