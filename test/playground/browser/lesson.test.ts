// The lesson in the page, the hidden answer, and the button that copies the link.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROJECT } from '../../support/command.js';
import { boxes, boxOf, cities, PHONE, playground, press, texts, totals } from '../../support/page.js';
import { SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../../support/problems.js';

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const unfoldAll = (page) =>
  page.$$eval('#lesson details', (folds) => folds.map((fold) => fold.setAttribute('open', '')));
const lettersOf = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');

describe.each([
  ['en-GB', 'docs/editorial.md', 'Tonight the valley holds a festival', 'knapsack'],
  ['ja-JP', 'docs/editorial.ja.md', '今夜、この谷では祭りが開かれる', 'ナップサック'],
])('in %s', (locale, editorialPath, story, spoiler) => {
  test('the statement shows at once, and each hint and the editorial only when asked for', async () => {
    const page = await playground('', { locale, ...PHONE });
    await page.tap('#lesson-toggle');
    const visible = () => page.innerText('#lesson-text');
    expect(await visible()).toContain(story);
    expect(await visible()).toContain('3 × 30 = 90');
    for (const hint of [0, 1, 2, 3]) {
      expect(await visible()).not.toMatch(new RegExp(`${spoiler}|DP|O\\(N`));
      await page.locator('#lesson-hints summary').nth(hint).tap();
    }
    expect(await visible()).toContain(spoiler);
    expect(await visible()).not.toMatch(/DP|O\(N/);
  });

  test("it has every line of the editorial's Markdown from the hints on, and every program that those link to", async () => {
    const page = await playground('#statement', { locale, ...PHONE });
    await unfoldAll(page);
    const shown = await page.innerText('#lesson-text');
    const markdown = read(editorialPath).replace(/^[\s\S]*?(?=<details>)/, '');
    const lines = markdown.replace(/\]\([^)]*\)|<\/?(details|summary)>|```.*/g, '').split('\n');
    const letters = lettersOf(shown);
    expect(lines.filter((line) => !letters.includes(lettersOf(line)))).toEqual([]);
    expect((await texts(page, '#lesson :is(p, li)')).join()).not.toMatch(/\*\*|\\le|\]\(\w+\.md/);

    const programs = markdown.match(/solutions\/[\w.]+/g).map(read);
    expect(programs).toHaveLength(6);
    expect(await texts(page, '.program pre')).toEqual(programs);
    expect(await page.locator('.program .copy-program').count()).toBe(6);
    const cutBlocks = await page.$$eval('#lesson-text, #lesson-text pre', (blocks) =>
      blocks.filter((block) => block.scrollWidth > block.clientWidth).map((block) => block.textContent),
    );
    expect(cutBlocks).toEqual([]);
    expect((await texts(page, '#lesson :is(p, li)')).join()).not.toMatch(/docs\/|playground|プレイグラウンド/);
  });

  test('the only links are to the contest, and the page says that it is unofficial', async () => {
    const page = await playground('#statement', { locale });
    const links = await page.$$eval('a', (all) => all.map(({ href, target }) => `${target} ${href}`));
    expect(links).toEqual(Array(2).fill('_blank https://atcoder.jp/contests/joi2026sf'));
    expect(await page.innerText('#about')).toMatch(/JOI.*2025\/2026.*(unofficial|非公式)/);
  });

  test('on a phone, one press opens each input in the picture, and Back returns to the same line', async () => {
    const page = await playground('#statement', { locale, ...PHONE });
    await unfoldAll(page);
    const results = [];
    for (const button of await page.locator('#lesson button[data-input]').all()) {
      await button.scrollIntoViewIfNeeded();
      const place = await button.boundingBox();
      await button.tap();
      expect([await page.isVisible('#lesson'), await page.isVisible('#city-1')]).toEqual([false, true]);
      results.push([...(await totals(page)).slice(0, 2), await page.isVisible('#table')]);
      await page.goBack();
      await expect.poll(() => button.boundingBox()).toEqual(place);
    }
    const samples = [9, 90].flatMap((least) => [0, least].map((cost) => [cost, least, false]));
    expect(results).toEqual([...samples, [9, 9, true], [5, 4, false], [10, 8, false], [3e9, 3e9, false]]);
  });
});

describe('on a phone', () => {
  const lessonAndBoxes = async (page) => [await page.isVisible('#lesson'), ...(await boxes(page))];

  test.each([
    ['Close', (page) => page.tap('#lesson-close')],
    ['the button at the foot of the lesson', (page) => page.getByText('自分の入力とプランに戻る').tap()],
    ['Try it by hand', (page) => page.dblclick('[data-opening="try"][data-input^="9"]')],
    ['Forward', (page) => page.goForward()],
    ['another Back', (page) => page.goBack()],
    ['a reload and Forward', (page) => page.reload().then(() => page.goForward())],
  ])('a student tries a sample, goes Back to read, and finds the attempt again after %s', async (_, leaveLesson) => {
    const page = await playground('', { locale: 'ja-JP', ...PHONE });
    await page.tap('#lesson-toggle');
    await page.tap('[data-opening="try"][data-input^="9"]');
    for (const id of ['#city-3', '#add', '#city-4', '#add']) await page.tap(id);
    await page.goBack();
    await expect.poll(() => lessonAndBoxes(page)).toEqual([true, SAMPLE_2_TEXT, '3 4']);
    await leaveLesson(page);
    await expect.poll(() => lessonAndBoxes(page)).toEqual([false, SAMPLE_2_TEXT, '3 4']);
  });

  test('Back to the statement that a link opened leaves the raftings', async () => {
    const page = await playground('#statement', PHONE);
    for (const id of ['#lesson-close', '#city-3', '#add']) await page.tap(id);
    await page.goBack();
    await expect.poll(() => lessonAndBoxes(page)).toEqual([true, SAMPLE_1_TEXT, '2 5 3']);
  });

  test("a coach's link to the lesson shows the way to its input, also after Try it by hand and Back", async () => {
    const coach = await playground('#statement');
    await coach.fill('#input-text', '2 1 3 8');
    expect(await coach.isVisible('#lesson-return')).toBe(false);
    const page = await playground(new URL(coach.url()).hash, PHONE);
    const button = page.getByRole('button', { name: 'Show the input that came with this link' });
    const { y, height } = await button.boundingBox();
    expect(y + height).toBeLessThanOrEqual(PHONE.viewport.height);

    await page.tap('[data-opening="try"][data-input^="9"]');
    expect(await page.textContent('#toast-message')).toContain('is kept');
    await page.goBack();
    await page.goBack();
    await button.tap();
    expect([await lessonAndBoxes(page), await cities(page, '')]).toEqual([
      [false, '2 1 3 8', '1 1'],
      [1, 2],
    ]);
  });
});

test('on a laptop the lesson stays beside the picture, and keeps its open hints in the other language', async () => {
  const page = await playground();
  await page.click('#lesson-toggle');
  await page.click('[data-opening="try"][data-input^="9"]');
  await page.click('#add');
  expect([await boxes(page), await page.isVisible('#lesson')]).toEqual([[SAMPLE_2_TEXT, '1'], true]);
  await page.click('#to-hints');
  await press(page, 'Tab', 'Tab', 'Enter', 'ArrowDown');
  expect(await cities(page, '.selected')).toEqual([1]);
  await page.click('#language');
  expect(await texts(page, '#lesson-hints details[open] summary')).toEqual(['ヒント 2']);
  await page.click('#lesson-close');
  expect(await page.evaluate(() => document.activeElement.id)).toBe('lesson-toggle');
});

test('the lesson keeps its paragraph in the other language, and when the phone is turned', async () => {
  const page = await playground('#statement', PHONE);
  await unfoldAll(page);
  const blocks = () =>
    page.$$eval('#lesson-text :is(h2, h3, h4, p, li, pre, summary, figure, tr):not(div.hint *)', (all) =>
      all.map(({ tagName }) => tagName),
    );
  const inEnglish = await blocks();
  const paragraph = page.locator('#lesson-text p', { hasText: '12,870' });
  const isAtTop = async () => {
    const [{ y, height }, text] = [await paragraph.boundingBox(), await page.locator('#lesson-text').boundingBox()];
    return y < text.y && text.y < y + height;
  };
  await paragraph.evaluate(async (element) => {
    element.scrollIntoView();
    element.closest('#lesson-text').scrollBy(0, 30);
    await new Promise(requestAnimationFrame);
  });
  await page.tap('#language');
  expect([await isAtTop(), await blocks()]).toEqual([true, inEnglish]);
  // Safari has no scroll anchoring, with which Chromium would keep the place by itself.
  await page.addStyleTag({ content: '* { overflow-anchor: none }' });
  await page.setViewportSize({ width: 664, height: 390 });
  await expect.poll(isAtTop).toBe(true);
});

test('an input that the lesson opens again is in sight, though the picture had been moved away from it', async () => {
  const page = await playground('', PHONE);
  const fitted = await boxOf(page, 1);
  await press(page, ...Array(6).fill('Shift+ArrowLeft'));
  await page.tap('#lesson-toggle');
  await page.tap('[data-opening="try"][data-input^="5"]');
  expect(await boxOf(page, 1)).toEqual(fitted);
});

test("while the answer is hidden, the statement folds each sample's output and explanation", async () => {
  const page = await playground('#input=2+1+3+8&answer=hidden&lesson=open&v=1');
  const answersShown = () =>
    page.locator('#lesson-statement h3:visible', { hasText: /^(Sample Output|出力例)/ }).count();
  expect(await page.innerText('#lesson-statement')).not.toContain('= 90');
  expect(await answersShown()).toBe(0);
  await page.click('#language');
  expect(await answersShown()).toBe(0);
  await page.click('.sample-answer summary');
  await page.click('#language');
  expect(await answersShown()).toBe(1);
  await page.click('#hide-answer');
  expect(await answersShown()).toBe(2);
  await page.click('#hide-answer');
  expect(await answersShown()).toBe(0);
});

test('hiding the answer again while the lesson is closed folds an output that was unfolded', async () => {
  const page = await playground('#input=2+1+3+8&answer=hidden&lesson=open&v=1');
  await page.click('.sample-answer summary');
  for (const id of ['#lesson-close', '#hide-answer', '#hide-answer', '#lesson-toggle']) await page.click(id);
  expect(await page.locator('.sample-answer[open]').count()).toBe(0);
});

test('a program never wraps inside a decrement, on a phone of any width', async () => {
  const page = await playground('#statement', PHONE);
  await unfoldAll(page);
  const brokenAt = await page.$$eval('.program pre', (programs) => {
    const program = programs.find(({ textContent }) => textContent.includes('city--'));
    const walker = document.createTreeWalker(program, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.data.includes('city--'));
    const range = new Range();
    range.setStart(walker.currentNode, walker.currentNode.data.indexOf('city--'));
    range.setEnd(walker.currentNode, range.startOffset + 'city--'.length);
    return Array.from({ length: 40 }, (_, index) => 280 + 4 * index).filter((width) => {
      program.style.width = `${width}px`;
      return range.getClientRects().length > 1;
    });
  });
  expect(brokenAt).toEqual([]);
});

test('while the lesson covers the picture, no key changes the plan', async () => {
  const page = await playground('#input=2+1+3+8&plan=2&city=1&lesson=open&v=1', PHONE);
  await press(page, 'a');
  expect((await boxes(page))[1]).toBe('2');
});

test("a copied link keeps the answer hidden, and nothing in that link's page shows it", async () => {
  const coach = await playground('#input=3+1+1+4321+9000+9000&table=open&city=1&cell=2+2&v=1', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  expect(await coach.innerText('body')).toContain('8642');
  await coach.click('#hide-answer');
  await coach.click('#copy-link');
  await coach.getByText('The link is copied.').waitFor();
  const link = await coach.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(coach.url());

  const student = await playground(new URL(link).hash);
  for (const page of [coach, student]) {
    expect(await page.innerText('body')).not.toContain('8642');
    expect([await page.textContent('#least'), (await boxes(page))[1], await cities(page, '.lit')]).toEqual([
      '?',
      '',
      [],
    ]);
  }
  await student.click('#show-answer');
  expect([await totals(student), await student.isVisible('#table')]).toEqual([[8642, 8642, 0], true]);
});

test('Hide the answer takes an edited cheapest plan away, and a link that then holds a guess says so', async () => {
  const page = await playground('', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const toast = () => page.innerText('#toast-message');
  for (const id of ['#city-5', '#remove', '#add', '#hide-answer']) await page.click(id);
  expect([await cities(page, '.lit'), await toast()]).toEqual([[], expect.stringContaining('Press Yours')]);
  expect(page.url()).not.toContain('2+5');
  await page.click('#copy-link');
  await expect.poll(toast).toContain('The link is copied.');
  expect(await toast()).not.toContain('this plan');

  await page.fill('#plan-text', '4 4');
  await page.click('#copy-link');
  await expect.poll(toast).toContain('The link shows this plan');
  const student = await playground(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash);
  expect([(await boxes(student))[1], await student.textContent('#least')]).toEqual(['4 4', '?']);
});

test('Back does not give away a hidden answer, and neither does a reload after it', async () => {
  const page = await playground();
  await page.click('#sample-2');
  await page.click('#hide-answer');
  await page.goBack();
  await expect.poll(() => boxes(page)).toEqual([SAMPLE_1_TEXT, '']);
  await page.reload();
  expect(await page.textContent('#least')).toBe('?');
});
