import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { has } from '../support/judging.js';
import { exported } from '../support/packages.js';

const FACTS = [
  'fewer than',
  '2 seconds and 1024 MiB',
  'not the official ones',
  'Japanese Olympiad in Informatics',
].concat([13, 25, 7, 11, 16, 28].map((points, index) => `Subtask ${index + 1} (${points} points)`));

test('the TeX has the rules, the limits, the subtasks and the credit', () => {
  const tex = exported('kattis')['problem_statement/problem.en.tex'];
  for (const fact of ['\\problemname{River Rafting}', '$2 \\le N \\le 700$', ...FACTS]) expect(tex).toContain(fact);
  expect(tex.replace(/\$[^$\n]*\$/g, '')).not.toMatch(/[$_^%&#<>]|[^\n -~]/);
});

test.runIf(has('pdftotext', 'reading the PDF'))('the PDF has them too, with the samples, within its margins', () => {
  const input = exported('cms')['statement/statement.pdf'];
  const read = (...flags) => execFileSync('pdftotext', [...flags, '-', '-'], { input, encoding: 'utf8' });
  const text = read('-raw').replace(/\s+/g, ' ');
  for (const fact of ['2 <= N <= 700', 'answer is 90 9 1 1 1 2 5 5 5 3 100', ...FACTS]) expect(text).toContain(fact);
  expect(text).not.toMatch(/[$\\{}]/);
  const corners = Array.from(read('-bbox').matchAll(/xMax="([\d.]+)" yMax="([\d.]+)"/g));
  expect(corners.length).toBeGreaterThan(200);
  expect(corners.filter(([, x, y]) => x > 560 || y > 810)).toEqual([]);
});

test("the PDF's index points at its objects", () => {
  const pdf = exported('cms')['statement/statement.pdf'];
  const at = (offset) => pdf.slice(Number(offset)).split('\n', 1)[0];
  expect(at(/startxref\n(\d+)/.exec(pdf)[1])).toBe('xref');
  expect(pdf.match(/\d{10}(?= 00000 n)/g).map(at)).toEqual(['1 0 obj', '2 0 obj', '3 0 obj', '4 0 obj']);
});
