// The languages of the statement, by the value of --language.
import { ENGLISH } from './english.js';
import { JAPANESE } from './japanese.js';
import type { Wording } from './wording.js';

export type StatementLanguage = 'en' | 'ja';

export const STATEMENT_LANGUAGES: Record<StatementLanguage, Wording> = { en: ENGLISH, ja: JAPANESE };

/** The name of the finished PDF in src/export/files. `npm run statement` writes it, and every export copies it. */
export function pdfName(language: StatementLanguage): string {
  return `statement.${language}.pdf`;
}
