// The entry point of dist/submission.js, a single file to submit to an online judge. It reads standard input and prints
// the answer. It imports no Node module, so the bundle has no `import` or `require`, and runs as either a CommonJS
// script or an ES module.
import { solveValid } from './solver/solve.js';
import { InputError } from './task/input-error.js';
import { MAX_INPUT_BYTES } from './task/limits.js';
import { readProblem } from './task/parse.js';

/** A smaller input, such as the contest's, needs too little memory for `collectGarbage` to be worth its time. */
const LARGE_INPUT_BYTES = 2 ** 16;

const chunks: Buffer[] = [];
let length = 0;

process.stdin.on('data', (chunk) => {
  chunks.push(chunk);
  length += chunk.length;
  if (length > MAX_INPUT_BYTES) process.stdin.destroy();
});
// After destroy(), only 'close' is emitted, and the parser then reports that the input is too large.
process.stdin.once('end', printAnswer).once('close', printAnswer);

function printAnswer(): void {
  process.stdin.off('close', printAnswer);
  try {
    console.log(String(solveValid(readProblem(Buffer.concat(chunks))).cost));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
  if (length >= LARGE_INPUT_BYTES) collectGarbage();
}

/**
 * Prevents a deadlock when Node exits, as src/cli/prepare-to-exit.ts explains. The bundle cannot import Node's modules,
 * so it needs `process.getBuiltinModule`, which Node has from 20.16 and 22.3 on.
 */
function collectGarbage(): void {
  try {
    process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
    process.getBuiltinModule('node:vm').runInNewContext('gc()');
  } catch {
    // An online judge's runtime may lack any of these functions. The answer is already printed, so this is no error.
  }
}
