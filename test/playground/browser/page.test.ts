// The picture: what it draws, and how the mouse, the keyboard and touch control it.
import { expect, test } from 'vitest';
import { parse } from '../../../src/index.js';
import { run, runJson } from '../../support/command.js';
import { applyRules } from '../../support/naive.js';
import { boxOf, cities, numbers, open, press, styleOf, texts, totals } from '../../support/page.js';
import { SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../../support/problems.js';

/** How many labels show, and how many pairs of them overlap. */
function countLabels(page) {
  return page.$$eval('#cities text', (labels) => {
    const boxes = labels.map((label) => label.getBoundingClientRect()).filter(({ width }) => width > 0);
    const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
    return [boxes.length, boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b))).length];
  });
}

test('sample 1 opens on its cheapest plan, with costs, strengths and rivers', async () => {
  const page = await open(SAMPLE_1_TEXT);
  expect(await totals(page)).toEqual([9, 9, 0]);
  expect(await numbers(page, '#cities .cost')).toEqual([10, 4, 8, 9, 5]);
  expect(await numbers(page, '#cities .strength')).toEqual([2, 2, 0, 1, 1]);
  const flows = await page.$$eval('#flows path', (paths) =>
    paths.map((path) => ({ top: path.getBBox().y, width: Number.parseFloat(getComputedStyle(path).strokeWidth) })),
  );
  // Two raftings pass the top river, and one passes those below it.
  const [upper, lower] = flows.sort((a, b) => a.top - b.top);
  expect(upper.width).toBeGreaterThan(lower.width);
});

test("sample 2 opens on the user's plan, and steps through it both ways", async () => {
  const page = await open(SAMPLE_2_TEXT, { plan: '6 6 9', reducedMotion: 'reduce' });
  expect(await numbers(page, '#cities .strength')).toEqual([3, 2, 1, 0, 2, 2, 0, 0, 1]);
  await page.click('#back');
  expect([await totals(page), await cities(page, ':not(.lit)')]).toEqual([[60, 90, 1], [9]]);
  expect(new Set(await styleOf(page, '#cities .body', 'rx')).size).toBe(2);
  await page.fill('#step', '0');
  expect(await totals(page)).toEqual([0, 90, 9]);
  await page.click('#forward');
  expect(await cities(page, '.lit')).toEqual([1, 2, 5, 6]);
});

test('editing gives a verdict at once, and the copied plan is one that verify reads', async () => {
  const page = await open(SAMPLE_2_TEXT, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.click('#clear');
  await page.click('#city-1');
  for (const _ of [1, 2, 3, 4, 5]) await page.click('#add');
  expect(await page.textContent('#verdict')).toBe('All lit, 410 above the least cost');
  await page.click('#remove');
  await page.click('#remove');
  expect(await page.textContent('#verdict')).toBe('3 cities are dark');

  await page.click('#copy');
  await page.getByText('Copied.').waitFor();
  const input = await page.evaluate(() => navigator.clipboard.readText());
  expect(runJson(['verify', 'examples/sample2.in', '-'], { input })).toMatchObject({ cost: 300, dark: [6, 7, 8] });
  await page.click('#cheapest');
  expect(await page.textContent('#verdict')).toBe('All lit, at the least cost');
});

test('a selected city shows what its lamp reaches and which lamp lights it', async () => {
  const page = await open(SAMPLE_1_TEXT);
  await page.click('#city-2');
  expect(await cities(page, '.reached')).toEqual([1, 2, 3, 4]);
  await page.click('#city-3');
  expect([await cities(page, '.reached'), await cities(page, '.source')]).toEqual([[], [2]]);
  expect(await page.textContent('#city-light')).toBe('It is lit by the lamp at city 2, 1 road away.');
});

test('a dark city is told how far the light stops short of it', async () => {
  const page = await open('5 1 2 3 4 1 1 1 1 1', { plan: '1 1' });
  await page.click('#city-5');
  expect(await page.textContent('#city-light')).toBe('It is dark: the light stops 3 roads short.');
  await page.click('#clear');
  expect(await page.textContent('#city-light')).toBe('It is dark: no lamp is on.');
});

test('the keyboard alone selects, edits, steps, pans, zooms and fits', async () => {
  const page = await open(SAMPLE_1_TEXT);
  // The header's four buttons come before the picture.
  await press(page, ...Array(5).fill('Tab'), 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowRight');
  expect(await cities(page, '.selected')).toEqual([4]);
  await press(page, 'a', 'ArrowUp', 'r');
  expect([await page.inputValue('#plan-text'), await totals(page)]).toEqual(['5 4', [14, 9, 0]]);
  await press(page, ',', ',', '.');
  expect(await totals(page)).toEqual([5, 9, 1]);

  const fitted = await boxOf(page, 1);
  await press(page, 'Shift+ArrowLeft');
  expect((await boxOf(page, 1)).x).toBeGreaterThan(fitted.x);
  await press(page, '+');
  expect((await boxOf(page, 1)).width).toBeGreaterThan(fitted.width);
  await press(page, 'f');
  expect(await boxOf(page, 1)).toEqual(fitted);
});

test('on a phone, in the dark theme, everything is in sight and works by touch', async () => {
  const viewport = { width: 360, height: 680 };
  const page = await open(SAMPLE_2_TEXT, { viewport, hasTouch: true, isMobile: true, colorScheme: 'dark' });
  expect(await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight])).toEqual([360, 680]);
  expect((await styleOf(page, 'main', 'backgroundColor'))[0]).toMatch(/^rgb\(\d\d?, \d\d?, \d\d?\)$/);
  await page.tap('#city-9');
  await page.tap('#add');
  expect(await totals(page)).toEqual([120, 90, 0]);

  const gap = async () => (await boxOf(page, 3)).x - (await boxOf(page, 2)).x;
  const before = await gap();
  const session = await page.context().newCDPSession(page);
  const fingers = (type, spread) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: [-spread, spread].map((x, id) => ({ x: 180 + x, y: 250, id })),
    });
  await fingers('touchStart', 30);
  await fingers('touchMove', 60);
  await expect.poll(gap).toBeGreaterThan(1.5 * before);
});

test.each(['path', 'star', 'random'])('700 cities as a %s fit the window, and labels never overlap', async (shape) => {
  const page = await open(run(['generate', '--shape', shape, '--costs', 'huge']).stdout);
  const [map, tree] = await Promise.all(['#map', '#cities'].map((id) => page.locator(id).boundingBox()));
  for (const side of ['width', 'height']) {
    expect(tree[side]).toBeLessThan(map[side]);
    expect(tree[side]).toBeGreaterThan(map[side] / 2);
  }
  expect(await page.locator('#cities :is(.number, .cost) text').count()).toBeLessThanOrEqual(700);
  const counts = [];
  for (let step = 0; step < 9; step++) {
    counts.push(await countLabels(page));
    await page.click('#zoom-in');
  }
  expect(counts.filter(([, overlapping]) => overlapping > 0)).toEqual([]);
  // At first there is room for the numbers at most, and for the few badges that explain the plan.
  expect(counts[0][0]).toBeLessThanOrEqual(720);
  await page.fill('#city', '700');
  for (const label of ['number', 'cost', 'strength']) expect(await page.isVisible(`#city-700 .${label}`)).toBe(true);
  expect((await countLabels(page))[1]).toBe(0);
});

test('at 60 cities the counts and strengths that are not zero show, and nothing overlaps', async () => {
  const input = run(['generate', '--size', '60', '--shape', 'bushy', '--costs', 'steep']).stdout;
  const page = await open(input, { plan: '30 30 51' });
  const { strengths } = applyRules(parse(input), [
    { end: 30, count: 2 },
    { end: 51, count: 1 },
  ]);
  expect(await page.getAttribute('#map', 'data-detail')).toBe('costs');
  expect(await numbers(page, '#cities .strength')).toEqual(strengths.filter((strength) => strength > 0));
  expect(await texts(page, '#cities .ends')).toEqual(['×2', '×1']);
  expect((await countLabels(page))[1]).toBe(0);
});

test.each([
  ['sample 1', SAMPLE_1_TEXT],
  ['sample 2', SAMPLE_2_TEXT],
])('on a phone, %s shows its costs without a zoom, and nothing overlaps them', async (_, input) => {
  const page = await open(input, { viewport: { width: 360, height: 640 } });
  expect(await numbers(page, '#cities .cost')).toEqual(parse(input).costs);
  expect((await countLabels(page))[1]).toBe(0);
});

test('the wheel zooms about the pointer, even on a tree that is stretched to fit', async () => {
  const page = await open(run(['generate', '--shape', 'random']).stdout);
  const middle = async () => {
    const { x, y, width, height } = await boxOf(page, 500);
    return { x: x + width / 2, y: y + height / 2, width };
  };
  const before = await middle();
  await page.mouse.move(before.x, before.y);
  await page.mouse.wheel(0, -2400);
  await expect.poll(async () => (await middle()).width).toBeGreaterThan(4 * before.width);
  const after = await middle();
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(40);
});

test('an awkward file name stays text', async () => {
  // Windows allows no <, > or " in a file's name.
  const markup = process.platform === 'win32' ? '' : '<img src=x onerror=console.log(1)><!--<script>" ';
  const name = `${markup}$& '&amp; 川.txt`;
  const page = await open(SAMPLE_1_TEXT, { name });
  expect([await page.textContent('#title'), await page.title()]).toEqual([name, `${name} · River Rafting`]);
  expect(await totals(page)).toEqual([9, 9, 0]);
});

test('the latest rafting is painted over the rivers that overlap it, and no earlier step leaves a trace', async () => {
  // The leaves of a large star are stacked, and neighbours in a stack share most of their river.
  const star = `40 ${'1 '.repeat(39)}${'5 '.repeat(40)}`;
  const page = await open(star, { plan: '3 3 2 4 2 3' });
  const flows = (each) =>
    each.$$eval('#flows path', (paths) =>
      paths.map((path) => ({ html: path.outerHTML, isLatest: path.style.stroke !== '' })),
    );
  const sortedHtml = (list) => list.map(({ html }) => html).sort();
  for (const step of [3, 4, 5, 6, 5, 3, 1, 4]) {
    await page.fill('#step', `${step}`);
    const isLatest = (await flows(page)).map((flow) => flow.isLatest);
    expect(isLatest.indexOf(true), `step ${step}`).toBe(isLatest.length - 1);
  }
  const afterStepping = await flows(page);
  await page.waitForURL(/step=4/);
  await page.reload();
  expect(sortedHtml(afterStepping)).toEqual(sortedHtml(await flows(page)));
  await page.click('#clear');
  expect(await flows(page)).toEqual([]);
});

test('a single city is drawn', async () => {
  expect(await totals(await open('1 7'))).toEqual([7, 7, 0]);
});

test("a city's cost is drawn on the city, and not on the river below it", async () => {
  const page = await open(SAMPLE_1_TEXT);
  const [body, cost] = [await boxOf(page, 1), await page.locator('#city-1 .cost').boundingBox()];
  expect(body.y + body.height - cost.y).toBeGreaterThan(cost.height / 3);
});

test('a city that was zoomed to stays in sight when the table takes room from the picture', async () => {
  const page = await open(run(['generate', '--shape', 'deep']).stdout, { viewport: { width: 1000, height: 760 } });
  await page.fill('#city', '690');
  const offCentre = async () => {
    const [map, city] = [await page.locator('#map').boundingBox(), await boxOf(page, 690)];
    return Math.round(city.x - map.x - map.width / 2);
  };
  const before = await offCentre();
  await page.click('#table-section summary');
  await expect.poll(offCentre).toBe(before);
});

const countCitiesInSight = (page) =>
  page.$eval('#map', (map) => {
    const { left, right, top, bottom } = map.getBoundingClientRect();
    const bodies = Array.from(map.querySelectorAll('#cities .body'), (body) => body.getBoundingClientRect());
    return bodies.filter((it) => it.right > left && it.left < right && it.bottom > top && it.top < bottom).length;
  });

test('zooming in by key keeps a city in sight, and the selected city where it is', async () => {
  // In a window of this size, the middle of this tree's picture is empty.
  const input = run(['generate', '--shape', 'deep', '--size', '2000', '--seed', '2']).stdout;
  const page = await open(input, { viewport: { width: 1280, height: 800 } });
  await press(page, ...Array(6).fill('+'));
  expect(await countCitiesInSight(page)).toBeGreaterThan(0);

  await press(page, 'f');
  const { x, y } = await boxOf(page, 700);
  await page.mouse.click(x, y);
  await press(page, ...Array(6).fill('+'));
  const after = await page.locator('.city.selected .body').boundingBox();
  expect(Math.hypot(after.x + after.width / 2 - x, after.y + after.height / 2 - y)).toBeLessThan(10);
});

test('zooming in by the wheel at an empty corner ends with a city in sight', async () => {
  const page = await open(run(['generate', '--shape', 'random']).stdout);
  await page.mouse.move(5, 70);
  await page.mouse.wheel(0, -2400);
  await expect.poll(() => page.getAttribute('#map', 'data-detail')).not.toBe('dots');
  await expect.poll(() => countCitiesInSight(page)).toBeGreaterThan(0);
});
