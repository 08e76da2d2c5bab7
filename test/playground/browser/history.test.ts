// What the browser's Back button, Forward button and reload keep and restore.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../../support/command.js';
import { boxes, open, playground, totals } from '../../support/page.js';
import { SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../../support/problems.js';

const OWN_INPUT = 'my test\n4\n1 2 2\n7 7 3 9\n';
const doubleClick = (id) => (page) => page.dblclick(id);
const isYoursOffered = async (page) => (await page.getAttribute('#given', 'aria-disabled')) === 'false';

test.each([
  ['a sample', doubleClick('#sample-2')],
  ['a wrong turn', doubleClick('#greedy')],
  ['Generate', (page) => page.click('#generate')],
  ['another shape', (page) => page.selectOption('#shape', 'star')],
  ['Clear', doubleClick('#clear')],
  ['Cheapest', doubleClick('#cheapest')],
  ['a file', (page) => page.setInputFiles('#file', join(PROJECT, 'examples/sample2.in'))],
  ['typing another tree', (page) => page.fill('#input-text', SAMPLE_2_TEXT)],
])('one Back undoes %s and restores even a mistyped plan, and Forward redoes it', async (_, act) => {
  const page = await playground();
  await page.click('#generator-section summary');
  await page.fill('#input-text', OWN_INPUT);
  await page.fill('#plan-text', '4, 4');
  await page.fill('#plan-text', '4, 4, oops');
  await act(page);
  await expect.poll(async () => (await boxes(page))[1]).not.toContain('oops');
  const after = await boxes(page);
  await page.goBack();
  await expect.poll(() => boxes(page)).toEqual([OWN_INPUT, '4, 4, oops']);
  expect((await totals(page))[0]).toBe(18);
  await page.goForward();
  await expect.poll(() => boxes(page)).toEqual(after);
});

test('Back returns to what a stored page opened on, and typing adds nothing to the history', async () => {
  const page = await open(SAMPLE_1_TEXT, { plan: '3 3' });
  await page.click('#sample-2');
  await page.locator('#plan-text').pressSequentially(' 1 2 ');
  await page.goBack();
  await expect.poll(() => boxes(page)).toEqual([SAMPLE_1_TEXT, '3 3']);
});

test('the plan behind Yours is kept after Cheapest, Clear, a reload and new costs, but not after another tree', async () => {
  const page = await playground();
  expect(await isYoursOffered(page)).toBe(false);
  await page.fill('#plan-text', '3 3');
  await page.click('#cheapest');
  await page.click('#clear');
  await page.reload();
  expect((await boxes(page))[1]).toBe('');
  await page.fill('#input-text', '5 1 2 2 4 1 1 50 1 1');
  await page.click('#given');
  expect([(await boxes(page))[1], (await totals(page))[0]]).toEqual(['3 3', 100]);
  await page.fill('#input-text', '5 1 1 1 1 1 1 50 1 1');
  expect(await isYoursOffered(page)).toBe(false);
  await page.reload();
  expect(await isYoursOffered(page)).toBe(false);
});

test('stepping changes the address only once the user pauses, and a reload then keeps the step', async () => {
  const page = await open(SAMPLE_2_TEXT);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const fragment = () => page.evaluate(() => location.hash);
  await page.click('#back');
  await page.click('#back');
  expect(await fragment()).toBe('');
  await page.clock.runFor(10_000);
  expect(await fragment()).toContain('&step=1&');
  await page.reload();
  expect(await page.inputValue('#step')).toBe('1');
});

test('a version 1 link with an empty plan opens', async () => {
  expect(await totals(await playground('#input=2+1+3+8&plan=%5B%5D&v=1'))).toEqual([0, 6, 2]);
});
