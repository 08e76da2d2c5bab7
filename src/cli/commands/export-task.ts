// `generate --suite DIR --format F`: writes the whole task as a folder that another judge can load.
import { basename, resolve } from 'node:path';
import type { StatementLanguage } from '../../export/statement/languages.js';
import type { TaskFormat } from '../../export/task-format.js';
import { buildSuite } from '../../generate/suite.js';
import { InputError } from '../../task/input-error.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from '../../task/limits.js';
import { escapeControls, quote } from '../../task/quote.js';
import { formatCommand } from '../format/shell.js';
import { note, print } from '../io/output.js';
import { writeFolder } from '../io/write-folder.js';

export interface ExportOptions {
  format: TaskFormat;
  language: StatementLanguage;
  force: boolean;
}

export async function exportTask(folder: string, { format, language, force }: ExportOptions): Promise<void> {
  const name = basename(resolve(folder));
  const rule = format.brokenNameRule?.(name);
  if (rule) throw new InputError(`the folder cannot be named ${quote(name, 60)}: ${rule}.`);
  const suite = buildSuite();
  // A symbolic link is replaced, not followed. In a CMS task, statement.pdf is often a link to the statement in one
  // language, and that file must not be overwritten.
  await writeFolder(folder, format.files(suite, language), { force, followFileLinks: false });

  // The other judge's command would take a folder name that begins with a hyphen for a flag.
  const command = formatCommand(format.loadCommand(folder.replace(/^-/, './-')));
  const tips = [
    `The tests and the limits (${DEFAULT_SECONDS} s, ${DEFAULT_MEGABYTES} MiB) are ours, not JOI's.`,
    format.statementSummary[language],
    ...format.tips,
  ];
  print(`Wrote the task, with ${suite.length} tests, to ${escapeControls(folder)}\n\n`);
  print(`${format.loadPurpose}:\n  ${command}\n\n`);
  print(`Good to know:\n${tips.map((tip) => `- ${tip}\n`).join('')}`);
  for (const warning of format.statementWarnings?.(folder, language) ?? []) note(`warning: ${warning}`);
}
