import { expect, test } from 'vitest';
import { escapeControls, escapeLookalikes, formatRuns } from '../../src/task/quote.js';

test('control, invisible and text-direction characters are escaped, and other text is kept', () => {
  expect(escapeControls('a\n\x1b\u200b\u202e\u2028\ud800')).toBe('a\\n\\u{1b}\\u{200b}\\u{202e}\\u{2028}\\u{d800}');
  expect(escapeControls('川下り\u3000🚣 é')).toBe('川下り\u3000🚣 é');
});

test('escapeLookalikes also escapes the characters that only look like a space', () => {
  expect(escapeLookalikes('1 2\u00a03\u30004')).toBe('1 2\\u{a0}3\\u{3000}4');
});

test.each([
  [[], ''],
  [[4], '4'],
  [[1, 2, 4], '1, 2, 4'],
  [[1, 2, 3, 5, 7, 8, 9, 10], '1-3, 5, 7-10'],
])('the numbers %j are listed as %j', (numbers, text) => {
  expect(formatRuns(numbers)).toBe(text);
});
