// generate --suite DIR --format F: the whole task, as another judge loads it.
import { basename, resolve } from 'node:path';
import type { TaskFormat } from '../../export/task-format.js';
import { buildSuite } from '../../generate/suite.js';
import { InputError } from '../../task/input-error.js';
import { OUR_MEGABYTES, OUR_SECONDS } from '../../task/limits.js';
import { escapeControls, quote } from '../../task/quote.js';
import { print } from '../io/output.js';
import { writeFolder } from '../io/write-folder.js';
import { formatCommand } from '../words/shell.js';

export function exportTask(folder: string, format: TaskFormat, force: boolean): void {
  if (folder === '') throw new InputError('--suite needs the name of a folder.');
  const name = basename(resolve(folder));
  const rule = format.brokenNameRule?.(name);
  if (rule) throw new InputError(`the folder cannot be named ${quote(name, 60)}: ${rule}.`);
  const suite = buildSuite();
  writeFolder(folder, format.files(suite), force);

  const command = formatCommand(format.loadCommand(folder.replace(/^-/, './-')));
  const surprises = [
    `The tests and the limits (${OUR_SECONDS} s, ${OUR_MEGABYTES} MiB) are ours, not JOI's. The statement is in English.`,
    ...format.surprises,
  ];
  print(`Wrote the task, with ${suite.length} tests, to ${escapeControls(folder)}\n\n`);
  print(`${format.loadPurpose}:\n  ${command}\n\n`);
  print(`Good to know:\n${surprises.map((surprise: string): string => `- ${surprise}\n`).join('')}`);
}
