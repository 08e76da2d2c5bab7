// Which statement CMS takes from a task's folder. The rules are those of `get_task` in CMS's
// cmscontrib/loaders/italy_yaml.py, and are the same in versions 1.5.1 and 1.6:
// - If the task has both a statement/ and a testo/ (the Italian name for that folder), the import stops.
// - If statement/ has any PDF that is named after a language, CMS imports all such PDFs and ignores statement.pdf.
//   The import stops if none of them is in the task's primary language.
// - Otherwise, CMS imports statement.pdf.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { StatementLanguage } from './statement/languages.js';
import { type Files, statementPdf } from './task-format.js';

/** The keys of LANGUAGE_MAP in CMS 1.6's cmscontrib/loaders/base_loader.py. CMS 1.5.1 lacks only luxembourgish. */
const CMS_LANGUAGES =
  `afrikaans arabic armenian azerbaijani belarusian bengali bosnian bulgarian catalan chinese croatian
  czech danish dutch english estonian filipino finnish french georgian german greek hebrew hindi hungarian icelandic
  indonesian irish italian japanese kazakh korean kyrgyz latvian lithuanian luxembourgish macedonian malay mongolian
  norwegian persian polish portuguese romanian russian serbian sinhala slovak slovene spanish swedish tajik tamil thai
  turkish turkmen ukrainian urdu uzbek vietnamese other`.split(/\s+/);

const SINGLE_STATEMENT = 'statement/statement.pdf';
const ENGLISH_STATEMENT = 'statement/english.pdf';
const JAPANESE_STATEMENT = 'statement/japanese.pdf';

export function cmsStatementFiles(language: StatementLanguage): Files {
  if (language === 'en') return { [SINGLE_STATEMENT]: statementPdf('en') };
  return { [JAPANESE_STATEMENT]: statementPdf('ja'), [ENGLISH_STATEMENT]: statementPdf('en') };
}

/** An export never deletes a statement that it did not write, as it may be the user's own. It warns instead. */
export function cmsStatementWarnings(folder: string, language: StatementLanguage): string[] {
  const warnings = [languageFilesWarning(folder, language), testoWarning(folder)];
  return warnings.filter((warning) => warning !== undefined);
}

function languageFilesWarning(folder: string, language: StatementLanguage): string | undefined {
  const statements = statementFilesIn(folder);
  const languageFiles = CMS_LANGUAGES.map((name) => `statement/${name}.pdf`).filter((path) => statements.has(path));
  if (languageFiles.length === 0 || !statements.has(SINGLE_STATEMENT)) return undefined;

  const listed = new Intl.ListFormat('en-GB').format(languageFiles);
  const them = languageFiles.length === 1 ? 'it' : 'them';
  if (language === 'en' && !languageFiles.includes(ENGLISH_STATEMENT)) {
    return `kept ${listed}. Because of ${them}, CMS will pass over the new ${SINGLE_STATEMENT}, find no English statement, and refuse the task. Rename statement.pdf to english.pdf, or move ${listed} out of the folder.`;
  }

  // If a symbolic link makes statement.pdf and a language's PDF one file, CMS imports it under the language's name.
  // No statement is passed over, so there is nothing to warn of.
  const realPaths = languageFiles.map((path) => realpathSync(join(folder, path)));
  if (realPaths.includes(realpathSync(join(folder, SINGLE_STATEMENT)))) return undefined;

  if (language === 'en') {
    return `kept ${listed}. CMS will use ${them}, and pass over the new ${SINGLE_STATEMENT}. To use the new statement, rename it to english.pdf, or move ${listed} out of the folder.`;
  }
  return `kept ${SINGLE_STATEMENT}, but CMS will pass over it and use ${listed}. To use it instead of one of those, give it that file's name.`;
}

function testoWarning(folder: string): string | undefined {
  if (!existsSync(join(folder, 'testo'))) return undefined;
  return 'kept testo, but CMS will refuse a task that has both testo and statement. Move one of them out of the folder.';
}

/** The files as a CMS server sees them: the case of a name matters, and a broken link does not count. */
function statementFilesIn(folder: string): Set<string> {
  const paths = readdirSync(join(folder, 'statement')).map((name) => `statement/${name}`);
  return new Set(paths.filter((path) => existsSync(join(folder, path))));
}
