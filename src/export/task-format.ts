// What the export needs to know about a judge, and helpers that the formats share.
import { readFileSync } from 'node:fs';
import type { TestCase } from '../generate/suite.js';
import { pdfName, type StatementLanguage } from './statement/languages.js';

/** The contents of files, by their paths within the task's folder. A path is written with forward slashes. */
export type Files = Record<string, string | Uint8Array>;

export interface TaskFormat {
  /** If the judge does not allow a folder of this name, returns the rule that the name breaks. */
  brokenNameRule?: (name: string) => string | undefined;
  files: (suite: TestCase[], language: StatementLanguage) => Files;
  /** The command that loads or checks the exported folder. */
  loadCommand: (folder: string) => string[];
  /** The sentence that introduces `loadCommand` to the user. */
  loadPurpose: string;
  /** For each language, a sentence that tells the user which statements the folder has. */
  statementSummary: Record<StatementLanguage, string>;
  /** Things about the judge that a user would not expect. They are printed after every export. */
  tips: string[];
  /** Looks at an exported folder, and warns if other files in it change which statement the judge uses. */
  statementWarnings?: (folder: string, language: StatementLanguage) => string[];
}

/** Joins the texts as lines, with a line end after the last one too. */
export function lines(...texts: string[]): string {
  return texts.map((text) => `${text}\n`).join('');
}

/** Reads a file of dist/export, where the build copies src/export/files and solutions/full.cpp. */
export function shippedFile(name: string): Uint8Array {
  // At run time this code is part of dist/command-line.js, so the path is relative to dist.
  return readFileSync(new URL(`export/${name}`, import.meta.url));
}

export function statementPdf(language: StatementLanguage): Uint8Array {
  return shippedFile(pdfName(language));
}
