// The command's entry. A plain solve is answered here, from one small CommonJS bundle: loading
// commander, or even an ES module, takes longer than solving a contest input.
import { loadProblem, STANDARD_STREAM } from './io/input.js';
import { print, reportFailure } from './io/output.js';
import { solveWithStatus } from './io/solve-with-status.js';
import { prepareToExit } from './prepare-to-exit.js';

const OTHER_COMMANDS: string[] = ['judge', 'stress', 'generate', 'validate', 'verify', 'view', 'help'];

/** The file to solve, if the arguments ask for nothing else. */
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
