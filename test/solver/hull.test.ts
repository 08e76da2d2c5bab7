import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Entries } from '../../src/solver/entries.js';
import { Hull, NO_ENTRY } from '../../src/solver/hull.js';
import { forAll } from '../support/problems.js';

test('an empty hull has no best entry', () => {
  expect(new Hull(1).cheapestToTopUp(5)).toBe(NO_ENTRY);
});

test.each([30, 1e9])('the hull agrees with a scan of all entries while the price falls from %i', (firstPrice) => {
  const step = fc.record({
    gain: fc.integer({ min: 1, max: 4 }),
    cost: fc.nat(8 * firstPrice),
    fall: fc.nat(firstPrice / 10),
  });
  forAll(fc.array(step, { minLength: 1, maxLength: 25, size: 'max' }), 1000, (steps) => {
    const [entries, hull, seen] = [new Entries(), new Hull(steps.length), []];
    let [raftings, price] = [0, firstPrice];
    for (const { gain, cost, fall } of steps) {
      raftings += gain;
      price = Math.max(1, price - fall);
      entries.push(raftings, cost, 0);
      hull.add(entries, seen.push({ raftings, cost }) - 1, price);
      const totals = seen.map((entry) => entry.cost + (raftings - entry.raftings) * price);
      expect(totals[hull.cheapestToTopUp(price)]).toBe(Math.min(...totals));
    }
  });
});
