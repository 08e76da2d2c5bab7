import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { programRunner } from '../../src/judge/run/runner.js';
import { folderWith } from '../support/command.js';
import { IS_WINDOWS } from '../support/judging.js';

// The program is the Unix command `yes`.
test.skipIf(IS_WINDOWS)("the outcomes of a program that prints for ever do not keep the program's output", async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const heldMegabytes = () => {
    collectGarbage();
    return process.memoryUsage().heapUsed / 2 ** 20;
  };
  const { signal } = new AbortController();
  const limits = { seconds: 30, megabytes: 1024 };
  const context = {
    folder: folderWith(),
    limits,
    stack: { wrap: (command) => command },
    signal,
    nextPause: () => signal,
    onNote: () => {},
  };
  const runner = await programRunner({ command: ['yes', '1234567890'.repeat(20)] }, context);
  const [before, outcomes] = [heldMegabytes(), []];
  while (outcomes.length < 20) outcomes.push(await runner({ input: '', expected: '9' }));
  // Each run printed 1 MiB before it was stopped.
  expect(heldMegabytes() - before).toBeLessThan(10);
  expect(outcomes.map(({ verdict }) => verdict)).toEqual(Array(20).fill('OLE'));
});
