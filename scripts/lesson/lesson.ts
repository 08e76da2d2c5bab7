// Writes the playground's lesson as HTML: the statement from the wording of the PDFs, and the hints and the editorial
// from their Markdown pages.
import { readFileSync } from 'node:fs';
import { STATEMENT_LANGUAGES, type StatementLanguage } from '../../src/export/statement/languages.js';
import { buildStatement } from '../../src/export/statement/statement.js';
import { ENGLISH, type Translations } from '../../src/playground/translations/english.js';
import { JAPANESE } from '../../src/playground/translations/japanese.js';
import { editorialHtml } from './editorial.js';
import { escapeHtml } from './html.js';
import { statementHtml } from './statement.js';

export function lessons(): Record<StatementLanguage, string> {
  return { en: lesson('en', 'docs/editorial.md', ENGLISH), ja: lesson('ja', 'docs/editorial.ja.md', JAPANESE) };
}

function lesson(language: StatementLanguage, editorialPath: string, translations: Translations): string {
  const { labels, lesson: texts } = translations;
  const { hints, solution } = editorialHtml(readFileSync(editorialPath, 'utf8'), texts);
  const parts = {
    statement: statementHtml(buildStatement(STATEMENT_LANGUAGES[language]), translations),
    hints,
    editorial: `<h2>${escapeHtml(labels.editorial)}</h2>
      <details><summary>${escapeHtml(texts.openEditorial)}</summary>
        ${solution}<p class="hint">${escapeHtml(texts.aboutProject)}</p>
      </details>`,
  };
  return Object.entries(parts)
    .map(([name, html]) => `<section id="lesson-${name}" tabindex="-1">${html}</section>`)
    .join('');
}
