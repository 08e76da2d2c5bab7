import { expect, test } from 'vitest';
import { mustStop } from '../../src/judge/run/time-limit.js';

test.each([
  [0.5, 2],
  [2, 5],
  [30, 61],
])('with a limit of %d s, a program that uses no CPU time is stopped after %d s, and no sooner', (limit, stop) => {
  expect(mustStop({ wallSeconds: stop, cpuSeconds: 0 }, limit)).toBe(false);
  expect(mustStop({ wallSeconds: stop + 0.01, cpuSeconds: 0 }, limit)).toBe(true);
});

test.each([
  ['both times are over', 2.01, 2.01, true],
  ['a busy machine has put only wall time over', 4.9, 2, false],
  ['several threads have put only CPU time over', 2, 7, false],
  ['wall time is over, and CPU time is not measured', 2.01, undefined, true],
  ['wall time is at the limit, and CPU time is not measured', 2, undefined, false],
])('a limit of 2 s, when %s', (_, wallSeconds, cpuSeconds, isStopped) => {
  expect(mustStop({ wallSeconds, cpuSeconds }, 2)).toBe(isStopped);
});
