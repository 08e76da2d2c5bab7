// A right program passes, whatever the machine and the terminal are doing.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CLI, folderWith, NODE, run, runJson, start } from '../support/command.js';
import {
  after,
  burnCpu,
  compiled,
  expectEnded,
  has,
  IS_LINUX,
  IS_WINDOWS,
  judgeOne,
  SAMPLE_1_FILES,
  shell,
} from '../support/judging.js';

// Only on Linux can the stack grow to the memory limit, and only there are shared pages counted once.
describe.runIf(IS_LINUX && has('g++', 'the tests of the stack and of memory'))('a compiled program', () => {
  const deep = `#include <cstdio>
    int down(int left) { volatile char row[100000]; row[0] = 9; return left ? down(left - 1) + row[0] - 9 : 9; }
    int main() { printf("%d\\n", down(400)); }`;

  test('may use more stack than the shell has', () => {
    expect(judgeOne(['--', compiled(deep)], { launcher: after('ulimit -S -s 8192') }).verdict).toBe('AC');
  });

  test('is told how to raise a stack that the judge cannot raise', () => {
    // Root could raise the hard limit again, unless it gives up that right.
    const dropPrivilege = process.getuid() === 0 ? ['setpriv', '--bounding-set=-sys_resource'] : [];
    expect(
      judgeOne(['--', compiled(deep)], { launcher: [...dropPrivilege, ...after('ulimit -s 8192')] }),
    ).toMatchObject({
      verdict: 'RE',
      crash: 'killed by SIGSEGV',
      cause: 'a segmentation fault',
      hint: expect.stringMatching(/stack may have overflowed.*ulimit -H -s/),
    });
  });

  const memoryUser = (main) =>
    compiled(
      `#include <cstdio>\n#include <cstring>\n#include <pthread.h>\n#include <unistd.h>
      void* eat(void*) { memset(new char[100 << 20], 1, 100 << 20); return 0; }
      void* eatAndWait(void*) { eat(0); usleep(600000); puts("9"); fflush(stdout); _exit(0); }
      int main() { ${main} }`,
      '-pthread',
    );

  test.each([
    [
      'AC',
      'share their pages',
      'eat(0); fork(); bool isLast = fork(); usleep(400000); if (isLast && getpid() == getsid(0)) puts("9");',
    ],
    ['MLE', 'each have their own', 'fork(); fork(); eatAndWait(0);'],
  ])('is %s if its four processes %s', (verdict, _, main) => {
    expect(judgeOne(['--memory-limit', '250', '--time-limit', '30', '--', memoryUser(main)]).verdict).toBe(verdict);
  });

  test('is still measured when its first thread has ended', () => {
    const program = memoryUser('pthread_t thread; pthread_create(&thread, 0, eatAndWait, 0); pthread_exit(0);');
    expect(judgeOne(['--memory-limit', '64', '--time-limit', '30', '--', program]).verdict).toBe('MLE');
  });
});

// These programs are shell scripts, and on Windows the judge measures no CPU time.
describe.skipIf(IS_WINDOWS)('time', () => {
  const slowOnce = '[ -e warm ] || { : > warm; sleep 60; }';

  test('may pass the limit by the wall clock, if the CPU time is within it', () => {
    const args = shell('sleep 1.6; echo 9', '--time-limit', '1.5');
    const { verdict, seconds, cwd } = judgeOne(args);
    expect([verdict, seconds > 1.5]).toEqual(['AC', true]);
    expect(run(['judge', '--tests', '.', ...args], { cwd }).stdout).toMatch(/clock passed .*CPU time decides/);
    expect(run(['judge', '--tests', '.', ...shell('echo 9')], { cwd }).stdout).not.toContain('CPU');
  });

  /** Stops the judge's clock 1 s into each run: past a limit of 0.5 s, but before a sleeping program is stopped. */
  const STOPPING_CLOCK = `
    const childProcess = require('child_process'), { spawn } = childProcess, now = performance.now.bind(performance);
    let startedAt = 0;
    childProcess.spawn = (...args) => { const child = spawn(...args); startedAt = now(); return child; };
    performance.now = () => Math.min(now(), startedAt + 1000);`;

  // With that clock, only CPU time can make these programs TLE, however busy the machine is.
  // On macOS, ps does not report the time of finished children.
  test.runIf(IS_LINUX).each([
    ['a running child', burnCpu(0.7, 'setTimeout(() => {}, 30000)')],
    ['finished children, each within the limit', `for child in 1 2 3; do ${burnCpu(0.25)}; done; sleep 30`],
  ])('includes the CPU time of %s', (_, work) => {
    const launcher = [NODE, '--require', join(folderWith({ 'clock.cjs': STOPPING_CLOCK }), 'clock.cjs')];
    const { verdict, hint } = judgeOne(shell(`${work}; echo 9`, '--time-limit', '0.5'), { launcher });
    expect([verdict, hint]).toEqual(['TLE', undefined]);
  });

  test('is forgiven a slow first start by judge', () => {
    expect(judgeOne(shell(`${slowOnce}; echo 9`, '--time-limit', '0.5')).verdict).toBe('AC');
  });

  // Only on Linux does /dev/stdin open the input file anew, for writing.
  test.runIf(IS_LINUX)('is measured again on the whole input, though the first run emptied its file', () => {
    const script = `read size || exit 3; : > /dev/stdin; ${slowOnce}; echo 9`;
    expect(judgeOne(shell(script, '--time-limit', '0.5')).verdict).toBe('AC');
  });

  test('is forgiven a slow first start by stress', () => {
    const { failure } = runJson(['stress', ...shell(`${slowOnce}; exit 3`, '--time-limit', '0.5')], {
      cwd: folderWith(),
    });
    expect(failure.verdict).toBe('RE');
  });

  test.each(['SIGTSTP', 'SIGSTOP'])('does not count while the judge is suspended by %s', async (signal) => {
    const cwd = folderWith(SAMPLE_1_FILES);
    // The first run waits for the suspension to end, and prints nothing. Only a repeated run gives the right answer.
    const script =
      '[ -e pid ] && { echo 9; exit; }; echo $$ > pid~; mv pid~ pid; until [ -e resumed ]; do sleep 0.1; done';
    const { child, ended } = start(
      ['judge', '--json', '--tests', '.', ...shell(script, '--time-limit', '30')],
      CLI,
      cwd,
    );
    await expect.poll(() => existsSync(join(cwd, 'pid')), { timeout: 60_000 }).toBe(true);
    child.kill(signal);
    // Ctrl-Z ends the run. SIGSTOP cannot be caught, so the judge notices it only by a gap in its clock.
    if (signal === 'SIGTSTP') await expectEnded(join(cwd, 'pid'));
    else await sleep(2000);
    writeFileSync(join(cwd, 'resumed'), '');
    // SIGCONT is repeated, in case the judge has not yet stopped itself.
    const resuming = setInterval(() => child.kill('SIGCONT'), 100);
    onTestFinished(() => clearInterval(resuming));
    expect(JSON.parse((await ended).stdout).tests[0].verdict).toBe('AC');
  });
});

// Windows has no /dev/stdout.
test.skipIf(IS_WINDOWS)('the output streams can be opened by name, and nothing written earlier is lost', () => {
  const script = 'printf 4; echo 2 > /dev/stdout; echo a >&2; echo b > /dev/stderr';
  expect(judgeOne(shell(script))).toMatchObject({ got: '42', stderr: 'a\nb\n' });
});

test("the judge's terminal settings do not reach the program, and other variables do", () => {
  const env = { FORCE_COLOR: '1', CLICOLOR_FORCE: '1', COLUMNS: '3', MY_COLOR: '9' };
  const script = 'const { env } = process; console.log(env.CLICOLOR_FORCE ?? env.COLUMNS ?? Number(env.MY_COLOR))';
  expect(judgeOne(['--time-limit', '30', '--', NODE, '-e', script], { env }).verdict).toBe('AC');
});
