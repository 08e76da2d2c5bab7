// The PDFs are made by `npm run statement` and kept in the repository. These tests fail when they are out of date.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fingerprint } from '../../scripts/statement/typst-input.js';
import { pdfName, STATEMENT_LANGUAGES } from '../../src/export/statement/languages.js';
import { buildStatement } from '../../src/export/statement/statement.js';
import { PROJECT } from '../support/command.js';
import { has } from '../support/judging.js';
import { exported } from '../support/packages.js';

const LANGUAGES = ['en', 'ja'];
const pdfPath = (language) => join(PROJECT, 'src/export/files', pdfName(language));
const withoutSpaces = (text) => text.replace(/\s/g, '');

function pdfText(language) {
  return execFileSync('pdftotext', ['-raw', '-enc', 'UTF-8', pdfPath(language), '-'], { encoding: 'utf8' });
}

/** Ignores spaces and line breaks, which depend on the layout. */
function expectInOrder(text, phrases) {
  let rest = withoutSpaces(text);
  for (const phrase of phrases.map(withoutSpaces)) {
    expect(rest).toContain(phrase);
    rest = rest.slice(rest.indexOf(phrase) + phrase.length);
  }
}

/** Every piece of the statement's text, apart from the labels inside the figure. */
function textsOf({ title, source, limits, sections, samples, credits }) {
  const ofBlock = ({ text, items = [], header = [], rows = [], caption }) =>
    [text, ...items, ...header, ...rows.flat(), caption].filter(Boolean);
  const ofSection = ({ heading, blocks }) => [heading, ...blocks.flatMap(ofBlock)];
  const ofSample = ({ inputHeading, input, outputHeading, output, explanation }) =>
    [inputHeading, input, outputHeading, output].concat(explanation.flatMap(ofBlock));
  return [title, source, limits, ...sections.flatMap(ofSection), ...samples.flatMap(ofSample), ...ofSection(credits)];
}

/** What a reader gets by copying the typeset text. */
function asCopied(markedText) {
  const symbols = { '\\le': '≤', '\\times': '×', '\\cdots': '⋯', '-': '−' };
  const formula = (_, tex) => tex.replace(/\\[a-z]+|\\,|[-_{}]/g, (token) => symbols[token] ?? '');
  return markedText.replace(/\$(.*?)\$/g, formula).replaceAll('*', '');
}

const CONSTRAINTS = ['2 ≤ N ≤ 700', '1 ≤ Pi ≤ i (1 ≤ i ≤ N − 1)', '1 ≤ Ct ≤ 1 000 000 000 (1 ≤ t ≤ N)'];
const INPUT_FORMAT = 'N P1 P2 ⋯ PN−1 C1 C2 ⋯ CN';
const SAMPLE_INPUTS = ['5\n1 2 2 4\n10 4 8 9 5', '9\n1 1 1 2 5 5 5 3\n100 70 80 90 60 30 40 50 30'];

// The task's facts, written out separately from the code, in the order in which a statement must give them.
const FACTS = {
  en: [
    'Time limit: 2 seconds, memory limit: 1024 MiB (our own limits',
    'fewer than l roads',
    'Constraints',
    ...CONSTRAINTS,
    'Subtasks',
    '1. (13 points) N ≤ 8 2. (25 points) N ≤ 100 3. (7 points) Pi = 1',
    '4. (11 points) Pi = i',
    '5. (16 points) At most 2 rivers',
    '6. (28 points) No additional',
    'Input',
    INPUT_FORMAT,
    'Output',
    `Sample Input 1 ${SAMPLE_INPUTS[0]} Sample Output 1 9`,
    '4 + 5 = 9',
    'subtasks 1, 2, 5 and 6.',
    `Sample Input 2 ${SAMPLE_INPUTS[1]} Sample Output 2 90`,
    'subtasks 2 and 6.',
    'Japanese Olympiad in Informatics',
  ],
  ja: [
    '実行時間制限：2 秒 メモリ制限：1024 MiB（いずれも独自',
    '問題文',
    'l 本未満',
    '制約',
    ...CONSTRAINTS,
    '小課題',
    '1. (13 点) N ≤ 8 2. (25 点) N ≤ 100 3. (7 点) Pi = 1',
    '4. (11 点) Pi = i',
    '5. (16 点)',
    '2 本以下',
    '6. (28 点) 追加の制約はありません',
    '入力',
    INPUT_FORMAT,
    '出力',
    `入力例 1 ${SAMPLE_INPUTS[0]} 出力例 1 9`,
    '4 + 5 = 9',
    '小課題 1, 2, 5, 6 の',
    `入力例 2 ${SAMPLE_INPUTS[1]} 出力例 2 90`,
    '小課題 2, 6 の',
    '日本情報オリンピック',
    'AI モデルが翻訳',
  ],
};

test.each(LANGUAGES)(
  'the %s PDF was made from the current limits, subtasks, samples, wording and layout',
  (language) => {
    const isCurrent = readFileSync(pdfPath(language)).includes(fingerprint(language));
    expect(isCurrent, 'the PDF is out of date: run `npm run statement`').toBe(true);
  },
);

test.each(LANGUAGES)('the %s PDF is under 500 KB', (language) => {
  expect(readFileSync(pdfPath(language)).length).toBeLessThan(500_000);
});

describe.runIf(has('pdftotext', 'reading the PDFs')).each(LANGUAGES)('the %s PDF', (language) => {
  test("gives the task's facts in the usual order", () => {
    expectInOrder(pdfText(language), FACTS[language]);
  });

  // This fails if a font maps a kanji to a look-alike radical, a variable to a mathematical letter, or "fl" to a
  // ligature.
  test('can be searched for every sentence, in the characters that it was written in', () => {
    expectInOrder(pdfText(language), textsOf(buildStatement(STATEMENT_LANGUAGES[language])).map(asCopied));
  });

  test('has samples that can be copied line by line', () => {
    for (const input of SAMPLE_INPUTS) expect(pdfText(language).replaceAll('\r', '')).toContain(`\n${input}\n`);
  });

  test('embeds all of its fonts, and only those whose licences docs/export.md lists', () => {
    const fonts = execFileSync('pdffonts', [pdfPath(language)], { encoding: 'utf8' })
      .trim()
      .split('\n')
      .slice(2);
    expect(fonts.length).toBeGreaterThan(0);
    // The three columns say that the font is embedded, is a subset, and has a map to Unicode.
    for (const font of fonts)
      expect(font).toMatch(/^\w+\+(NewCM|DejaVuSansMono|Noto(Sans|Serif)CJKjp).* yes +yes +yes /);
  });
});

test("the first sample's figure and table show the costs, the cheapest plan and its light", () => {
  const { explanation } = buildStatement(STATEMENT_LANGUAGES.en).samples[0];
  const [input, first, second] = explanation.find(({ kind }) => kind === 'figure').panels;
  const values = ({ cities }) => cities.map(({ label }) => Number(/(\d+)\$?$/.exec(label)[1]));
  const lit = ({ cities }) => cities.filter(({ look }) => look === 'lit').map(({ number }) => number);

  expect(input.cities.map(({ parent }) => parent)).toEqual([null, 1, 2, 2, 4]);
  expect(values(input)).toEqual([10, 4, 8, 9, 5]);
  expect([first.route, values(first), lit(first)].map(String)).toEqual(['1,2', '1,1,0,0,0', '1,2']);
  expect([second.route, values(second), lit(second)].map(String)).toEqual(['1,2,4,5', '2,2,0,1,1', '1,2,3,4,5']);
  expect(explanation.find(({ kind }) => kind === 'table').rows).toEqual([
    ['1', '2', '1, 2'],
    ['2', '2', '1, 2, 3, 4'],
    ['4', '1', '4'],
    ['5', '1', '5'],
  ]);
});

test("the TeX has the English PDF's text and explanations, in ASCII", () => {
  const tex = exported('kattis')['problem_statement/problem.en.tex'];
  const statement = buildStatement(STATEMENT_LANGUAGES.en);
  // Kattis prints the samples itself, and the TeX has no figure and no opening heading.
  const leftOut = [
    statement.source,
    statement.sections[0].heading,
    STATEMENT_LANGUAGES.en.figure.caption,
    ...statement.samples.flatMap(({ input, outputHeading }) => [input, outputHeading]),
  ];
  for (const text of textsOf(statement).filter((each) => !leftOut.includes(each))) {
    expect(tex).toContain(text.replace(/\*(.*?)\*/g, '\\textbf{$1}'));
  }
  expect(tex).toMatch(/^\\problemname\{River Rafting\}\n/);
  expect(tex.replace(/\$[^$\n]*\$/g, '')).not.toMatch(/[$_^%#<>]|[^\n -~]/);
});
