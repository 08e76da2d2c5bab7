import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { JAPANESE as JAPANESE_TEXTS } from '../../../src/playground/translations/japanese.js';
import { PROJECT } from '../../support/command.js';
import { playground } from '../../support/page.js';

const JAPANESE = { locale: 'ja-JP' };
const langOf = (page) => page.getAttribute('html', 'lang');

/** The English words anywhere on the page, except for the names that stay as they are in the command and the editorial. */
async function englishWords(page) {
  const text = await page.evaluate(() => {
    const copy = document.body.cloneNode(true);
    const attributes = Array.from(copy.querySelectorAll('*')).flatMap((element) =>
      ['aria-label', 'title', 'label', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
    );
    for (const element of copy.querySelectorAll('script, code, kbd, #language')) element.remove();
    for (const option of copy.querySelectorAll('option')) option.text = option.text.replace(/^\w+: /, '');
    return [document.title, copy.textContent, ...attributes].join(' ');
  });
  return (
    text.replace(/light|table|JOI|AtCoder|JSON|river-rafting|"(end|count|raftings)"/g, '').match(/[a-z]{3,}/gi) ?? []
  );
}

test.each([
  ['ja-JP', 'ja', 'ルール'],
  ['en-US', 'en', 'Rules'],
  ['fr-FR', 'en', 'Rules'],
])('a browser in %s gets the page in %s', async (locale, lang, rules) => {
  const page = await playground('', { locale });
  expect([await langOf(page), await page.textContent('#rules summary')]).toEqual([lang, rules]);
  expect(await page.locator('[data-text]:empty').count()).toBe(0);
  expect(await page.innerHTML('aside')).not.toContain('undefined');
});

test('the language button translates every message, keeps the chosen cell, and is remembered after a reload', async () => {
  const page = await playground();
  await page.click('#city-2');
  await page.click('#table-section summary');
  await page.click('#table tr:last-child td:last-child button');
  await page.fill('#input-text', '3\n1 0\n5 5 5');
  expect((await englishWords(page)).length).toBeGreaterThan(100);
  await page.click('#language');
  expect(await englishWords(page)).toEqual([]);
  expect(await page.textContent('#input-message')).toBe(
    '2 行目 3 文字目：P_2 が 0 ですが、街の番号は 1 から始まります。親の番号を 0 から数えていませんか？',
  );
  expect(await page.isVisible('#offers')).toBe(true);
  await page.reload();
  expect([await langOf(page), await page.getAttribute('#language', 'lang')]).toEqual(['ja', 'en']);
});

test('every kind of bad input or plan has a message of its own in Japanese', async () => {
  const page = await playground('', JAPANESE);
  const mistakes = {
    input: [
      '',
      '例',
      '例\n2 1',
      '2 1 ? 1',
      '2 1 1.5 1',
      '0',
      '9999999',
      '2 1 0 1',
      '2 -1 1 1',
      '2 2 1 1',
      '2 1 1 1 ?',
    ].concat('2 1 1 1 1', '2 1 1 1\n1', '2 1 1,000 1', `2001${' 1'.repeat(4001)}`),
    plan: ['例', '9', '1 ?', '{', '{"a"', '{}', '{"raftings":[[]]}', '{"raftings":[7]}', '[{"end":1,"count":{}}]'],
  };
  for (const [box, list] of Object.entries(mistakes)) {
    const messages = new Set();
    for (const text of list) {
      await page.fill(`#${box}-text`, text);
      messages.add(await page.textContent(`#${box}-message.bad`));
      expect(await englishWords(page), text).toEqual([]);
    }
    expect(messages.size).toBe(list.length);
    await page.click('#sample-1');
  }
});

test.each(['#input=2+1', '#input=1+7&v=2', '#input=1&v=1', '#input=1+7&plan=2&v=1'])(
  'the broken link %s is explained in Japanese',
  async (fragment) => {
    const page = await playground(fragment, JAPANESE);
    expect(await page.textContent('#link-message')).toContain('このリンクは開けません');
    expect(await englishWords(page)).toEqual([]);
  },
);

test("the page's Japanese texts are not bundled into the command or the library", () => {
  const text = JAPANESE_TEXTS.errors.askSmallN;
  // A bundler may write the text as it is, or as escapes.
  const escaped = text.replace(/[^ -~]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).toUpperCase()}`);
  const holdsText = (code) => code.includes(text) || code.includes(escaped);
  const dist = join(PROJECT, 'dist');
  const files = readdirSync(dist, { recursive: true }).filter(
    (name) => /\.(c?js|html)$/.test(name) && holdsText(readFileSync(join(dist, name), 'utf8')),
  );
  expect(files).toEqual(['playground.html']);
});
