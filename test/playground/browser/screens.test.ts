// How the page sits on a screen: what is in sight, what stays in place, and what axe-core reports.
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { parse } from '../../../src/index.js';
import { run } from '../../support/command.js';
import { boxOf, numbers, open, playground, press, setFontSize, styleOf } from '../../support/page.js';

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
const SMALL_PHONES = [
  { width: 390, height: 664 },
  { width: 360, height: 560 },
  { width: 750, height: 340 },
];
const inset = ({ x, y, width, height }) => ({ x: x + 1, y: y + 1, width: width - 2, height: height - 2 });
const placeOf = (page, selector) => page.locator(selector).boundingBox();
const isInside = (inner, outer) =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

/** Runs in the page. The costs whose digits are painted, and that a row's heading or the frame's edge cuts through. */
function cutNumbers() {
  return Array.from(document.querySelectorAll('#table button, #offers td')).flatMap((cell) => {
    const digits = document.createRange();
    digits.selectNodeContents(cell);
    const { left, right } = digits.getBoundingClientRect();
    const edges = [cell.closest('tr').cells[0], cell.closest('.frame')].map((it) => it.getBoundingClientRect().right);
    const isPainted = getComputedStyle(cell).webkitTextFillColor !== 'rgba(0, 0, 0, 0)';
    return isPainted && edges.some((edge) => left + 1 < edge && edge < right - 1) ? [cell.textContent] : [];
  });
}

describe.each(LOCALES)('in %s', (locale) => {
  test.each(SCREENS)(
    'at $width × $height the rules and five levels of a tree show, also under a message',
    async (viewport) => {
      const page = await playground('#cut', { locale, viewport });
      expect((await placeOf(page, '#map')).height).toBeGreaterThanOrEqual(5 * 36);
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
        expect(isInside(inset(await placeOf(page, part)), frame), part).toBe(true);
      }
      const map = await placeOf(page, '#map');
      expect([isInside(frame, screen), isInside(map, screen)]).toEqual([true, true]);
      expect(map.height).toBeGreaterThan(150);
      expect(frame.height).toBeGreaterThan(100);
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

  test('on a phone with 24 px text, the header holds totals of ten digits', async () => {
    const page = await playground(FIVE_LEVELS, { locale, viewport: SMALL_PHONES[0] });
    await setFontSize(page, 24);
    await expect.poll(() => styleOf(page, 'html', 'fontSize')).toEqual(['24px']);
    const header = await placeOf(page, 'header');
    for (const id of ['#least', '#dark', '#verdict', '#language']) {
      expect(isInside(await placeOf(page, id), header), id).toBe(true);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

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
    await page.click('#sample-2');
    await page.fill('#plan-text', '6');
    await page.click('#hide-answer');
    await page.click('#lesson-toggle');
    await page.$$eval('#lesson details', (folds) => folds.map((fold) => fold.setAttribute('open', '')));
    expect(await faults()).toEqual([]);
    await page.setViewportSize({ width: 390, height: 4000 });
    await page.locator('[data-lesson="covering"] #lesson-return').waitFor();
    expect(await faults()).toEqual([]);
  });

  test.each(SMALL_PHONES)(
    'at $width × $height every example shows its costs, with the table open too',
    async (viewport) => {
      const page = await playground('', { locale, viewport });
      for (const hasTable of [false, true]) {
        if (hasTable) await page.click('#table-section summary');
        for (const id of ['#sample-1', '#sample-2', '#greedy', '#convex', '#overflow']) {
          await page.click(id);
          const { costs } = parse(await page.inputValue('#input-text'));
          await expect.poll(() => numbers(page, '#cities .cost'), { message: id }).toEqual(costs);
          expect(isInside(await placeOf(page, '#map'), { x: 0, y: 0, ...viewport }), id).toBe(true);
        }
      }
    },
  );

  test.each(SMALL_PHONES)(
    'at $width × $height an error shows beside its field, and both are in sight',
    async (viewport) => {
      const page = await playground('', { locale, viewport });
      await page.click('#generator-section summary');
      for (const [field, text, message] of [
        ['#size', '5000', '#generator-message'],
        ['#input-text', '3 1', '#input-message'],
        ['#plan-text', '2 x', '#plan-message'],
      ]) {
        await page.fill(field, text);
        if (field === '#size') await press(page, 'Enter');
        const firstLine = { ...(await placeOf(page, message)), height: 16 };
        const panel = await placeOf(page, 'aside');
        for (const place of [firstLine, await placeOf(page, field)])
          expect(isInside(inset(place), panel), field).toBe(true);
      }
    },
  );

  test.each([...SMALL_PHONES, { width: 640, height: 280 }, { width: 1366, height: 650 }])(
    "at $width × $height a tall table's cell, its sum and the offer that it takes are in sight, and no number is cut",
    async (viewport) => {
      const input = encodeURIComponent(run(['generate', '--size', '30', '--shape', 'deep', '--seed', '1']).stdout);
      for (const chosen of ['18+18', '14+9']) {
        const page = await playground(`#input=${input}&city=1&cell=${chosen}&v=1`, { locale, viewport });
        const parts = { '[aria-pressed=true]': '#table-frame', '#cell-sum': '#table-body', '.taken': '#offers-frame' };
        for (const [part, frame] of Object.entries(parts)) {
          const rooms = [await placeOf(page, frame), await placeOf(page, '#table-body'), { x: 0, y: 0, ...viewport }];
          const place = inset(await placeOf(page, part));
          expect(
            rooms.filter((room) => !isInside(place, room)),
            part,
          ).toEqual([]);
        }
        expect((await placeOf(page, '#table-frame')).height).toBeGreaterThan(80);
        for (const pixels of [0, -13, -29]) {
          await page.$eval('#table-frame', (frame, by) => frame.scrollBy(by, 0), pixels);
          await expect.poll(() => page.evaluate(cutNumbers)).toEqual([]);
        }
      }
    },
  );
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

test("the text, the table and the picture's labels follow the browser's font size", async () => {
  const page = await playground('#input=2+1+3+8&city=1&table=open&lesson=open&v=1', {
    viewport: { width: 1700, height: 2000 },
  });
  const sizes = async () => {
    const parts = ['#verdict', '#rules li', '#input-text', '#table td', '#lesson-text p'];
    const fonts = await Promise.all(parts.map(async (part) => (await styleOf(page, part, 'fontSize'))[0]));
    return [...fonts.map(Number.parseFloat), (await boxOf(page, 1)).width];
  };
  const before = await sizes();
  await setFontSize(page, 20);
  const factors = async () => (await sizes()).map((size, index) => (size / before[index]).toFixed(2));
  await expect.poll(factors).toEqual(Array(6).fill('1.25'));
});

test('on a projector the table is large, and one of five levels and ten digits still shows whole', async () => {
  const page = await playground(`${FIVE_LEVELS}&table=open&city=1`, { viewport: { width: 1920, height: 1080 } });
  expect(Number.parseFloat((await styleOf(page, '#table td', 'fontSize'))[0])).toBeGreaterThanOrEqual(20);
  expect(isInside(await placeOf(page, '#table'), await placeOf(page, '#table-frame'))).toBe(true);
});

test('on a phone with the table open, each button that replaces the input or the plan shows the picture', async () => {
  const [viewport] = SMALL_PHONES;
  const page = await playground('#input=2+1+3+8&plan=2&city=1&table=open&v=1', { viewport });
  await page.click('#generator-section summary');
  for (const id of ['#given', '#convex', '#cheapest', '#clear', '#generate']) {
    await page.evaluate(() => window.scrollTo(0, 9999));
    await page.click(id);
    expect(isInside(await placeOf(page, '#map'), { x: 0, y: 0, ...viewport }), id).toBe(true);
  }
});

test('with 24 px text and the table open, the focus is still in sight after Enter on an example', async () => {
  const viewport = { width: 1366, height: 650 };
  const page = await playground('#input=2+1+3+8&city=1&table=open&v=1', { viewport });
  await setFontSize(page, 24);
  await expect.poll(() => styleOf(page, 'html', 'fontSize')).toEqual(['24px']);
  await page.press('#greedy', 'Enter');
  for (const part of [':focus', '#example-note']) {
    expect(isInside(await placeOf(page, part), { x: 0, y: 0, ...viewport }), part).toBe(true);
  }
});

test.each([
  [{ width: 390, height: 664 }, ['#sample-1', '#recent-toggle', '#forget']],
  [{ width: 640, height: 280 }, ['#convex', '#copy-link']],
])('at %o with the table open, the toast is on the screen after %j, and after scrolling', async (viewport, ids) => {
  const page = await playground('#input=2+1+3+8&table=open&v=1', { viewport });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  for (const id of ids) await page.click(id);
  const isOnScreen = async () => isInside(await placeOf(page, '#toast.shown'), { x: 0, y: 0, ...viewport });
  await expect.poll(isOnScreen).toBe(true);
  for (const top of [0, 9999]) {
    await page.evaluate((y) => window.scrollTo(0, y), top);
    await expect.poll(isOnScreen).toBe(true);
  }
});

test.each(LOCALES)("in %s, a phone shows the page's name whole, or not at all in large text", async (locale) => {
  const page = await playground('', { locale, viewport: { width: 390, height: 664 } });
  expect(await styleOf(page, 'h1 span', 'opacity')).toEqual(['1']);
  await setFontSize(page, 24);
  await expect.poll(() => styleOf(page, 'h1 span', 'opacity')).toEqual(['0']);
});
