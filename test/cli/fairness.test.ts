// A right program passes, whatever the machine and the terminal are doing.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { CLI, folderWith, NODE, run, runJson, start } from '../support/command.js';
import { compiled, has, IS_LINUX, isAlive, judgeOne, SAMPLE_1_FILES, shell } from '../support/judging.js';

const after = (script) => ['sh', '-c', `${script}; exec "$@"`, 'sh', NODE];
const linesOf = (cwd, file) => readFileSync(join(cwd, file), 'utf8').trim().split('\n');

describe.runIf(IS_LINUX && has('g++', 'the tests of the stack and of memory'))('a compiled program', () => {
  const deep = `#include <cstdio>
    int down(int left) { volatile char row[100000]; row[0] = 9; return left ? down(left - 1) + row[0] - 9 : 9; }
    int main() { printf("%d\\n", down(400)); }`;

  test('may use more stack than the shell has', () => {
    expect(judgeOne(['--', compiled(deep)], { launcher: after('ulimit -S -s 8192') }).verdict).toBe('AC');
  });

  test('is told how to raise a stack that we cannot', () => {
    // Root could raise the hard limit again, unless it gives up that right.
    const modest = process.getuid() === 0 ? ['setpriv', '--bounding-set=-sys_resource'] : [];
    expect(judgeOne(['--', compiled(deep)], { launcher: [...modest, ...after('ulimit -s 8192')] })).toMatchObject({
      verdict: 'RE',
      crash: 'killed by SIGSEGV',
      cause: 'a segmentation fault',
      hint: expect.stringMatching(/stack may have overflowed.*ulimit -H -s/),
    });
  });

  const hog = (main) =>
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
    expect(judgeOne(['--memory-limit', '250', '--time-limit', '30', '--', hog(main)]).verdict).toBe(verdict);
  });

  test('is still weighed when its first thread has ended', () => {
    const program = hog('pthread_t thread; pthread_create(&thread, 0, eatAndWait, 0); pthread_exit(0);');
    expect(judgeOne(['--memory-limit', '64', '--', program]).verdict).toBe('MLE');
  });
});

describe.runIf(IS_LINUX)('time', () => {
  const slowOnce = '[ -e warm ] || { : > warm; sleep 60; }';

  test('may pass the limit by the wall clock while the CPU is elsewhere', () => {
    const args = shell('sleep 0.6; echo 9', '--time-limit', '0.5');
    const { verdict, seconds, cwd } = judgeOne(args);
    expect([verdict, seconds > 0.5]).toEqual(['AC', true]);
    expect(run(['judge', '--tests', '.', ...args], { cwd }).stdout).toMatch(/clock passed .*CPU time decides/);
    expect(run(['judge', '--tests', '.', ...shell('echo 9')], { cwd }).stdout).not.toContain('CPU');
  });

  test('counts the CPU of children, and only the first TLE is confirmed', () => {
    const files = { 'b.in': '2\n1\n1 1\n', 'b.out': '1' };
    const { verdict, hint, cwd } = judgeOne(
      shell('echo >> runs $$; (while :; do :; done) & wait', '--time-limit', '0.1'),
      { files },
    );
    expect([verdict, hint, linesOf(cwd, 'runs').length]).toEqual(['TLE', undefined, 3]);
  });

  test('is forgiven a slow first start by judge', () => {
    expect(judgeOne(shell(`${slowOnce}; echo 9`, '--time-limit', '0.1')).verdict).toBe('AC');
  });

  test('is forgiven a slow first start by stress', () => {
    const { failure } = runJson(['stress', ...shell(`${slowOnce}; exit 3`, '--time-limit', '0.1')], {
      cwd: folderWith(),
    });
    expect(failure.verdict).toBe('RE');
  });

  test.each(['SIGTSTP', 'SIGSTOP'])('does not count while the judge is suspended by %s', async (signal) => {
    const cwd = folderWith(SAMPLE_1_FILES);
    // Only a run that is repeated gets the right answer.
    const script = '[ -e pid ] && { echo 9; exit; }; echo $$ > pid~; mv pid~ pid; sleep 3';
    const { child, ended } = start(
      ['judge', '--json', '--tests', '.', ...shell(script, '--time-limit', '30')],
      CLI,
      cwd,
    );
    await expect.poll(() => existsSync(join(cwd, 'pid')), { timeout: 60_000 }).toBe(true);
    child.kill(signal);
    await sleep(800);
    if (signal === 'SIGTSTP') await expect.poll(() => isAlive(Number(linesOf(cwd, 'pid')))).toBe(false);
    child.kill('SIGCONT');
    expect(JSON.parse((await ended).stdout).tests[0].verdict).toBe('AC');
  });
});

test.runIf(IS_LINUX)('the output streams can be opened by name, and nothing written earlier is lost', () => {
  const script = 'printf 4; echo 2 > /dev/stdout; echo a >&2; echo b > /dev/stderr';
  expect(judgeOne(shell(script))).toMatchObject({ got: '42', stderr: 'a\nb\n' });
});

test("our terminal's settings do not reach the program, and other variables do", () => {
  const env = { FORCE_COLOR: '1', CLICOLOR_FORCE: '1', COLUMNS: '3', MY_COLOR: '9' };
  const script = 'const { env } = process; console.log(env.CLICOLOR_FORCE ?? env.COLUMNS ?? Number(env.MY_COLOR))';
  expect(judgeOne(['--', NODE, '-e', script], { env }).verdict).toBe('AC');
});
