// The boxes, files, the generator, the examples, links and Play.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COST_PATTERNS } from '../../../src/generate/cost-patterns.js';
import { NEEDLES } from '../../../src/generate/needles/needles.js';
import { SHAPES } from '../../../src/generate/shapes.js';
import { generate, parse } from '../../../src/index.js';
import { PROJECT, run } from '../../support/command.js';
import { boxes, cities, open, PLAYGROUND, playground, press, totals, visit } from '../../support/page.js';
import { SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../../support/problems.js';

async function drop(page, selector, bytes) {
  const dataTransfer = await page.evaluateHandle((list) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(list)], 'dropped.txt'));
    return transfer;
  }, Array.from(bytes));
  await page.dispatchEvent(selector, 'drop', { dataTransfer });
}

test('it is one small file that opens on sample 1', async () => {
  expect(statSync(PLAYGROUND).size).toBeLessThan(500_000);
  const page = await playground();
  expect([await boxes(page), await totals(page)]).toEqual([
    [SAMPLE_1_TEXT, '2 5'],
    [9, 9, 0],
  ]);
});

test('a pasted input is solved, and read as the command reads it', async () => {
  const page = await playground('', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    `入力例 2\r\n${SAMPLE_2_TEXT.replaceAll(' ', '\u3000')}`,
  );
  await page.focus('#input-text');
  await press(page, 'ControlOrMeta+a', 'ControlOrMeta+v');
  expect([await totals(page), (await cities(page, '.lit')).length]).toEqual([[90, 90, 0], 9]);
  expect(await page.textContent('#input-message')).toContain('Skipped line 1 as a heading');
});

test('a dropped file is an input in any encoding, or a plan if it lands on that box', async () => {
  const page = await playground();
  await drop(page, '#map', Buffer.from(`\ufeff${SAMPLE_2_TEXT.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect.poll(() => totals(page)).toEqual([90, 90, 0]);
  await drop(page, '#plan-text', Buffer.from('\x82\x55\x81\x406', 'latin1'));
  await expect.poll(() => totals(page)).toEqual([60, 90, 1]);
  await page.setInputFiles('#file', join(PROJECT, 'examples/sample1.in'));
  await expect.poll(() => totals(page)).toEqual([9, 9, 0]);
});

test("a mistake gets the command's message, and the last good picture stays", async () => {
  const page = await playground();
  const input = '3\n1 0\n5 5 5';
  await page.fill('#input-text', input);
  const reason = run([], { input }).stderr.replace('river-rafting: stdin:2:3: ', '').trim();
  expect(await page.textContent('#input-message')).toBe(`line 2, column 3: ${reason}`);
  await page.fill('#input-text', run(['generate', '--size', '2001']).stdout);
  expect(await page.textContent('#input-message')).toContain('use the river-rafting command');
  expect(await totals(page)).toEqual([9, 9, 0]);
  await page.click('#sample-2');
  expect([await page.textContent('#input-message'), await totals(page)]).toEqual(['', [90, 90, 0]]);
});

test('the generator gives the bytes of the command', async () => {
  const page = await playground();
  await page.click('#generator-section summary');
  await page.selectOption('#shape', 'chains');
  await page.selectOption('#costs', 'bargains');
  await page.fill('#size', '90');
  await page.fill('#seed', '4294967295');
  await page.click('#generate');
  const flags = ['generate', '--size', '90', '--seed', '4294967295'];
  expect((await boxes(page))[0]).toBe(run([...flags, '--shape', 'chains', '--costs', 'bargains']).stdout);
  await page.selectOption('#shape', 'needle-split');
  expect((await boxes(page))[0]).toBe(run([...flags, '--needle', 'split']).stdout);
});

test('every shape, needle and cost pattern makes what generate makes of that name', async () => {
  const page = await playground();
  await page.click('#generator-section summary');
  await page.fill('#size', '60');
  const choose = async (group, name, options) => {
    const option = page.locator(`${group} option`).getByText(new RegExp(`^${name}: .`));
    await page.selectOption(group === '#costs' ? group : '#shape', await option.getAttribute('value'));
    expect(parse((await boxes(page))[0]), name).toEqual(generate({ size: 60, ...options }));
  };
  for (const needle of Object.keys(NEEDLES)) await choose('#needles', needle, { needle });
  for (const shape of Object.keys(SHAPES)) await choose('#shapes', shape, { shape, costs: 'small' });
  const shape = await page.inputValue('#shape');
  for (const costs of Object.keys(COST_PATTERNS)) await choose('#costs', costs, { shape, costs });
});

test.each([
  ['random', 'size', '', 'Size must be a whole number from 1 to 2000.'],
  ['random', 'size', '2.5', 'Size must be a whole number from 1 to 2000.'],
  ['random', 'size', '999999999', 'Size must be a whole number from 1 to 2000.'],
  ['needle-hub', 'size', '5', 'Size must be a whole number from 20 to 700.'],
  ['random', 'seed', '', 'Seed must be a whole number from 0 to 4294967295.'],
  ['random', 'seed', '-1', 'Seed must be a whole number from 0 to 4294967295.'],
])('for %s, a %s of "%s" gets its range, and the input stays', async (shape, field, text, message) => {
  const page = await playground();
  await page.click('#generator-section summary');
  await page.selectOption('#shape', shape);
  const before = await boxes(page);
  await page.fill(`#${field}`, text);
  await page.click('#generate');
  await page.click('#map');
  expect([await page.textContent('#generator-message'), await boxes(page)]).toEqual([message, before]);
});

test("the wrong turns are the editorial's, and open on the wrong method's plan", async () => {
  const editorial = readFileSync(join(PROJECT, 'docs/editorial.md'), 'utf8');
  const page = await playground();
  for (const [id, paid, least] of [
    ['#greedy', 5, 4],
    ['#convex', 10, 8],
    ['#overflow', 3e9, 3e9],
  ]) {
    await page.click(id);
    expect(editorial).toContain(`text\n${(await boxes(page))[0]}`);
    expect(await totals(page)).toEqual([paid, least, 0]);
    await page.click('#cheapest');
    expect(await totals(page)).toEqual([least, least, 0]);
  }
});

test.each([
  ['#input-text', '3 1', 'The input has a mistake', SAMPLE_1_TEXT],
  ['#input-text', '', 'The input has a mistake', SAMPLE_2_TEXT],
  ['#plan-text', '2 5 x', 'The plan has a mistake', '2 5'],
])('the header is not green while %s holds "%s"', async (box, text, warning, corrected) => {
  const page = await playground();
  const verdict = async () => [await page.textContent('#verdict'), await page.getAttribute('#verdict', 'class')];
  await page.fill(box, text);
  await page.click('#city-2');
  expect(await verdict()).toEqual([warning, 'bad']);
  await page.reload();
  expect(await verdict()).toEqual([warning, 'bad']);
  await page.fill(box, corrected);
  expect(await verdict()).toEqual(['All lit, at the least cost', 'best']);
});

test('an edited plan is read as verify reads it, and is not lost', async () => {
  const page = await open(SAMPLE_2_TEXT);
  await page.fill('#plan-text', '{"raftings": [{"end": 6, "count": 2}]}');
  expect(await totals(page)).toEqual([60, 90, 1]);
  await page.fill('#plan-text', '6, 10');
  await page.click('#city-3');
  expect(await page.textContent('#plan-message')).toMatch(/^line 1, column 4: rafting 2 ends at 10/);
  expect([(await boxes(page))[1], await totals(page)]).toEqual(['6, 10', [60, 90, 1]]);
  await page.click('#cheapest');
  await page.click('#given');
  expect(await totals(page)).toEqual([60, 90, 1]);
});

test('the address holds both boxes, even with a mistake, and opens the same in another page', async () => {
  const page = await open(SAMPLE_1_TEXT);
  await page.fill('#input-text', `My test & 100% #1\n${SAMPLE_2_TEXT}`);
  await page.fill('#plan-text', '[6, 6]');
  await page.fill('#plan-text', '[6, 6, x]');
  await page.waitForURL(/typedPlan/);
  for (const other of [await playground(new URL(page.url()).hash), await visit(page.url())]) {
    expect([await boxes(other), await totals(other)]).toEqual([await boxes(page), [60, 90, 1]]);
    expect([await other.textContent('#title'), other.url().split('#')[1]]).toEqual(['', page.url().split('#')[1]]);
  }
});

test('a link of version 1 opens, also in a page that is open already', async () => {
  const page = await playground('#input=2%0A1%0A3+8%0A&plan=2&v=1');
  expect(await totals(page)).toEqual([8, 6, 0]);
  await page.evaluate(() => location.assign('#input=1+7&v=1'));
  await expect.poll(() => totals(page)).toEqual([7, 7, 0]);
});

test.each([
  ['#input=2%0A1%0A3+8', 'cut short'],
  ['#%E0%A4%A', 'not a link to this playground'],
  ['#input=1+7&v=2', 'version "2"'],
  ['#input=1+<img src=x onerror=console.log(1)>&v=1', 'its input has a mistake'],
  [`#input=2001${'+1'.repeat(4001)}&v=1`, 'its input has a mistake'],
  ['#input=5+1+2+2+4+10+4+8+9+5&plan={"raftings":[{"end":1,"count":1e99}]}&v=1', 'its plan has a mistake'],
])('a broken link gets a message, and sample 1 (%#)', async (fragment, message) => {
  const page = await playground(fragment);
  expect(await page.textContent('#link-message.bad')).toContain(message);
  expect(await page.textContent('#verdict.bad')).toBe('The link cannot be opened');
  expect([await totals(page), await page.locator('img').count()]).toEqual([[9, 9, 0], 0]);
});

test('play makes the raftings one by one, and can be paused', async () => {
  const page = await playground();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.click('#play');
  expect(await totals(page)).toEqual([0, 9, 5]);
  await page.clock.runFor(800);
  await page.click('#play');
  await page.clock.runFor(5000);
  expect(await totals(page)).toEqual([4, 9, 3]);
  await press(page, 'p');
  await page.clock.runFor(5000);
  expect([await totals(page), await page.textContent('#play')]).toEqual([[9, 9, 0], 'Play']);
});

test('the keyboard alone reaches every box, and typing there triggers no shortcut', async () => {
  const page = await playground();
  const tabTo = async (id) => {
    for (let tabs = 0; tabs < 30 && (await page.evaluate(() => document.activeElement.id)) !== id; tabs++)
      await press(page, 'Tab');
    expect(await page.evaluate(() => document.activeElement.id)).toBe(id);
  };
  const picture = async () => [await page.innerHTML('#world'), await page.textContent('#play')];
  await tabTo('map');
  await press(page, 'ArrowDown');
  await tabTo('input-text');
  const before = await picture();
  await press(page, 'ControlOrMeta+Home', 'a', 'r', 'p', 'f', ',', '.', '+', '-', 'Enter', 'ArrowDown', 'Escape');
  expect([(await boxes(page))[0], await picture()]).toEqual([`arpf,.+-\n${SAMPLE_1_TEXT}`, before]);

  await press(page, 'Shift+Tab', 'Enter');
  await tabTo('shape');
  await press(page, 'p');
  expect([await page.inputValue('#shape'), await page.textContent('#play')]).toEqual(['path', 'Play']);
  await tabTo('plan-text');
  await press(page, 'ControlOrMeta+a', '1', '0', ',');
  expect((await totals(page))[2]).toBe(0);
});

test.each([
  ['the box', async () => await playground('#input=9+1+1+1+2+5+5+5+3+9+9+9+9+9+9+9+9+9&v=1'), true],
  ['a link', () => playground('#input=9+1+1+1+2+5+5+5+3+9+9+9+9+9+9+9+9+9&plan=9+6+9&v=1'), false],
  ['`view`', () => open(SAMPLE_2_TEXT, { plan: '9 6 9' }), false],
])('the plan 9 6 9 from %s plays in that order', async (_, openPage, isTyped) => {
  const page = await openPage();
  if (isTyped) await page.fill('#plan-text', '9 6 9');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.click('#play');
  for (const [index, end] of [9, 6, 9].entries()) {
    await page.clock.runFor(700);
    expect(await page.textContent('#step-text')).toBe(`Rafting ${index + 1} of 3, to city ${end}`);
  }
});

test('the City field says what is wrong with a text that is no city, and keeps that text', async () => {
  const page = await open(SAMPLE_2_TEXT);
  for (const text of ['99', '0', '2.5', '1e']) {
    await page.fill('#city', '');
    await page.locator('#city').pressSequentially(text);
    expect(await page.textContent('#city-cost.bad'), text).toContain('from 1 to 9');
    expect([await cities(page, '.selected'), await page.getAttribute('#add', 'aria-disabled')]).toEqual([[], 'true']);
  }
  await press(page, 'Backspace');
  expect([await page.locator('#city-cost.bad').count(), await cities(page, '.selected')]).toEqual([0, [1]]);
});

test('each press of Generate gives a new tree and shows its seed, and Back returns to both', async () => {
  const page = await playground();
  await page.click('#generator-section summary');
  const shown = async () => [await page.inputValue('#seed'), (await boxes(page))[0]];
  const presses = [];
  for (const _ of [1, 2, 3]) {
    await page.click('#generate');
    const [seed, input] = await shown();
    const command = await page.textContent('#generated-command');
    expect(command).toContain(`--seed ${seed}`);
    expect(run(command.split(' ').slice(1)).stdout).toBe(input);
    presses.push([seed, input]);
  }
  expect(new Set(presses.map(([, input]) => input.split('\n')[1])).size).toBe(3);
  await page.goBack();
  await expect.poll(shown).toEqual(presses[1]);
  await page.click('#sample-1');
  expect(await page.isVisible('#generated')).toBe(false);
});

test('a file with too many cities gets a message, and the input in the box still works', async () => {
  const page = await open(SAMPLE_2_TEXT);
  const buffer = Buffer.from(run(['generate', '--size', '10000']).stdout);
  await page.setInputFiles('#file', { name: 'big.txt', mimeType: 'text/plain', buffer });
  await expect.poll(() => page.textContent('#input-message')).toMatch(/^"big.txt" was not opened: .*not 10000/);
  await page.fill('#plan-text', '6 6 9');
  expect([await page.textContent('#verdict'), await page.textContent('#input-message')]).toEqual([
    'All lit, at the least cost',
    '',
  ]);
});

test('after a click on the slider, its arrow keys step, and the other keys still work', async () => {
  const page = await playground();
  await page.click('#step');
  await press(page, 'End', 'ArrowLeft', ',');
  expect([await page.inputValue('#step'), await cities(page, '.selected')]).toEqual(['0', []]);
});

test.each(['#city', '#size', '#seed'])('the wheel over %s scrolls the panel, and leaves the number', async (id) => {
  const page = await playground('', { viewport: { width: 1280, height: 520 } });
  await page.click('#generator-section summary');
  await page.fill(id, '3');
  await page.click(id, { position: { x: 9, y: 9 } });
  const scrolled = () => page.$eval('aside', (panel) => panel.scrollTop);
  await page.$eval('aside', (panel) => panel.scrollBy(0, 5));
  const before = await scrolled();
  await page.mouse.wheel(0, -100);
  await expect.poll(scrolled).toBeLessThan(before);
  expect(await page.inputValue(id)).toBe('3');
});
