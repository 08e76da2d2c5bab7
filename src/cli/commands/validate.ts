// The `validate` command: checks that inputs have exactly the contest's format and limits.
import type { Command } from 'commander';
import { InputError } from '../../task/input-error.js';
import { escapeControls } from '../../task/quote.js';
import { ANY_TREE, type Subtask, subtasksOf } from '../../task/subtasks.js';
import { readStrictInput } from '../../task/text/strict-input.js';
import { formatFileError, NEGATIVE_VERDICT } from '../io/errors.js';
import { loadBytes, STANDARD_STREAM, sourceName } from '../io/input.js';
import { print, printJson, reportFailure } from '../io/output.js';
import { jsonOption, subtaskOption } from '../options.js';

interface ValidateFlags {
  subtask?: Subtask;
  json?: boolean;
}

interface Validation {
  subtasks: number[];
  fault?: InputError;
}

export function addValidate(cli: Command): void {
  cli
    .command('validate')
    .summary('check inputs strictly, as a problem setter must')
    .description(
      "Check that each input has exactly the contest's format and limits, and list the subtasks that it fits.",
    )
    .argument('[files...]', 'the inputs, or - for standard input (the default)')
    .addOption(subtaskOption('also require that they fit subtask K'))
    .addOption(jsonOption())
    .addHelpText('after', '\nExample:\n  river-rafting validate 01.in 02.in --subtask 3')
    .action(runValidate);
}

/** An unreadable file makes the exit code 2, but the other files are still checked. */
function runValidate(files: string[], flags: ValidateFlags): void {
  for (const file of files.length > 0 ? files : [STANDARD_STREAM]) {
    try {
      const validation = validate(loadBytes(file, 'an input'), flags.subtask);
      if (flags.json) printJson({ ...(files.length > 1 && { file }), ...toJson(validation) });
      else print(`${escapeControls(describe(validation, sourceName(file), files.length > 1))}\n`);
      if (validation.fault) process.exitCode ??= NEGATIVE_VERDICT;
    } catch (error) {
      reportFailure(error);
    }
  }
}

function toJson({ subtasks, fault }: Validation): object {
  const where = fault ? { line: fault.line, column: fault.column, message: fault.reason } : null;
  return { valid: !fault, subtasks, fault: where };
}

function describe({ subtasks, fault }: Validation, name: string, isOneOfMany: boolean): string {
  if (fault) return `Invalid: ${formatFileError(name, fault)}`;
  const fits = `fits ${subtasks.length === 1 ? 'subtask' : 'subtasks'} ${subtasks.join(', ')}.`;
  return isOneOfMany ? `Valid: ${name} ${fits}` : `Valid. It ${fits}`;
}

function validate(bytes: Uint8Array, subtask?: Subtask): Validation {
  const withoutSubtask = check(bytes, ANY_TREE);
  // The list of subtasks comes from the parse above. The fault comes from a second parse with the subtask's limits,
  // because the earliest fault is reported, and a value outside those limits may come before a fault in the format.
  return subtask ? { ...withoutSubtask, fault: check(bytes, subtask).fault } : withoutSubtask;
}

function check(bytes: Uint8Array, subtask: Subtask): Validation {
  try {
    return { subtasks: subtasksOf(readStrictInput(bytes, subtask)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { subtasks: [], fault: error };
  }
}
