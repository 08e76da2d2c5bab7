// How the page sits on a screen: what is in sight, what stays in place, and what axe-core makes of it.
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

  test.each(['light', 'dark'])('axe-core finds nothing in the %s theme', async (colorScheme) => {
    const page = await playground('', { locale, colorScheme, viewport: { width: 1280, height: 2000 } });
    await page.evaluate(axe.source);
    const faults = async () => {
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    };
    expect(await faults()).toEqual([]);
    await page.click('#convex');
    for (const summary of await page.locator('details:not(#rules) summary').all()) await summary.click();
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
