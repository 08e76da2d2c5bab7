// Every formula, input, answer and table in the editorial is read from the page itself, in both languages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from '../src/index.js';
import { PROJECT } from './support/command.js';
import { recurrence } from './support/formulas.js';
import { applyRules } from './support/naive.js';
import { forAll, problems, SAMPLE_1, SAMPLE_1_TEXT, SAMPLE_2_TEXT } from './support/problems.js';
import { naiveCost, solution } from './support/solutions.js';
import { convexMerge, greedy } from './support/wrong-solvers.js';

const read = (name) => readFileSync(join(PROJECT, 'docs', name), 'utf8');
const [ENGLISH, JAPANESE] = ['editorial.md', 'editorial.ja.md'].map(read);
const FIRST_HINT = '<details>';
const blocks = (text) => Array.from(text.matchAll(/^```text\n([^`]*)```/gm), (match) => match[1]);
const codeSpans = (text) => Array.from(text.replace(/```[^`]*```/g, '').matchAll(/`([^`]+)`/g), (match) => match[1]);
const tableRows = (text) => text.match(/^\|.*/gm).map((line) => line.split(/ *\| */).slice(1, -1));
const formatRow = (row) => row.join(' ').replaceAll('Infinity', '∞');

/** Runs full.ts, and records its cities and each row that it fills: [city, light, the children's offers, the row]. */
function trace(problem) {
  const [rows, cities] = [[], []];
  let offers = [];
  solution('full', {
    fillTable: (fillTable, city) => {
      cities.unshift(city);
      fillTable(city);
    },
    offer: (offer, child, light) => {
      const row = offer(child, light);
      offers.push(formatRow(row));
      return row;
    },
    topUp: (topUp, row, light, price) => {
      rows.push([problem.costs.length + 1 - cities.length, light, offers, formatRow(topUp(row, light, price))]);
      offers = [];
      return row;
    },
  })(problem);
  return { rows, cities };
}

/** Every total that the greedy method can pay, over all ways of breaking its ties. */
function greedyCosts(problem, raftings = []) {
  const { cost, dark, roads } = applyRules(problem, raftings);
  if (dark.length === 0) return [cost];
  const deepest = dark.filter((city) => dark.every((other) => roads(1, other) <= roads(1, city)));
  return deepest.flatMap((city) => {
    const ways = problem.costs.flatMap((price, index) =>
      problem.costs.map((_, more) => ({ end: index + 1, count: more + 1, extra: price * (more + 1) })),
    );
    const enough = ways.filter((way) => !applyRules(problem, [...raftings, way]).dark.includes(city));
    const cheapest = enough.filter((way) => enough.every((other) => other.extra >= way.extra));
    return cheapest.flatMap((way) => greedyCosts(problem, [...raftings, way]));
  });
}

/** The one section of a page that holds the pattern. Sections are found by content, so headings may change. */
function sectionWith(page, pattern) {
  const found = page.split(/^#+ .*/m).filter((section) => pattern.test(section));
  if (found.length !== 1) throw new Error(`${found.length} sections of the editorial match ${pattern}.`);
  return found[0];
}

describe.each([
  ['English', ENGLISH],
  ['Japanese', JAPANESE],
])('in %s', (_, page) => {
  const formulas = sectionWith(page, /^offer\(/m);
  const worked = sectionWith(page, /price +\d+ +\d+/);
  const memory = sectionWith(page, /\| +MB +\|/);
  // Only the wrong turns have a paragraph that begins in bold and then a block of nothing but numbers: an input.
  const wrongTurns = sectionWith(page, /^\*\*.*\n\n```text\n[\d\s]+```/m);

  test('the recurrence, followed literally, agrees with the search over all plans', () => {
    const answer = recurrence(blocks(formulas)[0]);
    forAll(problems(8), 600, (problem) => {
      expect(answer(problem)).toBe(naiveCost(problem));
    });
  });

  test('the worked sample has the figures of full.ts', () => {
    expect(parse(/```text tables\n([^`]*)/.exec(worked)[1])).toEqual(SAMPLE_1);
    const { rows, cities } = trace(SAMPLE_1);
    const listed = (label) => new RegExp(`${label} +([\\d ]+)\n`).exec(worked)[1].split(/ +/).map(Number);
    expect(['cost', 'price', 'levels'].map(listed)).toEqual([
      SAMPLE_1.costs,
      cities.map(({ price }) => price),
      cities.map(({ levels }) => levels),
    ]);
    const printed = tableRows(worked).slice(2);
    expect(printed.map(([city, light, offers, row]) => [+city, +light, codeSpans(offers), ...codeSpans(row)])).toEqual(
      rows,
    );
    const ends = rows.filter(([city]) => city === 1).map(([, , , row]) => row.split(' ').at(-1));
    expect(codeSpans(worked).slice(-2)).toEqual([ends.join(' '), `${naiveCost(SAMPLE_1)}`]);
  });

  test("the memory is that of a path's tables", () => {
    const sum = (levels, cellsOf) => levels.reduce((total, each) => total + cellsOf(each), 0);
    const path = Array.from({ length: 700 }, (_, index) => 700 - index);
    const triangle = (levels) => ((levels + 1) * (levels + 2)) / 2;
    const cells = [700 * 701 ** 2, sum(path, (k) => (k + 1) ** 2), sum(path, triangle), sum([700, 699], triangle)];
    const printed = tableRows(memory).map((row) => row.slice(1).map((text) => +text.replaceAll(',', '')));
    expect(printed.slice(2)).toEqual(cells.map((count) => [count, Math.round((8 * count) / 2 ** 20)]));
  });

  const turns = wrongTurns.split(/^\*\*/m).slice(1);

  test.each([
    ['greedy', 0, greedy],
    ['convex', 1, solution('full', { merge: (_, a, b, maxTotal) => convexMerge(a, b).slice(0, maxTotal + 1) })],
    ['32-bit', 2, (problem) => naiveCost(problem) | 0],
  ])('the %s wrong turn gives the wrong answer that the editorial states', (_, index, wrongSolver) => {
    const [wrong, right, ...offers] = codeSpans(turns[index]);
    const problem = parse(blocks(turns[index])[0]);
    expect([wrong, right].map(Number)).toEqual([wrongSolver(problem), naiveCost(problem)]);
    expect(wrong).not.toBe(right);
    if (offers.length > 0) expect(trace(problem).rows).toContainEqual([1, 4, offers, expect.anything()]);
  });

  test('the greedy choice fails whichever way its ties go', () => {
    expect(new Set(greedyCosts(parse(blocks(turns[0])[0])))).toEqual(new Set([+codeSpans(turns[0])[0]]));
  });
});

test('both languages have the same figures, complexities and links to programs', () => {
  // Single digits are left out, as English spells them.
  const figures = (text) => text.match(/\d[\d,.]*\d|O\([^)]*\)|solutions\/[\w.]+/g).sort();
  // Before the first hint, only the Japanese page states the task.
  const textFromHints = (page) => page.slice(page.indexOf(FIRST_HINT)).replace(/^#+ .*/gm, '');
  expect(figures(textFromHints(JAPANESE))).toEqual(figures(textFromHints(ENGLISH)));
});

test('the Japanese rules have the format and the points of the English ones', () => {
  const rules = JAPANESE.slice(0, JAPANESE.indexOf(FIRST_HINT));
  const facts = (text) => [
    blocks(text)[0],
    text.match(/\d ≤ \w+ ≤ [\w⁹]+/g),
    tableRows(text).flatMap(([subtask, points]) => (/^\d$/.test(subtask) ? [[subtask, points]] : [])),
  ];
  expect(facts(rules)).toEqual(facts(read('task.md')));
  expect(blocks(rules).slice(1)).toEqual([SAMPLE_1_TEXT, SAMPLE_2_TEXT]);
});
