// Right TypeScript programs, by kind. The first file of each is judged, and prints 9 for sample 1, whose N is 5.
const MODULES = { 'package.json': '{ "type": "module" }' };
const COMMONJS = { 'package.json': '{ "type": "commonjs" }' };
const config = (compilerOptions) => ({ 'tsconfig.json': JSON.stringify({ compilerOptions }) });

const READ_N = "import { readFileSync } from 'node:fs'; const n: number = parseInt(readFileSync(0, 'utf8'));";
const FIELD_ORDER = 'class T { cells = this.size; constructor(private size: number) {} } console.log(new T(9).cells);';
/** Node cannot list this package's names without running it, as with lodash. */
const COMMONJS_PACKAGE = {
  'node_modules/sums/index.js': 'const all = () => 9; all["su" + "m"] = (a, b) => a + b; module.exports = all;',
};
const MODULE_PACKAGE = {
  'node_modules/heap/package.json': '{ "type": "module", "exports": { "import": "./heap.js" } }',
  'node_modules/heap/heap.js': 'export default 4; export const five = 5;',
};

export const TYPESCRIPT_PROGRAMS = {
  'imports fs': { 'a.ts': `${READ_N} console.log(n + 4);` },
  'imports fs in three other ways': {
    'a.ts': `import * as all from 'fs'; import fs from 'fs'; import same = require('fs');
      console.log(all.readFileSync === same.readFileSync && parseInt(fs.readFileSync(0, 'utf8')) + 4);`,
  },
  'calls what it imports with a star': {
    'a.ts': `import * as assert from 'assert'; import * as process from 'process';
      assert(true); process.on('exit', () => console.log(9));`,
    ...config({ target: 'es2020', module: 'commonjs' }),
  },
  'has a default import under a tsconfig.json without esModuleInterop': {
    'a.ts': "import fs from 'fs'; console.log(parseInt(fs.readFileSync(0, 'utf8')) + 4);",
    ...config({ module: 'commonjs' }),
  },
  'calls what it imports with a star, and uses the word default for other things': {
    'a.ts': `import * as assert from 'assert'; const costs = { default: 9 }; export { costs as default };
      assert('default' in costs); console.log(costs.default);`,
  },
  'reads a default export by other means than a default import': {
    'a.ts': `import { one } from './b'; import { two } from './c'; import { three } from './d'; import { other } from './e';
      console.log(one + two + three + other());`,
    'b.ts': "import { default as get } from './three'; export const one = get() - 2;",
    'c.ts': "import * as all from './three'; const get = (m: any) => m.default; export const two = get(all)() - 1;",
    'd.ts': "import * as all from './three'; export const three = all.default();",
    'e.ts': "export { default as other } from './three';",
    'three.js': 'module.exports = () => 3;',
  },
  'is strict, and wraps what it imports with a star, because of module: node16': {
    'a.ts':
      "const isStrict = (function (this: unknown) { return !this; })(); console.log(isStrict && require('./b').x);",
    'b.ts': "import * as assert from 'assert'; export const x = typeof assert === 'object' && 9;",
    ...config({ module: 'node16' }),
  },
  'is strict because of moduleDetection': {
    'a.ts': 'console.log((function (this: unknown) { return this ? 0 : 9; })());',
    ...config({ moduleDetection: 'force' }),
  },
  'runs its own text in a worker': {
    'a.ts': `import { readFile } from 'node:fs/promises'; import { isMainThread, Worker } from 'node:worker_threads';
      import { x } from './b'; enum Count { Four = 4 }
      if (isMainThread) readFile(__filename, 'utf8').then((text) => new Worker(text, { eval: true }));
      else console.log(Count.Four + x);`,
    'b.ts': 'export const x: number = 5;',
  },
  'runs its own text in a child process': {
    'a.ts': `enum Count { Nine = 9 } const input = require('fs').readFileSync(process.argv[1], 'utf8');
      require('child_process').execFileSync(process.execPath, { input: input.replace(/const input[^]*/, 'console.log(Count.Nine)'), stdio: ['pipe', 1, 2] });`,
  },
  'runs its own text with Function, and reads a comment in it': {
    'a.ts': `declare const text: string; enum Unused {}
      // COST=9
      if (typeof text === 'string') console.log(/COST=(\\d)/.exec(text)[1]);
      else { const own = require('fs').readFileSync(__filename, 'utf8'); Function('text', own)(own); }`,
  },
  'reads its own types': {
    'a.ts': "const text: string = require('fs').readFileSync(__filename, 'utf8'); console.log(text.indexOf(':') - 1);",
  },
  'declares require for itself': {
    'a.ts': "declare const require: any; console.log(parseInt(require('fs').readFileSync(0, 'utf8')) + 4);",
  },
  'has its imports at the bottom': {
    'a.ts': "console.log(parseInt(fs.readFileSync(0, 'utf8')) + 4);\nimport * as fs from 'fs';",
  },
  'reads lines with for await': {
    'a.ts': `import { createInterface } from 'node:readline'; const lines: string[] = [];
      for await (const line of createInterface({ input: process.stdin })) lines.push(line); console.log(+lines[0] + 4);`,
  },
  'awaits a bracket': { 'a.ts': 'const x: number = await (async () => 9)(); console.log(x);' },
  'names constants module and exports': {
    'a.ts': `${READ_N} const size = 1, module = 2, exports = 1; console.log(n + size + module + exports);`,
  },
  'names a function require': {
    'a.ts': `${READ_N} function require(holds: boolean): void { if (!holds) throw 1; } require(n > 0); console.log(n + 4);`,
  },
  'names a class Object': { 'a.ts': `${READ_N} class Object { size = 4; } console.log(n + new Object().size);` },
  'is in a package of modules': { 'a.ts': `${READ_N} console.log(n + 4);`, ...MODULES },
  'awaits in a package of CommonJS': { 'a.ts': `${READ_N} console.log(await n + 4);`, ...COMMONJS },
  'is inside node_modules': {
    'node_modules/p/a.ts': "import { x } from './b.js'; console.log(x as number);",
    'node_modules/p/b.ts': 'export const x: number = 9;',
    'node_modules/p/package.json': MODULES['package.json'],
  },
  'has blanks, signs and Japanese in its path': {
    '川 下り/#1 100%.mts': "import { x } from './補 助.mjs'; console.log(x);",
    '川 下り/補 助.mts': 'export const x: number = 9;',
  },
  'has a byte-order mark, a #! line and CRLF': {
    'a.ts': `\ufeff#!/usr/bin/env tsx\r\n${READ_N}\r\nconsole.log(n + 4);`,
  },
  'is in UTF-16': { 'a.ts': Buffer.from(`\ufeff${READ_N} console.log(n + 4);`, 'utf16le') },
  'has a name in capitals': { 'A.TS': `${READ_N} console.log(n + 4);` },
  'has an octal escape': { 'a.ts': 'const red: string = "\\033[31m"; console.log(red.length + 4);' },
  'shares const enums, namespaces and types between files': {
    'a.ts': `import { Count, Geometry, Shape } from './all'; import { two } from './d';
      const shape: Shape = { size: Count.Four + Geometry.three + two }; console.log(shape.size);`,
    'all.ts': "export { Count, Shape } from './b'; export * from './c.js';",
    'b.ts': 'export const enum Count { Four = 4 } export interface Shape { size: number }',
    'c.ts': 'export namespace Geometry { export const three = 3; }',
    'd/index.ts': 'class Box { constructor(readonly two: number) {} } export const { two } = new Box(2);',
  },
  're-exports a type in a module': {
    'a.mts': "import { City, first } from './b.mjs'; const city: City = first; console.log(city.cost);",
    'b.mts': "export { City, first } from './c.mjs';",
    'c.mts': 'export interface City { cost: number } export const first: City = { cost: 9 };',
  },
  'reads a variable that another file changes': {
    'a.ts': "import add, { count } from './b'; add(); console.log(await count);",
    'b.ts': 'export let count = 8; export default function add(): void { count++; }',
  },
  'exports constants from a pattern, and a loop variable': {
    'a.ts': "import { two, three, last } from './b'; console.log(two + three + last);",
    'b.ts':
      'export const { two, list: [, three = 3] } = { two: 2, list: [0] }; export let last = 0; for (last of [4]);',
  },
  'imports a whole .cts file into a module': {
    'a.mts':
      "import b, { four } from './b.cjs'; import five from './c.cjs'; console.log(b.four === four && four + five);",
    'b.cts': 'export const four: number = 4;',
    'c.cts': 'export default 5 as number;',
  },
  'imports a file that awaits': {
    'a.ts': "import { x } from './b'; console.log(x);",
    'b.ts': 'export const x = await 9;',
  },
  'has files that import each other': {
    'a.ts':
      "import { odd } from './b'; export function even(n: number): number { return n ? odd(n - 1) : 9; } console.log(even(4));",
    'b.ts': "import { even } from './a'; export function odd(n: number): number { return even(n - 1); }",
  },
  'imports JavaScript of both kinds': {
    'a.ts':
      "import { four } from './b'; import five from './c.mjs'; import b from './b'; console.log(four() + five + b.zero);",
    'b.js': 'zero = 00; module.exports = { four: () => 4, zero };',
    'c.mjs': 'export default 5;',
  },
  'imports JavaScript that has a declaration file': {
    'a.ts': "import { x } from './b'; console.log(x);",
    'b.d.ts': 'export declare const x: number;',
    'b.js': 'exports.x = 9;',
  },
  'imports CommonJS and JSON, and awaits': {
    'a.ts': "import { four } from './b'; import table from './c.json'; console.log(await four() + table.five);",
    'b.js': 'module.exports = { four: () => 4 };',
    'c.json': '{ "five": 5 }',
  },
  'imports JSON with an attribute': {
    'a.ts': "import table from './b.json' with { type: 'json' }; console.log(table[0]);",
    'b.json': '[9]',
  },
  'imports a CommonJS package': {
    'a.ts': "import nine, { sum } from 'sums'; console.log(sum(nine(), 0));",
    ...COMMONJS_PACKAGE,
  },
  'imports a CommonJS package into a module': {
    'a.mts': "import nine, { sum } from 'sums'; import * as all from 'sums'; console.log(all.sum(sum(nine(), 0), 0));",
    ...COMMONJS_PACKAGE,
  },
  'loads a package with module.require': { 'a.ts': "console.log(module.require('sums')());", ...COMMONJS_PACKAGE },
  'imports a package that is only a module': {
    'a.ts': "import four, { five } from 'heap'; console.log(four + five);",
    ...MODULE_PACKAGE,
  },
  'imports late': {
    'a.ts': `async function main() { const [b, heap] = [await import('./b'), await import('heap')];
      console.log(b.default + heap.five); } main();`,
    'b.ts': 'export default 4 as number;',
    ...MODULE_PACKAGE,
  },
  'computes the names of its files': {
    'a.ts': `import { state } from './state'; const [b, c] = ['b', 'c'];
      require('./' + b); import('./' + c + '.ts').then(() => console.log(state.sum));`,
    'state.ts': 'export const state = { sum: 0 };',
    'b.ts': "import { state } from './state'; state.sum += 4;",
    'c.ts': "import { state } from './state'; state.sum += 5;",
  },
  'never loads its broken debugging helper': {
    'a.ts': "if (process.argv[2]) import('./debug'); try { require('./gone'); } catch {} console.log(9);",
    'debug.ts': "import colour from 'not-installed'; colour();",
  },
  'requires a module, and exports with =': {
    'a.cts': "const { four } = require('./b'); import five = require('./c'); console.log(four + five);",
    'b.ts': 'export const four = 4;',
    'c.ts': 'export = 5;',
    ...MODULES,
  },
  'makes a require of its own': {
    'a.mts': `import { createRequire } from 'module'; const require = createRequire(import.meta.url);
      console.log(require('./b.cjs') + require('./c.ts').five);`,
    'b.cjs': 'module.exports = 4;',
    'c.ts': 'export const five: number = 5;',
  },
  'guards its main code with require.main': {
    'a.ts': "import { x } from './b'; if (require.main === module) console.log(x);",
    'b.ts': 'export const x = 9; if (require.main === module) console.log("checked");',
  },
  'does so and awaits': {
    'a.ts': "import { x } from './b'; if (require.main === module) console.log(await x);",
    'b.ts': 'export const x = 9; if (require.main === module) console.log("checked");',
  },
  'guards its main code with import.meta.url': {
    'a.ts': `import { pathToFileURL } from 'url'; import { x } from './b.js';
      if (import.meta.url === pathToFileURL(process.argv[1]).href) console.log(x);`,
    'b.ts': `import { fileURLToPath } from 'url'; export const x = 9;
      if (fileURLToPath(import.meta.url) === process.argv[1]) console.log('checked');`,
    ...MODULES,
  },
  'reads a file beside it by __dirname': {
    'a.ts': "import fs from 'fs'; console.log(fs.readFileSync(__dirname + '/a.out', 'utf8'));",
  },
  'reads a file beside it by import.meta.url': {
    'a.ts': "import fs from 'fs'; console.log(fs.readFileSync(new URL('a.out', import.meta.url), 'utf8'));",
  },
  'runs in a worker': {
    'a.ts': `import { isMainThread, Worker } from 'node:worker_threads';
      if (isMainThread as boolean) new Worker(__filename, { resourceLimits: { stackSizeMb: 64 } }); else console.log(9);`,
  },
  'runs in a worker as a module': {
    'a.mts': `import { isMainThread, Worker } from 'node:worker_threads';
      if (isMainThread as boolean) new Worker(new URL(import.meta.url), { env: {} }); else console.log(9);`,
  },
  'runs in a worker with flags and an environment of its own': {
    'a.ts': `import { isMainThread, Worker } from 'node:worker_threads'; enum Count { Nine = 9 }
      if (isMainThread) new Worker(process.argv[1], { env: {}, execArgv: [] }); else console.log(Count.Nine);`,
  },
  'starts another file as a worker': {
    'a.ts': "import { Worker } from 'node:worker_threads'; new Worker(__dirname + '/b.js');",
    'b.ts': 'console.log(9 as number);',
  },
  'starts itself again with a larger stack': {
    'a.ts': `import { spawnSync } from 'node:child_process';
      if (process.env.AGAIN as string) console.log(9);
      else spawnSync(process.execPath, ['--stack-size=4000', process.argv[1]], { stdio: 'inherit', env: { ...process.env, AGAIN: '1' } });`,
  },
  'starts itself again with an environment of its own': {
    'a.mts': `import { execFileSync } from 'node:child_process'; import { fileURLToPath } from 'node:url';
      if (process.env.AGAIN as string) await import('./' + 'b.js');
      else execFileSync(process.execPath, [fileURLToPath(import.meta.url)], { stdio: 'inherit', env: { AGAIN: '1' } });`,
    'b.ts': 'console.log(9 as number);',
  },
  'starts itself again through promisify': {
    'a.ts': `import { execFile } from 'node:child_process'; import { promisify } from 'node:util'; enum Count { Nine = 9 }
      if (process.argv[2]) console.log(Count.Nine);
      else promisify(execFile)(process.execPath, [__filename, 'again'], { env: {} }).then(({ stdout }) => console.log(stdout));`,
  },
  // The compiler is started for the computed name. If the runtime were preloaded into it, it would start itself forever.
  'uses child_process and computes a name to require': {
    'a.ts': "require('child_process'); const name: string = './b'; console.log(require(name).x);",
    'b.ts': 'export const x: number = 9;',
  },
  'forks itself': {
    'a.ts': `import { fork } from 'node:child_process';
      if (process.send) console.log(9 as number); else fork(__filename, { execArgv: ['--stack-size=4000'] });`,
  },
  'has a decorator and using': {
    'a.ts': `const plusFour = (method: () => number, _: ClassMethodDecoratorContext) => () => method() + 4;
      class A { @plusFour five() { return 5; } } { using nothing = null; console.log(new A().five()); }`,
    ...config({ target: 'esnext' }),
  },
  'has an experimental decorator': {
    'a.ts': `function nine(_: object, __: string, descriptor: PropertyDescriptor) { descriptor.value = () => 9; }
      class A { @nine get() { return 0; } } console.log(new A().get());`,
    ...config({ experimentalDecorators: true }),
  },
  'has a decorator with metadata': {
    'a.ts': `Reflect.metadata = (_: string, type: unknown) => () => console.log(type === Array ? 9 : 0);
      class A { @(() => {}) costs: number[] = []; }`,
    ...config({ experimentalDecorators: true, emitDecoratorMetadata: true }),
  },
  'defines class fields by default': {
    'a.ts': 'class A { x?: number; } console.log(Object.keys(new A()).length + 8);',
  },
  'sets class fields as an extended tsconfig.json says': {
    'src/a.ts': FIELD_ORDER,
    'tsconfig.json': '{ // shared\n "extends": "./base", }',
    'base.json': '{ "compilerOptions": { "target": "es2022", "useDefineForClassFields": false } }',
  },
  'sets class fields as a referenced project says': {
    'src/a.ts': FIELD_ORDER,
    'tsconfig.json':
      '{ "files": [], "compilerOptions": { "target": "es2022" }, "references": [{ "path": "./app.json" }] }',
    'app.json': '{ "include": ["src"], "compilerOptions": { "target": "es2020" } }',
  },
  'uses paths, baseUrl and a declared const enum': {
    'src/a.ts':
      "import { four } from '@lib/four'; import { three } from 'lib/three'; console.log(four + three + Count.Two);",
    'lib/four.ts': 'export const four = 4;',
    'lib/three.js': 'exports.three = 3;',
    'counts.d.ts': 'declare const enum Count { Two = 2 }',
    ...config({ baseUrl: '.', paths: { '@lib/*': ['lib/*'] } }),
  },
  'uses rootDirs and moduleSuffixes': {
    'src/a.ts': "import { x } from './b'; console.log(x);",
    'generated/b.node.ts': 'export const x = 9;',
    ...config({ rootDirs: ['src', 'generated'], moduleSuffixes: ['.node', ''] }),
  },
  'has an unused import of a missing file': { 'a.ts': "import { debug } from './gone'; console.log(9);" },
  'keeps an unused import under verbatimModuleSyntax': {
    'a.ts': "import { unused } from './b';",
    'b.ts': 'export const unused = console.log(9);',
    ...config({ verbatimModuleSyntax: true }),
  },
  'is an ES module because the module option says so': {
    'a.ts': "export const x = 9; console.log(typeof exports === 'undefined' ? x : 0);",
    ...config({ module: 'esnext' }),
  },
  'iterates under a tsconfig.json for ES5 and AMD': {
    'a.ts': `${READ_N} let sum = n; for (const x of new Set([1, 3])) sum += x; console.log(sum);`,
    ...config({ target: 'es5', module: 'amd', outFile: 'all.js', importHelpers: true, noEmit: true }),
  },
  'has a tsconfig.json with a missing base and unknown options': {
    'a.ts': `${READ_N} console.log(n + 4);`,
    'tsconfig.json':
      '{ "extends": "@tsconfig/gone", "compilerOptions": { "target": "es2099", "importsNotUsedAsValues": "error", "x": 1 } }',
  },
  'has a tsconfig.json that is no JSON': { 'a.ts': `${READ_N} console.log(n + 4);`, 'tsconfig.json': '{ "compilerOp' },
  'runs its imports in place under a tsconfig.json for CommonJS': {
    'a.ts': "process.env.X = '9'; import { x } from './b'; console.log(x);",
    'b.ts': 'export const x = process.env.X;',
    ...config({ module: 'commonjs' }),
  },
  'stands beside old output of tsc': {
    'a.ts': "import { x } from './b.js'; console.log(x);",
    'b.ts': 'export const x = 9;',
    'b.js': 'exports.x = 0;',
  },
  'has type errors': { 'a.ts': 'const x: string = 9; console.log(x as Unknown);', ...config({ noEmitOnError: true }) },
};
