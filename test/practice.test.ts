// The practice pages' step on comparing tables, checked against the example program and a reference solution.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../src/index.js';
import { folderWith, NODE, PROJECT } from './support/command.js';
import { naiveCost, referenceTables } from './support/solutions.js';

const read = (name) => readFileSync(join(PROJECT, name), 'utf8');
const blocksOf = (page) => Array.from(page.matchAll(/^```\w+\n([^`]*)```/gm), (match) => match[1]);
const [ENGLISH, JAPANESE] = ['docs/practice.md', 'docs/practice.ja.md'].map(read);

const PROGRAM = read('examples/wrong-dp.mjs');
const [INPUT] = /^5\n[\d ]+\n[\d ]+\n/m.exec(ENGLISH);

/** What a program prints for the page's input: its tables, and then its answer. */
function outputOf(source) {
  const file = join(folderWith({ 'dp.mjs': source }), 'dp.mjs');
  const { stderr, stdout } = spawnSync(NODE, [file, '--tables'], { input: INPUT, encoding: 'utf8' });
  return stderr + stdout;
}

test('both languages have the same commands and outputs, but for the sentence that the playground translates', () => {
  const [english, japanese] = [ENGLISH, JAPANESE].map((page) =>
    blocksOf(page).map((block) => block.replace(/^(table\[.*\] = \d+).*/, '$1')),
  );
  expect(japanese).toEqual(english);
});

test('the example prints the tables that the page shows for it', () => {
  expect(blocksOf(ENGLISH)).toContain(outputOf(PROGRAM));
});

test("the page's fix changes only the row that it names, and makes every table right", () => {
  const [wrong, fixed] = [PROGRAM, PROGRAM.replace('child.cost', 'child.price')].map(outputOf);
  expect(fixed).toBe(wrong.replace('0 2 4 6\n4\n', `0 1 2 3\n${naiveCost(parse(INPUT))}\n`));
  for (const page of [ENGLISH, JAPANESE]) expect(page).toMatch(/`0 1 2 3`.*`0 2 4 6`/);

  const reference = referenceTables(parse(INPUT));
  const tables = Array.from(fixed.matchAll(/city (\d)\n((?: .*\n)+)/g));
  expect(tables).toHaveLength(5);
  for (const [, city, rows] of tables) {
    for (const [, light, costs] of rows.matchAll(/light (\d): (.*)/g)) {
      const expected = reference[city - 1][light].slice(0, Number(light) + 1);
      expect(costs).toBe(expected.join(' ').replaceAll('Infinity', 'inf'));
    }
  }
});
