// When the judge repeats a run. Runs are replaced by a list of results, because a real run is also repeated whenever a
// busy machine stalls the judge, so real runs cannot be counted.
import { expect, test, vi } from 'vitest';
import { programRunner } from '../../src/judge/run/runner.js';
import { folderWith } from '../support/command.js';

const comingRuns = vi.hoisted(() => []);

vi.mock('../../src/judge/run/run.js', () => ({
  Run: class {
    async judge() {
      const [verdict, remark] = comingRuns.shift().split(' ');
      this.wasSuspended = remark === 'stalled';
      return { verdict, stderr: '', hints: [] };
    }
  },
}));

/** Judges one test after another until `runs` are used up, and returns the tests' verdicts. */
async function verdictsAfter(runs) {
  const { signal } = new AbortController();
  const context = { folder: folderWith(), limits: {}, signal, nextPause: () => signal, onNote: () => {} };
  const runner = await programRunner({ command: ['program'] }, context);
  comingRuns.splice(0, comingRuns.length, ...runs);
  const verdicts = [];
  while (comingRuns.length > 0) verdicts.push((await runner({ input: '', expected: '' })).verdict);
  return verdicts;
}

test.each([
  ['a first TLE is confirmed by a second run, and later ones are not', 'TLE, TLE, TLE, AC', 'TLE, TLE, AC'],
  ['a TLE that the second run does not confirm is forgiven, each time', 'TLE, AC, TLE, WA', 'AC, WA'],
  ['other failures are not run again', 'WA, RE, MLE, OLE, AC', 'WA, RE, MLE, OLE, AC'],
  ['a run during which the judge stalled is repeated', 'WA stalled, AC stalled, RE', 'RE'],
])('%s', async (_, runs, verdicts) => {
  expect(await verdictsAfter(runs.split(', '))).toEqual(verdicts.split(', '));
});

test('a machine that stalls in every run still gets a verdict', async () => {
  const verdicts = await verdictsAfter([...Array(100).fill('WA stalled'), 'AC']);
  expect(verdicts[0]).toBe('WA');
});
