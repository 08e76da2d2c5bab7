import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectRefusal, folderWith, run } from '../../support/command.js';
import { has, java25Environment, judgeFiles } from '../../support/judging.js';
import { JAVA_25_PROGRAMS, JAVA_PROGRAMS } from './programs/java.js';

const program = (body) => `public class Solution {\n public static void main(String[] args) {\n${body}\n} }`;
/** Allocates one array of this size. A megabyte holds 2^17 longs. */
const table = (megabytes) => `long[] table = new long[${megabytes} << 17]; System.out.println(9 + table[7]);`;

describe.runIf(has('javac', 'the tests of Java'))('Java', () => {
  test.each([
    ['AC', 'one array of most of the limit', table(320)],
    [
      'AC',
      'far more garbage than the limit',
      `var kept = new long[9][]; for (int i = 0; i < 99; i++) kept[i % 9] = new long[1 << 21]; ${table(1)}`,
    ],
    ['MLE', 'an array beyond the limit', table(500)],
    ['MLE', 'such an array in a thread', `new Thread(() -> { ${table(500)} }).start();`],
  ])('gets %s for %s', (verdict, _, body) => {
    expect(judgeFiles({ 'a.java': program(body) }, { flags: ['--memory-limit', '400'] }).verdict).toBe(verdict);
  });

  test("an exception in a thread is pointed out, under the name of the user's file", () => {
    const { hint, stderr } = judgeFiles({ 'mine.java': program('new Thread(() -> { throw new Error(); }).start();') });
    expect(hint).toContain('threads died of the exception');
    expect(stderr).toContain('(mine.java:3)');
  });

  test("a compile error names the user's file", () => {
    const { stderr } = run(['judge', 'src/mine.java'], { cwd: folderWith({ 'src/mine.java': program('oops();') }) });
    expect(stderr).toMatch(/^src[\\/]mine\.java:3: error/m);
  });

  test.each(Object.entries(JAVA_PROGRAMS))('a program that %s is accepted', (_, files) => {
    expect(judgeFiles(files).verdict).toBe('AC');
  });

  test('a jar is found through a wildcard in CLASSPATH', () => {
    const cwd = folderWith({ 'Nine.java': 'public class Nine { public static int X = 9; }' });
    execFileSync('javac', ['Nine.java'], { cwd });
    execFileSync('jar', ['cf', 'nine.jar', 'Nine.class'], { cwd });
    const files = { 'a.java': program('System.out.println(Nine.X);') };
    expect(judgeFiles(files, { env: { CLASSPATH: join(cwd, '*') } }).verdict).toBe('AC');
  });

  test.each(['class A {}', 'class A { private void main() {} }', ''])('%j is told that it has no main', (source) => {
    expectRefusal(run(['judge', 'a.java'], { cwd: folderWith({ 'a.java': source }) }), 'no class with a main method');
  });

  test.each([
    ['passes a limit', 'down(1);'],
    ['overflows a thread', 'new Thread(null, () -> down(1), "", 1 << 20).start();'],
  ])('endless recursion that %s is pointed out, with no advice about flags', (_, start) => {
    const source = `class A { static int down(int n) { return 1 + down(n); } public static void main(String[] a) { ${start} } }`;
    const { hint } = judgeFiles({ 'a.java': source }, { flags: ['--memory-limit', '200'] });
    expect(hint).toContain('may never end');
    expect(hint).not.toContain('-Xss');
  });
});

const JAVA_25 = java25Environment();

describe.runIf(JAVA_25)('Java 25', () => {
  test.each(Object.entries(JAVA_25_PROGRAMS))('a program that %s is accepted', (_, files) => {
    expect(judgeFiles(files, { env: JAVA_25 }).verdict).toBe('AC');
  });
});
