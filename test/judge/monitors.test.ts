// How much CPU time each system's monitor reports. Each test waits for a state and then measures once, so the speed of
// the machine does not matter.
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LINUX } from '../../src/judge/systems/linux.js';
import { UNIX } from '../../src/judge/systems/unix.js';
import { folderWith } from '../support/command.js';
import { burnCpu, IS_LINUX, IS_WINDOWS } from '../support/judging.js';

// Only Linux has /proc.
test.runIf(IS_LINUX).each([
  ['is still running', `${burnCpu(0.3, 'console.log(); setInterval(() => {}, 1000)')}; :`],
  ['has finished', `${burnCpu(0.3)}; echo; exec sleep 600`],
])('on Linux, CPU time includes that of a child that %s', async (_, script) => {
  const monitor = LINUX.newMonitor();
  const program = LINUX.start(['sh', '-c', script], {});
  onTestFinished(() => LINUX.kill(program));
  await once(program.stdout, 'data');
  // /proc rounds both user and system time down to hundredths.
  expect((await monitor.measure(program.pid)).cpuSeconds).toBeGreaterThanOrEqual(0.28);
});

// The stand-in for ps is a shell script, which Windows cannot run.
test.skipIf(IS_WINDOWS)("on macOS, usage is the sum of the lines that ps prints for the program's group", async () => {
  const lines = [' 70 1000 0:01.50', ' 71 5000 9:00.00', ' 70 24 2:03,25', ' 70 0 1:00:00'];
  const folder = folderWith({ ps: `#!/bin/sh\necho '${lines.join('\n')}'\n` });
  chmodSync(join(folder, 'ps'), 0o755);
  vi.stubEnv('PATH', folder + delimiter + process.env.PATH);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(await UNIX.newMonitor().measure(70)).toEqual({ bytes: 2 ** 20, cpuSeconds: 1.5 + 123.25 + 3600 });
});
