// Opens the playground in Chromium, and reads what it shows. Each test file that imports this gets one browser.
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

/** Opens an address. The test fails if the page logs anything, throws, or requests any other file. */
export async function visit(url, options) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 }, locale: 'en-GB', ...options });
  const unexpected = [];
  page.on('console', (message) => unexpected.push(message.text()));
  page.on('pageerror', (error) => unexpected.push(error.message));
  page.on('request', (request) => request.url() !== url.split('#')[0] && unexpected.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(unexpected).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** Several windows of one browser profile, which share its storage. `addWindow` opens one more on an address. */
export async function profile(options) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 760 }, locale: 'en-GB', ...options });
  onTestFinished(() => context.close());
  async function addWindow(url = pathToFileURL(PLAYGROUND).href) {
    const page = await context.newPage();
    await page.goto(url);
    return page;
  }
  return { context, addWindow };
}

export const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

export const PLAYGROUND = join(PROJECT, 'dist/playground.html');
/** Opens the built page, on a link if `fragment` is given. */
export const playground = (fragment = '', options = {}) => visit(pathToFileURL(PLAYGROUND).href + fragment, options);
/** The texts of the input box and the plan box. */
export const boxes = (page) => Promise.all(['#input-text', '#plan-text'].map((id) => page.inputValue(id)));
export const texts = (page, selector) => page.locator(selector).allTextContents();
export const numbers = async (page, selector) => (await texts(page, selector)).map(Number);
/** The numbers of the drawn cities that match a CSS selector, such as '.lit'. */
export const cities = (page, filter) => numbers(page, `#cities .city${filter} .number`);
/** The header's figures: the plan's cost, the least cost, and the number of dark cities. */
export const totals = (page) => numbers(page, '#cost, #least, #dark');
/** A city's rectangle on the screen. */
export const boxOf = (page, city) => page.locator(`#city-${city} .body`).boundingBox();
export const styleOf = (page, selector, property) =>
  page.$$eval(selector, (found, name) => found.map((each) => getComputedStyle(each)[name]), property);

export const focusedId = (page) => page.evaluate(() => document.activeElement.id);

/** Sets the browser's own font size, in pixels. */
export async function setFontSize(page, standard) {
  const session = await page.context().newCDPSession(page);
  await session.send('Page.setFontSizes', { fontSizes: { standard } });
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}
