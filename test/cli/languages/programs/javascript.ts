// Right JavaScript programs, by kind. The first file of each is judged, and prints 9 for sample 1.
const MODULES = { 'package.json': '{ "type": "module" }' };

/** Prints 9 only if nothing was preloaded into the program. */
const UNTOUCHED = "console.log(process.env.NODE_OPTIONS || process.execArgv.includes('--require') ? 0 : 9);";

/** Every supported Node runs these as they are. */
export const PLAIN_JAVASCRIPT_PROGRAMS = {
  'splits at a dot': { 'a.js': `'1.5'.split('.'); ${UNTOUCHED}` },
  'requires a file, JSON and a package': {
    'a.js': `require('./b'); require('./c.json'); require('p'); ${UNTOUCHED}`,
    'b.js': '',
    'c.json': '1',
    'node_modules/p/index.js': '',
  },
  'imports a module and CommonJS': {
    'a.js': `import './b.js'; import { x } from './c.cjs'; await import('./b.js'); ${UNTOUCHED}`,
    'b.js': 'export {};',
    'c.cjs': 'exports.x = 1;',
    ...MODULES,
  },
  'mentions require in a comment and a string': {
    'a.mjs': `const text = "require('x')"; // no require() here\nif (this === undefined) ${UNTOUCHED}`,
  },
  'has a require of its own': { 'a.mjs': `const f = (require) => require('x'); if (this === undefined) ${UNTOUCHED}` },
  'exports only if it finds that it is CommonJS': {
    'a.mjs': `if (typeof module !== 'undefined') module.exports = {}; else ${UNTOUCHED}`,
  },
  'mentions import and await in a template': { 'a.js': `x = \`\nimport y from './y'; await y\`; ${UNTOUCHED}` },
  'names a variable await': { 'a.js': `var await = 1; await++; ${UNTOUCHED}` },
  'returns from the top level': { 'a.js': `#!/usr/bin/env node\n${UNTOUCHED} return; throw 1;` },
  'has a very long expression': { 'a.js': `x = ${'1 + '.repeat(20_000)}1; ${UNTOUCHED}` },
  'stands beside a broken tsconfig.json': { 'a.cjs': UNTOUCHED, 'tsconfig.json': '{' },
};

/** Some or all versions of Node refuse these. The judge accepts them under the exceptions in docs/javascript.md. */
export const LENIENT_JAVASCRIPT_PROGRAMS = {
  'imports without an extension': { 'a.js': "import { x } from './b'; console.log(x);", 'b.js': 'export const x = 9;' },
  'imports CommonJS among modules': {
    'a.js': "import { x } from './b'; console.log(x);",
    'b.js': 'exports.x = 9;',
    ...MODULES,
  },
  'awaits in a .js file': { 'a.js': 'console.log(await 9);' },
  'awaits a bracket in a .js file': { 'a.js': 'console.log(await (async () => 9)());' },
  'requires among modules': { 'a.js': "console.log(require('./b'));", 'b.js': 'module.exports = 011;', ...MODULES },
  'requires in a .mjs file': { 'a.mjs': "n = '9'; require('fs').writeSync(1, n);" },
  'imports in a .cjs file': { 'a.cjs': "import { writeSync } from 'fs'; writeSync(1, '9');" },
  'requires a module': { 'a.js': "console.log(require('./b.mjs').x);", 'b.mjs': 'export const x = 9;' },
  'imports JSON without an attribute': { 'a.mjs': "import x from './b.json'; console.log(x);", 'b.json': '9' },
  'requires TypeScript': {
    'a.js': "console.log(require('./b').Count.Nine);",
    'b.ts': 'export const enum Count { Nine = 9 }',
  },
  'imports TypeScript late': {
    'a.mjs': "console.log((await import('./b')).x);",
    'b.ts': 'export const x: number = 9;',
  },
  'has a name in capitals': { 'A.JS': "import 'node:fs'; console.log(9);" },
  'is in UTF-16': { 'a.js': Buffer.from('\ufeffconsole.log(9);', 'utf16le') },
  'is in Shift-JIS': { 'a.js': Buffer.from('console.log(8 + "\x95\x5c".length);', 'latin1') },
};
