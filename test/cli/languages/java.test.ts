import { describe, expect, test } from 'vitest';
import { folderWith, run } from '../../support/command.js';
import { has, judgeFiles } from '../../support/judging.js';

const program = (body) => `public class Solution {\n public static void main(String[] args) {\n${body}\n} }`;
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
    expect(stderr).toMatch(/^src\/mine\.java:3: error/m);
  });

  test.each([
    [
      'follows one with a main of another kind',
      `class A { void main() {} static void main(int x) {} } ${program(table(1))}`,
    ],
    ['is nested', `class A { static ${program(table(1))} }`],
    ['is in UTF-16', Buffer.from(`\ufeff${program(table(1))}`, 'utf16le')],
  ])('the main class is found if it %s', (_, source) => {
    expect(judgeFiles({ 'a.java': source }).verdict).toBe('AC');
  });
});
