import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { BAD_USAGE } from './errors.js';
import { addGenerate } from './generate.js';
import { addJudge } from './judge.js';
import { note, print, printAside, reportFailure } from './output.js';
import { addSolve } from './solve.js';
import { addStress } from './stress.js';
import { addValidate } from './validate.js';
import { addVerify } from './verify.js';
import { addView } from './view.js';

const EXAMPLES: string = `
Examples:
  echo 5  1 2 2 4  10 4 8 9 5 | river-rafting     prints 9
  river-rafting input.txt --plan                  shows the plan (--json: for programs)
  river-rafting judge -- ./a.out                  scores your program

Exit codes: 0 success, 1 a negative verdict, 2 bad input or usage.`;

export async function runProgram(args: string[]): Promise<void> {
  const program = new Command('river-rafting')
    .description('River Rafting (JOI 2025/2026 Semifinal D): light every city of a tree with the cheapest raftings.')
    .usage('[command] [options] [file]')
    .version(manifest.version)
    .addHelpText('after', EXAMPLES)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printAside, outputError: noteUsageError });
  for (const add of [addSolve, addJudge, addStress, addGenerate, addValidate, addVerify, addView]) add(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) reportFailure(error);
    else if (error.exitCode !== 0) process.exitCode = BAD_USAGE;
  }
}

function noteUsageError(message: string): void {
  const reason = message.replace(/^error: /, '').trim();
  note(`${reason.replace('\n(Did you mean', ' (Did you mean')} (see --help)`);
}
