// The command's entry point. A plain solve (a file and no flags) is answered here, from one small CommonJS bundle,
// because loading commander, or even an ES module, takes longer than solving a contest input.
import { loadProblem, STANDARD_STREAM } from './io/input.js';
import { print, reportFailure } from './io/output.js';
import { solveWithStatus } from './io/solve-with-status.js';
import { prepareToExit } from './prepare-to-exit.js';

/** Every command in command-line.ts but `solve`. A name that is missing here would be taken for a file. */
const OTHER_COMMANDS = ['judge', 'stress', 'generate', 'validate', 'verify', 'view', 'help'];

/** Returns the file to solve, or undefined if the arguments ask for more than a plain solve. */
function plainSolveFile(args: string[]): string | undefined {
  if (OTHER_COMMANDS.includes(args[0])) return undefined;
  const [file = STANDARD_STREAM, ...rest] = args[0] === 'solve' ? args.slice(1) : args;
  return rest.length === 0 && (file === STANDARD_STREAM || !file.startsWith('-')) ? file : undefined;
}

async function main(args: string[]): Promise<void> {
  const file = plainSolveFile(args);
  if (file === undefined) await (await import('./command-line.js')).runCommandLine(args);
  else print(`${solveWithStatus(loadProblem(file)).cost}\n`);
}

main(process.argv.slice(2)).catch(reportFailure).then(prepareToExit);
