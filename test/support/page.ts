import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from './browser.js';
import { folderWith, PROJECT, run } from './command.js';

const browser = await launchBrowser();
afterAll(() => browser.close());

/** Opens the page that `view` writes for an input. */
export async function open(input, { name = 'input.txt', plan, ...options } = {}) {
  const cwd = folderWith({ [name]: input, plan: plan ?? '' });
  expect(run(['view', name, ...(plan ? ['plan'] : []), '-o', 'page.html'], { cwd }).status).toBe(0);
  return visit(pathToFileURL(join(cwd, 'page.html')).href, options);
}

/** The test fails if the page logs an error or asks for anything but itself. */
export async function visit(url, options) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 }, locale: 'en-GB', ...options });
  const noise = [];
  page.on('console', (message) => noise.push(message.text()));
  page.on('pageerror', (error) => noise.push(error.message));
  page.on('request', (request) => request.url() !== url.split('#')[0] && noise.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(noise).toEqual([]);
  });
  await page.goto(url);
  return page;
}

export const PLAYGROUND = join(PROJECT, 'dist/playground.html');
export const playground = (fragment = '', options = {}) => visit(pathToFileURL(PLAYGROUND).href + fragment, options);
export const boxes = (page) => Promise.all(['#input-text', '#plan-text'].map((id) => page.inputValue(id)));
export const texts = (page, selector) => page.locator(selector).allTextContents();
export const numbers = async (page, selector) => (await texts(page, selector)).map(Number);
export const cities = (page, filter) => numbers(page, `#cities .city${filter} .number`);
export const totals = (page) => numbers(page, '#cost, #least, #dark');
export const boxOf = (page, city) => page.locator(`#city-${city} .body`).boundingBox();
export const styleOf = (page, selector, property) =>
  page.$$eval(selector, (found, name) => found.map((each) => getComputedStyle(each)[name]), property);

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}
