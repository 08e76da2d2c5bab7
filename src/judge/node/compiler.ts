// The compiler of JavaScript and TypeScript programs. It runs as a process of its own, so the judge never loads it.
// README.md in this folder explains how the files here fit together. Usage:
//   node compiler.js FOLDER SOURCE           builds the program into FOLDER, and prints a CompilerReport
//   node compiler.js FOLDER SOURCE REQUEST   adds a file that the running program asks for, and prints the manifest
import { realpathSync } from 'node:fs';
import { compile, compileRequested } from './compile.js';

const compiler = process.argv.slice(0, 2);
const [folder, source, request] = process.argv.slice(2);
const main = realpathSync(source);
process.stdout.write(
  JSON.stringify(request ? compileRequested(folder, main, JSON.parse(request)) : compile(folder, main, compiler)),
);
