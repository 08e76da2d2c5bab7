// Typesets the statement in each language with Typst, and writes the PDFs to src/export/files.
// docs/export.md says what to install first.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pdfName, STATEMENT_LANGUAGES, type StatementLanguage } from '../../src/export/statement/languages.js';
import { fingerprint, typstInput } from './typst-input.js';

const TYPST = process.env.TYPST_PATH ?? 'typst';
const TEMPLATE = fileURLToPath(new URL('statement.typ', import.meta.url));

function typeset(language: StatementLanguage): Uint8Array {
  const inputs = [`--input=statement=${typstInput(language)}`, `--input=fingerprint=${fingerprint(language)}`];
  const { error, status, stdout, stderr } = spawnSync(TYPST, ['compile', '--format=pdf', ...inputs, TEMPLATE, '-'], {
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error) fail(`Cannot run ${TYPST} (${error.message}). Install Typst, or set TYPST_PATH: see docs/export.md.`);
  // A missing font is only a warning to Typst, which then embeds some other font. So a warning is a failure too.
  if (status !== 0 || stderr.length > 0) fail(`${stderr}No PDF was written. docs/export.md lists the fonts.`);
  return stdout;
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const languages = Object.keys(STATEMENT_LANGUAGES) as StatementLanguage[];
const pdfs = languages.map((language) => ({ name: pdfName(language), bytes: typeset(language) }));
for (const { name, bytes } of pdfs) {
  writeFileSync(new URL(`../../src/export/files/${name}`, import.meta.url), bytes);
  console.log(`Wrote src/export/files/${name} (${Math.ceil(bytes.length / 1000)} KB)`);
}
