// What the Typst templates receive: the statement as JSON, and a fingerprint to store in the PDF.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { type MarkedText, type Span, toSpans } from '../../src/export/statement/document.js';
import { STATEMENT_LANGUAGES, type StatementLanguage } from '../../src/export/statement/languages.js';
import { buildStatement } from '../../src/export/statement/statement.js';

/** The TeX commands that a formula may use, each with its name in Typst. */
const TYPST_SYMBOLS: Record<string, string> = {
  '\\le': '<=',
  '\\times': 'times',
  '\\cdots': 'dots.c',
  '\\quad': 'quad',
  '\\,': 'thin',
};

/** A string that contains a formula or bold text becomes a list of spans. Every other value stays as it is. */
export function typstInput(language: StatementLanguage): string {
  const statement = { language, ...buildStatement(STATEMENT_LANGUAGES[language]) };
  return JSON.stringify(statement, (_, value) =>
    typeof value === 'string' && /[$*]/.test(value) ? typstSpans(value) : value,
  );
}

/** A hash of everything that a PDF is made from. A test looks for it in the PDF, and so finds one that is out of date. */
export function fingerprint(language: StatementLanguage): string {
  const folder = new URL('.', import.meta.url);
  const templates = readdirSync(folder).filter((name) => name.endsWith('.typ'));
  const hash = createHash('sha256').update(typstInput(language));
  for (const name of templates.sort()) hash.update(readFileSync(new URL(name, folder)));
  return `source-${hash.digest('hex').slice(0, 16)}`;
}

function typstSpans(text: MarkedText): Span[] {
  return toSpans(text).map(({ kind, content }) => ({
    kind,
    content: kind === 'formula' ? typstFormula(content) : content,
  }));
}

function typstFormula(tex: string): string {
  const withSymbols = tex.replace(/\\([a-z]+|.)/gi, (command) => {
    if (!TYPST_SYMBOLS[command]) throw new Error(`Add ${command} to TYPST_SYMBOLS, for the formula ${tex}`);
    return ` ${TYPST_SYMBOLS[command]} `;
  });
  // Typst groups a subscript with parentheses, where TeX uses braces.
  return withSymbols.replaceAll('{', '(').replaceAll('}', ')');
}
