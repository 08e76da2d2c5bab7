// The main path, and the places of the labels, in WebKit (which every iPhone uses) and in Firefox.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { PROJECT } from '../../support/command.js';
import { SAMPLE_2_TEXT } from '../../support/problems.js';
import { BROWSERS, isInstalled, startBrowser } from './webdriver.js';

const PAGE = pathToFileURL(join(PROJECT, 'dist/playground.html')).href;

for (const name of Object.keys(BROWSERS)) {
  describe.skipIf(!isInstalled(name))(`in ${name}`, () => {
    let browser: Awaited<ReturnType<typeof startBrowser>>;
    beforeAll(async () => {
      browser = await startBrowser(name);
      await browser.resize(1240, 900);
    });
    afterAll(() => browser?.close());

    async function open(fragment) {
      await browser.goto('about:blank');
      await browser.goto(PAGE + fragment);
    }
    /** Waits for the text of an element, or the value of a field. */
    const expectText = (id) =>
      expect.poll(() =>
        browser.evaluate((name) => {
          const element = document.getElementById(name);
          return element.tagName === 'TEXTAREA' ? element.value : element.textContent;
        }, id),
      );

    test('a student reads the task, tries a sample, and gets their plan back after Generate and a reload', async () => {
      await open('#statement');
      await expectText('lesson-text').toContain('Sample Input 2');
      await browser.click('[data-opening="try"][data-input^="9"]');
      await expectText('input-text').toBe(SAMPLE_2_TEXT);
      await browser.type('#plan-text', '6 6 9 9');
      await expectText('verdict').toBe('All lit, 30 above the least cost');

      await browser.click('#generator-section summary');
      await browser.click('#generate');
      await expectText('input-text').toMatch(/^10\n/);
      await browser.goBack();
      await expectText('plan-text').toBe('6 6 9 9');
      await browser.reload();
      await expectText('cost').toBe('120');

      await browser.click('#table-section summary');
      await browser.click('#table tbody tr:nth-child(4) td:last-child button');
      await expectText('cell-sum').toBe('table[3][3] = 90: 90 from the children.');
      await browser.click('#hide-answer');
      await expectText('least').toBe('?');
    });

    test('on a narrow screen, an attempt outlasts Back and Forward, and is kept if a link replaces it', async () => {
      await browser.resize(700, 900);
      onTestFinished(() => browser.resize(1240, 900));
      await open('#statement');
      await browser.click('[data-opening="try"][data-input^="9"]');
      await browser.click('#add');
      await browser.goBack();
      await expectText('lesson-return').toBe('Return to your input and plan');
      await browser.evaluate(() => history.forward());
      await expectText('lesson-return').toBe('');
      await expectText('plan-text').toBe('1');
      await browser.goto(`${PAGE}#input=1+7&v=1`);
      await expectText('toast-message').toContain('is kept');
    });

    test('every label is in the middle of its plate, and every number in the middle of its city', async () => {
      await open(`#input=${encodeURIComponent(SAMPLE_2_TEXT)}&plan=6+6+9&v=1`);
      await expectText('cost').toBe('90');
      const offsets = await browser.evaluate(() =>
        Array.from(document.querySelectorAll('#cities text'), (text) => {
          const plate = text.previousElementSibling ?? text.closest('.city').querySelector('.body');
          const [inner, outer] = [text, plate].map((element) => element.getBoundingClientRect());
          const across = inner.x + inner.width / 2 - outer.x - outer.width / 2;
          const down = inner.y + inner.height / 2 - outer.y - outer.height / 2;
          return Math.hypot(across, down) / outer.height;
        }),
      );
      // Each of the nine cities has a number, a cost and a strength, and raftings end at two of them.
      expect(offsets).toHaveLength(29);
      expect(Math.max(...offsets)).toBeLessThan(0.1);
    });
  });
}
