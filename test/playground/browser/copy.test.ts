// The Copy buttons, where the browser's clipboard API is missing or forbidden.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { PROJECT } from '../../support/command.js';
import { focusedId, PLAYGROUND, playground, press, profile } from '../../support/page.js';

const LINK = '#input=2+1+3+8&plan=2+2&planBy=user&lesson=open&v=1';

/** Pastes into a page of its own, as the page under test may not read the clipboard. */
async function paste(addWindow) {
  const page = await addWindow('data:text/html,<textarea></textarea>');
  await page.focus('textarea');
  await press(page, 'ControlOrMeta+v');
  return page.inputValue('textarea');
}

test.each([
  ['on plain http', 'http://school.test/playground.html', false],
  ["in another site's frame", 'https://school.test/playground.html', true],
])('the link, the plan and a program are copied %s', async (_, address, isFramed) => {
  const { context, addWindow } = await profile();
  // The test answers every request itself, so no server is needed.
  await context.route('**', (route) =>
    route.request().url() === address
      ? route.fulfill({ path: PLAYGROUND })
      : route.fulfill({ contentType: 'text/html', body: `<iframe width=1240 height=720 src="${address}${LINK}">` }),
  );
  const page = await addWindow(isFramed ? 'https://course.test/' : address + LINK);
  const frame = page.frames().at(-1);
  await frame.$$eval('#lesson details', (folds) => folds.map((fold) => fold.setAttribute('open', '')));
  for (const [button, message, text] of [
    ['#copy-link', 'The link is copied.', address + LINK],
    ['#copy', 'Copied.', '2 2'],
    ['.copy-program >> nth=-1', 'The program is copied.', readFileSync(join(PROJECT, 'solutions/full.cpp'), 'utf8')],
  ]) {
    await page.bringToFront();
    await frame.click(button);
    await frame.getByText(message, { exact: true }).waitFor({ state: 'attached' });
    expect(await frame.$eval(button, (element) => element === document.activeElement)).toBe(true);
    expect(await paste(addWindow)).toBe(text);
  }
});

const forbidCopying = (page) =>
  page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject();
    document.execCommand = () => false;
  });

test('where the browser allows no copying, the text shows, selected, until Escape', async () => {
  const page = await playground(LINK);
  await forbidCopying(page);
  await page.click('#copy-link');
  await page.locator('#copy-text').waitFor();
  const selected = await page.$eval(':focus', (box) => box.value.slice(box.selectionStart, box.selectionEnd));
  expect([selected, await page.textContent('#toast-message')]).toEqual([page.url(), '']);
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run({ preload: false }))).violations).toEqual([]);
  await press(page, 'Tab', 'Escape');
  expect([await page.isVisible('#copy-text'), await focusedId(page)]).toEqual([false, 'copy-link']);
});

test('the text to copy by hand has a warning only if it is a link that passes on a guess', async () => {
  const page = await playground('#input=2+1+3+8&plan=2&planBy=user&answer=hidden&v=1');
  await forbidCopying(page);
  const warnings = [];
  for (const id of ['#copy-link', '#copy']) {
    await page.click(id);
    await page.locator('#copy-text').waitFor();
    warnings.push(await page.isVisible('#copy-warning'));
    await page.click('#copy-close');
  }
  expect(warnings).toEqual([true, false]);
});

test('Close closes the text in a sandboxed frame, which may submit no form', async () => {
  const { context, addWindow } = await profile();
  const body = '<iframe sandbox="allow-scripts" width=1240 height=720 src="/playground.html"></iframe>';
  await context.route('**', (route) =>
    route.fulfill(route.request().url().endsWith('.html') ? { path: PLAYGROUND } : { contentType: 'text/html', body }),
  );
  const frame = (await addWindow('http://school.test/')).frames().at(-1);
  await frame.evaluate(() => {
    document.execCommand = () => false;
  });
  await frame.click('#copy-link');
  await frame.click('#copy-dialog button');
  expect(await frame.isVisible('#copy-text')).toBe(false);
});
