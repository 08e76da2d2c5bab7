// The DP table of the selected city, and the explanation of a chosen cell.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from '../../../src/index.js';
import { PROJECT, run } from '../../support/command.js';
import { boxes, cities, open, PHONE, playground, press, styleOf, texts, totals } from '../../support/page.js';
import { SAMPLE_2_TEXT } from '../../support/problems.js';
import { referenceTables } from '../../support/solutions.js';

const rowsOf = (page, id) =>
  page.$$eval(`${id} tbody tr`, (rows) =>
    rows.map((row) => Array.from(row.cells, (cell) => cell.textContent).join(' ')),
  );
const cell = (page, light, raftings) => page.locator('#table tbody tr').nth(light).locator('button').nth(raftings);

async function openTable(page, city) {
  await page.fill('#city', `${city}`);
  await page.click('#table-section summary');
  await expect.poll(() => page.textContent('#table-note')).not.toBe('');
  return page;
}

test("the table is the editorial's, and exists only while it is open", async () => {
  const page = await playground();
  await page.click('#city-2');
  expect(await rowsOf(page, '#table')).toEqual([]);
  await openTable(page, 2);
  expect(await rowsOf(page, '#table')).toEqual(['0 ∞', '1 ∞ ∞', '2 ∞ 5 9', '3 0 4 8 12']);
  expect((await texts(page, '#table thead th')).slice(1)).toEqual(['0', '1', '2', '3']);
  await page.click('#city-4');
  expect(await rowsOf(page, '#table')).toEqual(['0 ∞', '1 ∞ 5', '2 0 5 10']);
  await page.click('#table-section summary');
  await expect.poll(() => rowsOf(page, '#table')).toEqual([]);
});

test('a cell shows the offers and draws its raftings, and the plan comes back untouched', async () => {
  const page = await openTable(await playground(), 2);
  await cell(page, 2, 1).click();
  expect(await rowsOf(page, '#offers')).toEqual(['3 0', '4 ∞ 5 10']);
  expect(await texts(page, '#offers .taken')).toEqual(['0', '5']);
  expect([await cities(page, '.ending'), await cities(page, '.reached'), await cities(page, '.faded')]).toEqual([
    [5],
    [2, 3, 4],
    [1],
  ]);
  expect(await page.textContent('#verdict')).toBe('Showing a cell, not the plan');
  await press(page, 'ArrowRight');
  expect(await page.textContent('#cell-sum')).toBe(
    'table[2][2] = 9: 5 from the children, and 1 top-up at 4 to city 2.',
  );
  await press(page, 'ArrowUp', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  expect(await page.textContent('#cell-sum')).toBe('table[2][0] = ∞: no way lights the whole subtree.');
  expect([await cities(page, '.ending'), await cities(page, '.lit')]).toEqual([[], [2, 3, 4]]);
  await press(page, 'Enter');
  expect([await cities(page, '.ending'), (await boxes(page))[1], await totals(page)]).toEqual([
    [2, 5],
    '2 5',
    [9, 9, 0],
  ]);
});

test.each(['#cheapest', '#add', '#play', '#back', '#sample-2', '#city-4', '#table-section summary'])(
  '%s returns from a cell to the plan',
  async (control) => {
    const page = await openTable(await playground(), 2);
    await cell(page, 3, 3).click();
    await page.click(control);
    await expect.poll(() => cities(page, '.faded')).toEqual([]);
    expect([await page.isVisible('#cell'), await page.locator('[aria-pressed=true]').count()]).toEqual([false, 0]);
  },
);

test('at 100 cities the table is that of solutions/subtask2.ts', async () => {
  const input = run(['generate', '--size', '100', '--shape', 'deep', '--costs', 'bargains']).stdout;
  const rows = await rowsOf(await openTable(await open(input), 1), '#table');
  const [expected] = referenceTables(parse(input));
  expect(rows.length).toBeGreaterThan(40);
  expect(rows).toEqual(
    rows.map((_, light) => [light, ...expected[light].slice(0, light + 1)].join(' ').replaceAll('Infinity', '∞')),
  );
});

test('a larger subtree says so, and a smaller one of the same tree has its table', async () => {
  const page = await openTable(await open(run(['generate', '--size', '101', '--shape', 'path']).stdout), 1);
  expect(await page.textContent('#table-note')).toContain('up to 100 cities, and this one has 101');
  expect(await page.isVisible('#table')).toBe(false);
  await page.fill('#city', '2');
  expect(await rowsOf(page, '#table')).toHaveLength(101);
});

test('a reload, and a link sent to a friend, keep the city and the cell', async () => {
  const page = await openTable(await playground(), 2);
  await cell(page, 2, 1).click();
  await page.reload();
  for (const each of [page, await playground(new URL(page.url()).hash)]) {
    expect([await each.inputValue('#city'), await texts(each, '[aria-pressed=true]')]).toEqual(['2', ['5']]);
    expect([await cities(each, '.selected'), await cities(each, '.ending')]).toEqual([[2], [5]]);
    expect(await each.isVisible('#offers')).toBe(true);
  }
});

test('a script can open the table by its `open` attribute', async () => {
  const page = await playground();
  await page.evaluate(() => document.getElementById('table-section').setAttribute('open', ''));
  await expect.poll(() => rowsOf(page, '#table')).toHaveLength(5);
});

test.each([
  ['docs/practice.md', 'en-GB'],
  ['docs/practice.ja.md', 'ja-JP'],
])("%s quotes the page's own labels, row and explanation", async (file, locale) => {
  const practice = readFileSync(join(PROJECT, file), 'utf8');
  const page = await openTable(await open(/^5\n[\d ]+\n[\d ]+\n/m.exec(practice)[0], { locale }), 1);
  await cell(page, 3, 1).click();
  for (const quoted of await texts(page, '#cheapest, #table-section summary, #cell-sum')) {
    expect(practice).toContain(quoted);
  }
  expect((await rowsOf(page, '#table'))[3]).toBe('3 0 1 2 3');
});

test('Escape in a cell returns to the plan, and the table and the focus stay', async () => {
  const page = await openTable(await playground(), 2);
  await cell(page, 2, 1).click();
  await press(page, 'Escape', 'Escape');
  expect([await page.isVisible('#cell'), await cities(page, '.selected')]).toEqual([false, [2]]);
  await press(page, 'ArrowRight');
  expect(await page.textContent('#cell-sum')).toContain('table[2][2]');
});

test.each([
  ['en-GB', 'shows this cell', 'no raftings'],
  ['ja-JP', '達成する川下り', '川下りがありません'],
])('in %s, the hint for a cell that is ∞ does not promise its raftings', async (locale, finite, infinite) => {
  const page = await openTable(await playground('', { locale }), 2);
  await cell(page, 2, 1).click();
  expect(await page.innerText('#cell-hint')).toContain(finite);
  await cell(page, 2, 0).click();
  expect(await page.innerText('#cell-hint')).toContain(infinite);
});

test("a table shows that it has more rows below, and another city's table starts at its top", async () => {
  const page = await openTable(await open(run(['generate', '--size', '40', '--shape', 'path']).stdout), 1);
  const frame = () => page.$eval('#table-frame', (it) => [it.scrollTop + it.scrollLeft > 0, it.matches('.more-below')]);
  expect(await frame()).toEqual([false, true]);
  await cell(page, 40, 40).click();
  await expect.poll(frame).toEqual([true, false]);
  await page.fill('#city', '2');
  await expect.poll(frame).toEqual([false, true]);
});

test('when the focused element is hidden, the focus moves to the table, whose arrow keys then work', async () => {
  const page = await openTable(await playground(), 2);
  for (const key of ['Escape', '.']) {
    await cell(page, 2, 1).click();
    await press(page, 'Tab', key, 'ArrowRight');
    expect(await page.textContent('#cell-sum'), key).toContain('table[2][2]');
  }
  await page.click('#hide-answer');
  await page.press('#show-answer', 'Enter');
  await press(page, 'ArrowDown');
  expect([await page.textContent('#cell-sum'), await cities(page, '.selected')]).toEqual([
    expect.stringContaining('table[1][0]'),
    [2],
  ]);
});

test('with forced colours, the chosen cell and the taken offers stand out', async () => {
  const page = await playground('#input=5+1+2+2+4+10+4+8+9+5&city=2&cell=2+1&v=1', { forcedColors: 'active' });
  const [plain] = await styleOf(page, '#cell-sum', 'color');
  const marked = await styleOf(page, '[aria-pressed=true], .taken', 'color');
  expect(marked.map((colour) => colour === plain)).toEqual([false, false, false]);
});

describe.each([
  PHONE,
  { ...PHONE, viewport: { width: 750, height: 340 } },
  { hasTouch: true, viewport: { width: 1366, height: 650 } },
])('at $viewport.width × $viewport.height, a tapped cell stays under the finger', (screen) => {
  const nextFrames = (page) =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  /** Taps a point twice. The cell there must be chosen and then given up, and never move. */
  async function tapTwice(page, button) {
    const place = await button.boundingBox();
    for (const isChosen of ['true', 'false']) {
      await page.touchscreen.tap(place.x + place.width / 2, place.y + place.height / 2);
      await nextFrames(page);
      const { x, y } = await button.boundingBox();
      expect(await button.getAttribute('aria-pressed')).toBe(isChosen);
      expect(Math.hypot(x - place.x, y - place.y)).toBeLessThanOrEqual(1);
    }
  }

  test('in each row of the Convex example', async () => {
    const page = await playground('', { locale: 'ja-JP', ...screen });
    await page.click('#convex');
    await page.click('#table-section summary');
    await page.evaluate(() => window.scrollTo(0, 0));
    for (const light of [3, 0, 5, 1, 4, 2]) await tapTwice(page, cell(page, light, Math.min(light, 2)));
  });

  test('in a tall table that is scrolled to its end, or with its panel scrolled to the offers', async () => {
    const page = await open(run(['generate', '--size', '30', '--shape', 'path', '--costs', 'small']).stdout, screen);
    await page.click('#table-section summary');
    await page.evaluate(() => window.scrollTo(0, 0));
    await page.$eval('#table-frame', (frame) => frame.scrollTo(0, 9999));
    for (const light of [27, 30]) await tapTwice(page, cell(page, light, 1));
    await cell(page, 29, 2).tap();
    await page.$eval('#table-body', (panel) => panel.scrollTo(0, 90));
    await tapTwice(page, cell(page, 29, 0));
  });
});

test.each([
  ['sample 2', SAMPLE_2_TEXT, 1, [3, 3]],
  ['a large tree', run(['generate', '--size', '700', '--shape', 'binary']).stdout, 20, [6, 3]],
])('on a phone, a cell of %s shows its raftings, though typing the city zoomed in', async (_, input, city, chosen) => {
  const page = await open(input, PHONE);
  await openTable(page, city);
  const endsOutOfSight = () =>
    page.$eval('#map', (map) => {
      const { left, right, top, bottom } = map.getBoundingClientRect();
      const ends = Array.from(map.querySelectorAll('#cities .ending .body'), (body) => body.getBoundingClientRect());
      const isInSight = (end) => end.left >= left && end.right <= right && end.top >= top && end.bottom <= bottom;
      return ends.length === 0 ? 'there is no rafting' : ends.filter((end) => !isInSight(end)).length;
    });
  await cell(page, ...chosen).tap();
  await expect.poll(endsOutOfSight).toBe(0);
});

test("an example's note is hidden while the picture shows a cell instead of its plan", async () => {
  const page = await playground();
  await page.click('#convex');
  await openTable(page, 1);
  const isNoteShown = [];
  for (const _ of ['choose', 'return']) {
    await cell(page, 4, 4).click();
    isNoteShown.push(await page.isVisible('#example-note'));
  }
  expect(isNoteShown).toEqual([false, true]);
});
