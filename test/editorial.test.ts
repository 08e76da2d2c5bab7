// Every input, answer and table in the editorial is read from the page itself.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../src/index.js';
import { PROJECT } from './support/command.js';
import { SAMPLE_1 } from './support/problems.js';
import { naiveCost, solution } from './support/solutions.js';
import { convexMerge, greedy } from './support/wrong-solvers.js';

const page = readFileSync(join(PROJECT, 'docs/editorial.md'), 'utf8');
const between = (start, end) => page.slice(page.indexOf(start), page.indexOf(end, page.indexOf(start) + 1));
const quoted = (text) => Array.from(text.matchAll(/`([^`]+)`/g), (match) => match[1]);
const show = (row) => row.join(' ').replaceAll('Infinity', '∞');

/** The rows that full.ts works out: [city, light, what its children offer, the result], in its own order. */
function trace(problem) {
  const [rows, cities] = [[], []];
  let offers = [];
  solution('full', {
    fillTable: (fillTable, city) => fillTable(cities.unshift(city) && city),
    rowOf: (rowOf, ...args) => {
      const row = rowOf(...args);
      offers.push(show(row));
      return row;
    },
    topUp: (topUp, row, light, price) => {
      rows.push([problem.costs.length + 1 - cities.length, light, offers, show(topUp(row, light, price))]);
      offers = [];
      return row;
    },
  })(problem);
  return { rows, cities };
}

test('the worked sample has the figures of full.ts', () => {
  const worked = between('### Sample 1, worked', '\n## ');
  const { rows, cities } = trace(SAMPLE_1);
  const listed = (label) => new RegExp(`${label} +([\\d ]+)\n`).exec(worked)[1].split(/ +/).map(Number);
  expect(['cost', 'price', 'levels'].map(listed)).toEqual([
    SAMPLE_1.costs,
    cities.map(({ price }) => price),
    cities.map(({ levels }) => levels),
  ]);
  const printed = worked.match(/^\| \d.*/gm).map((line) => line.split('|').slice(1));
  expect(printed.map(([city, light, offers, row]) => [+city, +light, quoted(offers), ...quoted(row)])).toEqual(rows);
  const ends = rows.filter(([city]) => city === 1).map(([, , , row]) => row.split(' ').at(-1));
  expect(quoted(between("City 1's rows end", 'It comes'))).toEqual([ends.join(' '), `${naiveCost(SAMPLE_1)}`]);
});

test.each([
  ['Greedy', greedy],
  ['Convex merging', solution('full', { merge: (_, a, b, most) => convexMerge(a, b).slice(0, most + 1) })],
  ['32 bits', (problem) => naiveCost(problem) | 0],
])('the wrong turn "%s" goes wrong as it says', (name, wrongSolver) => {
  const [input, wrong, right, ...offers] = quoted(between(`**${name}.**`, '\n\n'));
  const problem = parse(input.replaceAll('/', '\n'));
  expect([wrong, right].map(Number)).toEqual([wrongSolver(problem), naiveCost(problem)]);
  expect(wrong).not.toBe(right);
  if (offers.length > 0) expect(trace(problem).rows).toContainEqual([1, 4, offers, expect.anything()]);
});
