// What the browser's Back button, Forward button and reload keep and restore, and the Recent list.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, PROJECT, run } from '../../support/command.js';
import {
  boxes,
  focusedId,
  open,
  PLAYGROUND,
  playground,
  press,
  profile,
  texts,
  totals,
  visit,
} from '../../support/page.js';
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
  ['pasting another plan', (page) => page.fill('#plan-text', '1 2 3')],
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

test('the plan behind Yours is kept after Cheapest, Clear, a reload and new costs, but not with a sample', async () => {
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
  await page.click('#sample-2');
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

async function withOwnWork(page) {
  await page.fill('#input-text', OWN_INPUT);
  await page.fill('#plan-text', '4 3 2');
  return page;
}

test('Back reaches the own input and plan after more generated trees than the browser keeps', async () => {
  const page = await withOwnWork(await playground());
  await page.click('#generator-section summary');
  await page.focus('#size');
  await press(page, ...Array(30).fill('ArrowUp'));
  await page.focus('#generate');
  await press(page, ...Array(55).fill('Enter'));
  expect(await page.inputValue('#size')).toBe('40');
  for (let presses = 0; presses < 20 && (await boxes(page))[0] !== OWN_INPUT; presses++) {
    const before = await boxes(page);
    await page.goBack();
    await expect.poll(() => boxes(page)).not.toEqual(before);
  }
  expect(await boxes(page)).toEqual([OWN_INPUT, '4 3 2']);
});

test('one Back undoes typing another tree over the own one, slips included', async () => {
  const page = await withOwnWork(await playground());
  await page.focus('#input-text');
  await press(page, 'ControlOrMeta+a', ...'3 1 9', 'Backspace', ...'1 5 6 7');
  await page.goBack();
  await expect.poll(() => boxes(page)).toEqual([OWN_INPUT, '4 3 2']);
});

test('the page says that it kept what the generator replaced, and one press brings that back', async () => {
  const page = await withOwnWork(await playground());
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.click('#generator-section summary');
  await page.fill('#size', '7');
  await page.click('#generate');
  expect(await page.textContent('#toast-message')).toBe('What you wrote is kept under “Your recent inputs and plans”.');
  await page.click('#undo');
  expect(await boxes(page)).toEqual([OWN_INPUT, '4 3 2']);
});

test('the Recent list outlasts the page, shows markup as text, and can be emptied', async () => {
  const page = await withOwnWork(await playground());
  await page.fill('#input-text', '<img src=x> 2 1');
  await page.goto('about:blank');
  await page.goto(pathToFileURL(PLAYGROUND).href);
  await page.click('#recent-toggle');
  await expect.poll(() => page.textContent('#recent li')).toBe('<img src=x> 2 1Plan: 4 3 2');
  await page.click('#recent li:nth-child(2) button');
  expect(await boxes(page)).toEqual([OWN_INPUT, '4 3 2']);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.click('#forget');
  await page.click('#undo');
  expect(await page.locator('#recent li').count()).toBe(1);
  await page.click('#forget');
  await page.reload();
  expect([await page.locator('#recent li').count(), await boxes(page)]).toEqual([0, [OWN_INPUT, '4 3 2']]);
});

const storedEntries = (page) =>
  page.evaluate(() =>
    Object.values(localStorage)
      .flatMap((text) => JSON.parse(text).map(({ input }) => input))
      .sort(),
  );

test('two open windows have both stored their work, and neither writes it back once the storage is cleared', async () => {
  const { addWindow } = await profile();
  const [first, second] = [await addWindow(), await addWindow()];
  await first.fill('#input-text', '1 7');
  await expect.poll(() => second.textContent('#recent')).toBe('1 7');
  await second.fill('#input-text', '1 8');
  await expect.poll(() => storedEntries(first)).toEqual(['1 7', '1 8']);

  await second.evaluate(() => localStorage.clear());
  await expect.poll(() => first.textContent('#recent')).toBe('');
  await first.reload();
  await second.goto('about:blank');
  expect([await storedEntries(first), await first.inputValue('#input-text')]).toEqual([[], '1 7']);
});

test('three windows that open their links at the same moment, and are then closed, all keep their inputs', async () => {
  const { addWindow } = await profile();
  const inputs = ['2 1 1 7', '2 1 2 7', '2 1 3 7'];
  const windows = await Promise.all(inputs.map(() => addWindow('about:blank')));
  const linkTo = (input) => `${pathToFileURL(PLAYGROUND).href}#${new URLSearchParams({ input, v: '1' })}`;
  await Promise.all(windows.map((page, index) => page.goto(linkTo(inputs[index])).then(() => page.close())));
  const later = await addWindow();
  await expect.poll(async () => (await texts(later, '#recent li')).sort()).toEqual(inputs);
});

test('with a full storage, the page says that it cannot store the work, and still brings it back', async () => {
  const page = await playground();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => {
    for (let length = 2 ** 23; length >= 1; length /= 2) {
      try {
        localStorage.setItem(`${length}`, 'x'.repeat(length));
      } catch {}
    }
  });
  await withOwnWork(page);
  expect(await page.textContent('#toast.shown')).toContain('cannot store');
  await page.click('#sample-2');
  for (const id of ['#toast-message', '#recent-hint']) expect(await page.textContent(id)).toContain('cannot store');
  await page.click('#undo');
  expect([await boxes(page), await focusedId(page)]).toEqual([[OWN_INPUT, '4 3 2'], 'map']);
});

test('a double click on a Recent entry opens that entry', async () => {
  const page = await playground();
  for (const input of ['1 7', '2 1 8 8', '3 1 1 9 9 9']) await page.fill('#input-text', input);
  await page.click('#recent-toggle');
  await page.getByRole('button', { name: '1 7' }).dblclick();
  expect((await boxes(page))[0]).toBe('1 7');
});

test("a reload tells the user's own generated tree from one that came in a link, and keeps a hidden guess", async () => {
  const coach = await playground();
  await coach.click('#generator-section summary');
  await coach.click('#generate');
  const student = await playground(new URL(coach.url()).hash);
  for (const page of [coach, student]) {
    await page.click('#hide-answer');
    await page.reload();
    await page.click('#sample-2');
  }
  expect([await coach.textContent('#recent-count'), await student.textContent('#recent-count')]).toEqual(['', '(1)']);

  await coach.fill('#plan-text', '6 6');
  await coach.click('#clear');
  await coach.reload();
  expect([coach.url().includes('yours'), await isYoursOffered(coach)]).toEqual([false, true]);
});

test('after `view` writes the page again, a reload shows the new plan, and Back the old state', async () => {
  const cwd = folderWith({ 'in.txt': SAMPLE_2_TEXT });
  const view = (plan) => {
    writeFileSync(join(cwd, 'plan'), plan);
    expect(run(['view', 'in.txt', 'plan'], { cwd }).status).toBe(0);
  };
  const shown = async () => [await page.inputValue('#plan-text'), await page.inputValue('#city')];
  view('6 6');
  const page = await visit(pathToFileURL(join(cwd, 'in.html')).href);
  await page.click('#city-3');
  view('9 9 9');
  await page.reload();
  expect(await shown()).toEqual(['9 9 9', '']);
  expect(await page.textContent('#link-message')).toContain('has been written again');
  await page.reload();
  expect([await shown(), await page.textContent('#link-message')]).toEqual([['9 9 9', ''], '']);
  await page.goBack();
  await expect.poll(shown).toEqual(['6 6', '3']);
});

test("after a visit to another page, the generator's form says what Generate makes", async () => {
  const page = await playground();
  await page.click('#generator-section summary');
  await page.selectOption('#shape', 'star');
  await page.fill('#size', '70');
  await page.click('#generate');
  await page.click('#sample-2');
  await page.goto('about:blank');
  await page.goBack();
  await page.$eval('#generator-section', (section) => section.setAttribute('open', ''));
  const form = [await page.inputValue('#shape'), await page.inputValue('#size')];
  await page.click('#generate');
  expect(await page.textContent('#generated-command')).toMatch(new RegExp(`--shape ${form[0]} .*--size ${form[1]} `));
});

test('a broken link that is reloaded keeps a hidden answer hidden, and stays in the address', async () => {
  const page = await playground();
  await page.click('#hide-answer');
  await page.goto(`${page.url().split('#')[0]}#input=2+1`);
  await page.getByText('cut short').waitFor();
  await page.reload();
  expect([await page.textContent('#least'), (await boxes(page))[1]]).toEqual(['?', '']);
  expect(new URL(page.url()).hash).toBe('#input=2+1');
});
