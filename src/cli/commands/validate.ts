import type { Command } from 'commander';
import { InputError } from '../../task/input-error.js';
import { escapeControls } from '../../task/quote.js';
import { ANY_TREE, type Subtask, subtasksOf } from '../../task/subtasks.js';
import { readStrictInput } from '../../task/text/strict-input.js';
import { locate, NEGATIVE_VERDICT } from '../io/errors.js';
import { loadBytes, STANDARD_STREAM, sourceName } from '../io/input.js';
import { print, printJson } from '../io/output.js';
import { jsonOption, subtaskOption } from '../options.js';

interface ValidateFlags {
  subtask?: Subtask;
  json?: boolean;
}

export function addValidate(cli: Command): void {
  cli
    .command('validate')
    .summary('check an input strictly, as a problem setter must')
    .description("Check that an input has exactly the contest's format and limits, and list the subtasks that it fits.")
    .argument('[file]', 'the input, or - for standard input', STANDARD_STREAM)
    .addOption(subtaskOption('also require that it fits subtask K'))
    .addOption(jsonOption())
    .addHelpText('after', '\nExample:\n  river-rafting generate --shape star | river-rafting validate --subtask 3')
    .action(runValidate);
}

function runValidate(file: string, flags: ValidateFlags): void {
  const bytes = loadBytes(file, 'an input');
  const whole = check(bytes, ANY_TREE);
  const { subtasks } = whole;
  // A fault against the subtask may come before one in the format, so that needs a reading of its own.
  const { fault } = flags.subtask ? check(bytes, flags.subtask) : whole;
  if (flags.json) {
    const where = fault ? { line: fault.line, column: fault.column, message: fault.reason } : null;
    printJson({ valid: !fault, subtasks, fault: where });
  } else if (fault) {
    print(`Invalid: ${escapeControls(locate(sourceName(file), fault))}\n`);
  } else {
    print(`Valid. It fits ${subtasks.length === 1 ? 'subtask' : 'subtasks'} ${subtasks.join(', ')}.\n`);
  }
  if (fault) process.exitCode = NEGATIVE_VERDICT;
}

function check(bytes: Uint8Array, subtask: Subtask): { subtasks: number[]; fault?: InputError } {
  try {
    return { subtasks: subtasksOf(readStrictInput(bytes, subtask)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { subtasks: [], fault: error };
  }
}
