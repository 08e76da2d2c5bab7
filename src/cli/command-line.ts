// The full command line, built with commander. main.ts loads it for everything but a plain solve.
import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../task/input-error.js';
import { addGenerate } from './commands/generate.js';
import { addJudge } from './commands/judge.js';
import { addSolve } from './commands/solve.js';
import { addStress } from './commands/stress.js';
import { addValidate } from './commands/validate.js';
import { addVerify } from './commands/verify.js';
import { addView } from './commands/view.js';
import { BAD_USAGE } from './io/errors.js';
import { note, print, printToStderr, reportFailure } from './io/output.js';

const EXAMPLES = `
Examples:
  echo 5  1 2 2 4  10 4 8 9 5 | river-rafting     prints 9
  river-rafting input.txt --plan                  shows the plan (--json: for programs)
  river-rafting judge main.cpp                    scores your program

Exit codes: 0 success, 1 a negative verdict, 2 bad input or usage.`;

export async function runCommandLine(args: string[]): Promise<void> {
  const cli = new Command('river-rafting')
    .description('River Rafting (JOI 2025/2026 Semifinal D): light every city of a tree with the cheapest raftings.')
    .usage('[command] [options] [file]')
    .version(manifest.version)
    .addHelpText('after', EXAMPLES)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printToStderr, outputError: noteUsageError });
  for (const add of [addSolve, addJudge, addStress, addGenerate, addValidate, addVerify, addView]) add(cli);
  try {
    checkFlagsFollowCommand(cli, args);
    await cli.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) reportFailure(error);
    else if (error.exitCode !== 0) process.exitCode = BAD_USAGE;
  }
}

/**
 * Refuses flags before the command's name, as in `river-rafting --json judge`, because Commander would run `solve` and
 * take "judge" for its input file. The arguments are accepted if a file of that name exists and all the other arguments
 * are flags.
 */
function checkFlagsFollowCommand({ commands }: Command, args: string[]): void {
  if (!/^-./.test(args[0] ?? '') || ['--', '-h', '--help', '-V', '--version'].includes(args[0])) return;
  const names = commands.map((command) => command.name());
  const name = args.find((word) => names.includes(word));
  const areOthersFlags = args.every((word) => word === name || word.startsWith('-'));
  if (name === undefined || (areOthersFlags && existsSync(name)) || args.includes('--help')) return;
  throw new InputError(`flags follow the command: write river-rafting ${name} ${args[0]} … (see --help)`);
}

/** Rewrites commander's error as one line, in the form of the command's other messages. */
function noteUsageError(message: string): void {
  const reason = message.replace(/^error: /, '').trim();
  note(`${reason.replace('\n(Did you mean', ' (Did you mean')} (see --help)`);
}
