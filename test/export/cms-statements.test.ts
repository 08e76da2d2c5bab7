// What CMS does with each folder comes from `get_task` in its loader, cmscontrib/loaders/italy_yaml.py.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cmsStatementWarnings } from '../../src/export/cms-statements.js';
import { folderWith } from '../support/command.js';

const EXPORTED = { en: ['statement.pdf'], ja: ['english.pdf', 'japanese.pdf'] };

/** An exported task's folder, with these other files in its statement/. */
function taskWith(language, otherNames) {
  return folderWith(
    Object.fromEntries([...EXPORTED[language], ...otherNames].map((name) => [`statement/${name}`, ''])),
  );
}

test.each([
  ['ja', ['statement.pdf'], 'CMS will pass over it and use statement/english.pdf and statement/japanese.pdf.'],
  [
    'ja',
    ['statement.pdf', 'french.pdf'],
    'use statement/english.pdf, statement/french.pdf and statement/japanese.pdf.',
  ],
  ['en', ['english.pdf', 'japanese.pdf'], 'CMS will use them, and pass over the new statement/statement.pdf.'],
  ['en', ['english.pdf'], 'kept statement/english.pdf. CMS will use it,'],
  ['en', ['japanese.pdf'], 'find no English statement, and refuse the task'],
  ['en', ['korean.pdf'], 'find no English statement, and refuse the task'],
  ['en', ['../testo/testo.pdf'], 'CMS will refuse a task that has both testo and statement'],
])('an export in %s beside %j warns: %s', (language, otherNames, warning) => {
  expect(cmsStatementWarnings(taskWith(language, otherNames), language)).toEqual([expect.stringContaining(warning)]);
});

test.each([
  ['ja', ['french.pdf']],
  ['en', ['Japanese.pdf', 'japanese.tex', 'draft.pdf']],
])('an export in %s beside %j does not warn', (language, otherNames) => {
  expect(cmsStatementWarnings(taskWith(language, otherNames), language)).toEqual([]);
});

// Windows needs a privilege to make symbolic links.
test.skipIf(process.platform === 'win32').each([
  ['en', 'english.pdf', 'statement.pdf'],
  ['ja', 'statement.pdf', 'japanese.pdf'],
  ['en', 'japanese.pdf', 'missing.pdf'],
])('an export in %s does not warn if %s is a link to %s', (language, link, target) => {
  const folder = taskWith(language, []);
  symlinkSync(target, join(folder, 'statement', link));
  expect(cmsStatementWarnings(folder, language)).toEqual([]);
});
