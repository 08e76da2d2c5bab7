// Standard input to answer, for an online judge. It imports nothing of Node's, so that the bundle
// runs whether the judge takes it for a script or for a module.
import { solveValid } from './solver/solve.js';
import { InputError } from './task/input-error.js';
import { MAX_INPUT_BYTES } from './task/limits.js';
import { readProblem } from './task/parse.js';

const chunks: Buffer[] = [];
let length: number = 0;

process.stdin.on('data', (chunk: Buffer): void => {
  chunks.push(chunk);
  length += chunk.length;
  if (length > MAX_INPUT_BYTES) process.stdin.destroy();
});
process.stdin.once('end', answer).once('close', answer);

function answer(): void {
  process.stdin.off('close', answer);
  try {
    console.log(String(solveValid(readProblem(Buffer.concat(chunks))).cost));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
