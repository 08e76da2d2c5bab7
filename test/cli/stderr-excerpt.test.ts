// A report shows only some lines of a long standard error, and says how many it leaves out.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { excerptOfStderr } from '../../src/cli/format/stderr-excerpt.js';
import { ErrorExcerpt } from '../../src/judge/run/error-excerpt.js';

function excerptOf(text, chunkBytes = 4096) {
  const [bytes, kept] = [Buffer.from(text), new ErrorExcerpt()];
  for (let start = 0; start < bytes.length; start += chunkBytes) kept.add(bytes.subarray(start, start + chunkBytes));
  return excerptOfStderr(kept.result());
}

test('the lines that are shown and those that are counted add up to the whole, each in its place', () => {
  const widths = fc.array(fc.oneof(fc.nat(30), fc.nat(400), fc.nat(5000)), {
    minLength: 1,
    maxLength: 300,
    size: 'max',
  });
  fc.assert(
    fc.property(widths, fc.nat(400), fc.boolean(), (lineWidths, crashLine, hasLastLineEnd) => {
      // Each line ends in its number, which is kept however the line is shortened.
      const lines = lineWidths.map(
        (width, index) => `${index === crashLine ? 'panic: ' : ''}<${index}>${'x'.repeat(width)}<${index}>`,
      );
      let next = 0;
      for (const shown of excerptOf(lines.join('\n') + (hasLastLineEnd ? '\n' : ''))) {
        const missing = /^… (\d+) lines? left out$/.exec(shown);
        if (missing) expect(Number(missing[1])).toBeGreaterThan(0);
        else for (const [, index] of shown.matchAll(/<(\d+)>/g)) expect(Number(index)).toBe(next);
        next += missing ? Number(missing[1]) : 1;
      }
      expect(next).toBe(lines.length);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('16 lines are shown whole, and of 17 the middle one is left out', () => {
  const lines = Array.from({ length: 17 }, (_, index) => `line ${index}`);
  expect(excerptOf(lines.slice(1).join('\n'))).toEqual(lines.slice(1));
  expect(excerptOf(lines.join('\n'))).toEqual(lines.with(8, '… 1 line left out'));
});
