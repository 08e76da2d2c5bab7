// How the page sits on a screen: what is in sight, what stays in place, and what axe-core reports.
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { run } from '../../support/command.js';
import { boxOf, open, playground } from '../../support/page.js';

const SCREENS = [
  [1280, 760],
  [360, 680],
  [640, 360],
  [568, 300],
].map(([width, height]) => ({ width, height }));
const LOCALES = ['en-GB', 'ja-JP'];
const FIVE_LEVELS = `#input=9+1+1+2+3+4+5+6+7${'+1000000000'.repeat(9)}&v=1`;
const PHONES = [
  { width: 360, height: 640 },
  { width: 640, height: 360 },
];
const placeOf = (page, selector) => page.locator(selector).boundingBox();
const isInside = (inner, outer) =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

describe.each(LOCALES)('in %s', (locale) => {
  test.each(SCREENS)(
    'at $width × $height the rules and 200 px of tree show, also under a message',
    async (viewport) => {
      const page = await playground('#cut', { locale, viewport });
      expect((await placeOf(page, '#map')).height).toBeGreaterThanOrEqual(200);
      expect(isInside(await placeOf(page, '#rules'), { x: 0, y: 0, ...viewport })).toBe(true);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    },
  );

  test.each(SCREENS.slice(0, 3))('at $width × $height no button moves when it is pressed', async (viewport) => {
    const page = await playground('', { locale, viewport });
    await page.click('#generator-section summary');
    const ids = 'add remove cheapest given clear back forward play sample-2 greedy overflow generate language';
    for (const id of ids.split(' ')) {
      await page.fill('#city', '2');
      await page.fill('#plan-text', '2 5 x');
      await page.fill('#input-text', '3 1');
      await page.locator(`#${id}`).scrollIntoViewIfNeeded();
      const before = await placeOf(page, `#${id}`);
      await page.mouse.click(before.x + 9, before.y + 9);
      expect(await placeOf(page, `#${id}`), id).toEqual(before);
    }
  });

  // A browser's own bars leave about 650 of the screen's 768 pixels.
  test.each([768, 650])(
    'at 1366 × %i a table of five levels and ten digits shows whole, with the tree',
    async (height) => {
      const viewport = { width: 1366, height };
      const page = await playground(FIVE_LEVELS, { locale, viewport });
      await page.click('#table-section summary');
      expect(await page.textContent('#table tr:last-child td:last-child')).toBe('5000000000');
      const table = await placeOf(page, '#table');
      for (const room of [
        await placeOf(page, '#table-frame'),
        await placeOf(page, '#table-body'),
        { x: 0, y: 0, ...viewport },
      ]) {
        expect(isInside(table, room)).toBe(true);
      }
      await expect.poll(async () => isInside(await placeOf(page, '#cities'), await placeOf(page, '#map'))).toBe(true);
      expect(isInside(await placeOf(page, '#map'), { x: 0, y: 0, width: table.x, height })).toBe(true);
    },
  );

  test.each([{ width: 1366, height: 768 }, ...PHONES])(
    'at $width × $height a large table scrolls under its headings, beside or below the tree',
    async (viewport) => {
      const page = await open(run(['generate', '--size', '30', '--shape', 'path']).stdout, { locale, viewport });
      await page.click('#table-section summary');
      await page.click('#table tr:last-child td:last-child button');
      const [screen, frame] = [{ x: 0, y: 0, ...viewport }, await placeOf(page, '#table-frame')];
      for (const part of ['[aria-pressed=true]', '#table thead th:last-child', '#table tbody tr:last-child th']) {
        const { x, y, width, height } = await placeOf(page, part);
        expect(isInside({ x: x + 1, y: y + 1, width: width - 2, height: height - 2 }, frame), part).toBe(true);
      }
      const map = await placeOf(page, '#map');
      expect([isInside(frame, screen), isInside(map, screen)]).toEqual([true, true]);
      expect(Math.min(frame.height, map.height)).toBeGreaterThan(150);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    },
  );

  test.each([{ width: 1366, height: 768 }, { width: 1024, height: 768 }, ...PHONES])(
    "at $width × $height with the table open, the step's text is whole and the picture's buttons are in one row",
    async (viewport) => {
      const page = await playground(`${FIVE_LEVELS}&table=open&city=1`, { locale, viewport });
      expect(await page.$eval('#step-text', (text) => text.scrollWidth - text.clientWidth)).toBe(0);
      const tops = await page.$$eval('nav button', (buttons) => buttons.map((button) => button.offsetTop));
      expect(new Set(tops).size).toBe(1);
    },
  );

  test.each(PHONES)(
    "at $width × $height an example's note appears in sight, and disappears when the plan changes",
    async (viewport) => {
      const page = await playground('', { locale, viewport });
      for (const id of ['#greedy', '#convex', '#overflow']) {
        await page.click(id);
        expect(await page.textContent('#example-note')).not.toBe('');
        expect(isInside(await placeOf(page, '#example-note'), { x: 0, y: 0, ...viewport }), id).toBe(true);
        await page.fill('#plan-text', '1');
        expect(await page.textContent('#example-note')).toBe('');
      }
    },
  );

  test.each(['light', 'dark'])('axe-core finds nothing in the %s theme', async (colorScheme) => {
    const page = await playground('', { locale, colorScheme, viewport: { width: 1280, height: 4000 } });
    await page.evaluate(axe.source);
    const faults = async () => {
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    };
    expect(await faults()).toEqual([]);
    for (const summary of await page.locator('details:not(#rules) summary').all()) await summary.click();
    await page.click('#generate');
    await page.fill('#city', '99');
    expect(await faults()).toEqual([]);
    await page.click('#convex');
    await page.click('#city-1');
    expect(await faults()).toEqual([]);
    await page.click('#table tr:last-child td:last-child button');
    await page.fill('#input-text', '3 1');
    expect(await faults()).toEqual([]);
  });
});

test.each(['path', 'deep', 'combs', 'random', 'star'])(
  'on any screen, city 1 of a large %s is labelled',
  async (shape) => {
    const input = run(['generate', '--shape', shape]).stdout;
    for (const viewport of SCREENS.slice(0, 3)) {
      const page = await open(input, { viewport });
      const [map, city] = [await placeOf(page, '#map'), await boxOf(page, 1)];
      const label = (await placeOf(page, '#source')) ?? (await placeOf(page, '#city-1 .number'));
      expect([isInside(label, map), isInside(city, map)]).toEqual([true, true]);
      expect(Math.abs(label.x + label.width / 2 - city.x - city.width / 2)).toBeLessThan(2);
    }
  },
);

test('a folded tree has an arrow at each turn and in each column, and on every river once there is room', async () => {
  const page = await open(run(['generate', '--shape', 'path']).stdout);
  const arrows = async () => (await page.getAttribute('#arrows', 'd')).split('Z').length - 1;
  const columns = await page.$$eval(
    '#cities .city',
    (all) => new Set(all.map((city) => city.transform.baseVal[0].matrix.e)).size,
  );
  // The last column may be too short for one.
  expect([2 * columns - 2, 2 * columns - 1]).toContain(await arrows());
  await page.fill('#city', '350');
  expect(await arrows()).toBe(699);
  await page.click('#sample-1');
  expect(await arrows()).toBe(0);
});
