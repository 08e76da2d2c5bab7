import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectRefusal, folderWith, run } from '../../support/command.js';
import { after, has, IS_LINUX, IS_WINDOWS, java25Environment, judgeFiles } from '../../support/judging.js';
import {
  compileError,
  expectAllAccepted,
  expectTogether,
  hinting,
  MANY_BUILDS,
  QUICK_START,
} from './judge-together.js';
import { JAVA_25_PROGRAMS, JAVA_PROGRAMS } from './programs/java.js';

const program = (body) => `public class Solution {\n public static void main(String[] args) {\n${body}\n}
  static int down(int n) { return n == 0 ? 9 : down(n - 1); } }`;
const file = (body) => ({ 'a.java': program(body) });
/** Allocates one array of this size. A megabyte holds 2^17 longs. */
const table = (megabytes) => `long[] table = new long[${megabytes} << 17]; System.out.printf("%d", 9 + table[7]);`;
const GARBAGE = 'long[][] kept = new long[9][]; for (int i = 0; i < 99; i++) kept[i % 9] = new long[1 << 20];';
const ENDLESS = hinting(/^(?!.*-Xss).*may never end/);
const NO_MAIN = compileError('no class with a main method');

describe.runIf(has('javac', 'the tests of Java'))('Java', MANY_BUILDS, () => {
  test('programs near and beyond the memory limit, and wrong programs, get their verdicts and hints', () => {
    const rows = {
      'far more garbage than the limit, and then one array of most of it': [
        file(`${GARBAGE} kept = null; ${table(160)}`),
        { verdict: 'AC' },
      ],
      'an array beyond the limit': [file(table(300)), { verdict: 'MLE' }],
      'such an array in a thread': [file(`new Thread(() -> { ${table(300)} }).start();`), { verdict: 'MLE' }],
      'a compile error': [
        { 'src/mine.java': program('oops();') },
        compileError(/^\d+[\\/]src[\\/]mine\.java:3: error.*oops.*does not compile\.$/ms),
      ],
      'no main': [{ 'a.java': 'class A {} class B { private void main() {} }' }, NO_MAIN],
      "a module-info.java above the package's folder, as Eclipse makes": [
        {
          'river/A.java':
            'package river; class A { public static void main(String[] a) { System.out.println(B.NINE); } }',
          'river/B.java': 'package river; class B { static int NINE = 9; }',
          'module-info.java': 'module river {}',
        },
        { verdict: 'AC' },
      ],
      'a module-info.java': [{ 'module-info.java': 'module river {}' }, NO_MAIN],
      'an empty file': [{ 'a.java': '' }, NO_MAIN],
      'endless recursion that passes a limit': [file('down(-1);'), ENDLESS],
      'endless recursion in a thread': [file('new Thread(null, () -> down(-1), "", 1 << 20).start();'), ENDLESS],
    };
    expectTogether(rows, { flags: ['--memory-limit', '240'] });
  });

  test('right programs of every shape are accepted', () => {
    expectAllAccepted(JAVA_PROGRAMS);
  });

  test("the judge's heap, stack, collector and locale win over the user's, whose other options and CLASSPATH count", () => {
    const cwd = folderWith({ 'Deep.java': 'public class Deep { public static int DEPTH = 200000; }' });
    execFileSync('javac', ['Deep.java'], { cwd, env: QUICK_START });
    execFileSync('jar', ['cf', 'deep.jar', 'Deep.class'], { cwd, env: QUICK_START });
    const env = {
      CLASSPATH: join(cwd, '*'),
      JAVA_TOOL_OPTIONS: '-XX:+UseG1GC -XX:+UseStringDeduplication -Duser.language=ar -Duser.country=EG',
      JDK_JAVA_OPTIONS: '-XX:+UseParallelGC -Xms2g',
      _JAVA_OPTIONS: '-Xmx64m -Xss256k -Dmine=true',
    };
    const files = file(`if (Boolean.getBoolean("mine") && down(Deep.DEPTH) == 9) { ${table(100)} }`);
    expect(judgeFiles(files, { env }).verdict).toBe('AC');
  });

  test.runIf(IS_LINUX)('a cap on virtual memory, colons in paths and a broken List.java do no harm', () => {
    const TMPDIR = join(folderWith(), 'a:b');
    mkdirSync(TMPDIR);
    const files = {
      '9:30/a.java': program(`if (down(Deep.DEPTH) == 9) { ${table(100)} }`),
      '9:30/Deep.java': 'class Deep { static int DEPTH = 200000; }',
      'List.java': 'oops',
    };
    expect(judgeFiles(files, { env: { TMPDIR }, launcher: after('ulimit -v 3000000') }).verdict).toBe('AC');
  });
});

test.skipIf(IS_WINDOWS)("macOS's placeholder for javac is not taken for a compiler", () => {
  const stub = '#!/bin/sh\necho "The operation couldn’t be completed. Unable to locate a Java Runtime." >&2; exit 1';
  const cwd = folderWith({ ...file(''), javac: stub, java: stub });
  for (const name of ['javac', 'java']) chmodSync(join(cwd, name), 0o755);
  expectRefusal(run(['judge', 'a.java'], { cwd, env: { PATH: cwd } }), 'no JDK is installed');
});

const JAVA_25 = java25Environment();

test.runIf(JAVA_25)('with Java 25, right programs of the newer shapes are accepted', MANY_BUILDS, () => {
  expectAllAccepted(JAVA_25_PROGRAMS, { env: JAVA_25 });
});
