// What a report says beyond the verdict: why a program may have failed, whose limits it ran under, and what to do next.
import { describe, expect, test } from 'vitest';
import { folderWith, NODE, run } from '../support/command.js';
import { has, IS_LINUX, judgeFiles, judgeOne, SAMPLE_1_FILES } from '../support/judging.js';
import { expectTogether, hinting, judgeTogether } from './languages/judge-together.js';

const ENDLESS = 'const visit = (city) => 1 + visit(city); console.log(visit(1));';

const report = (args, files) =>
  run(['judge', '--tests', '.', ...args], { cwd: folderWith({ ...SAMPLE_1_FILES, ...files }) }).stdout;

test.each([[['a.js']], [['a.ts']], [['--', NODE, 'a.js']]])('%j has ONLINE_JUDGE in its environment', (args) => {
  const source = 'console.log(process.env.ONLINE_JUDGE ? 9 : 0);';
  const options = { files: { 'a.js': source, 'a.ts': source }, env: { ONLINE_JUDGE: undefined } };
  expect(judgeOne(['--time-limit', '30', ...args], options).verdict).toBe('AC');
});

test('a program that prints the right answer, and then exits with another code than 0, is told so', () => {
  expect(judgeFiles({ 'a.js': 'console.log(9); process.exitCode = 2;' })).toMatchObject({
    verdict: 'RE',
    ...hinting(/answer is right.*must return 0/),
  });
});

test.runIf(has('python3', 'the advice about PyPy'))(
  'a Python program that prints its failure to import from PyPy is told to use it',
  () => {
    const source = 'try: import pypyjit\nexcept ImportError as error: raise SystemExit(str(error))';
    expect(judgeFiles({ 'a.py': source }).hint).toContain('needs PyPy');
  },
);

describe('endless recursion', () => {
  const POINTED_OUT = hinting(/^(?!.*--stack-size).*may never end/);

  test('that passes the memory limit is pointed out, with no advice about flags', () => {
    const rows = { JavaScript: [{ 'a.js': ENDLESS }, POINTED_OUT], TypeScript: [{ 'a.ts': ENDLESS }, POINTED_OUT] };
    expectTogether(rows, { flags: ['--memory-limit', '200'] });
  });

  test('that passes the time limit is pointed out too, but is not blamed for an endless loop', () => {
    const programs = { recursion: { 'a.js': ENDLESS }, loop: { 'a.js': 'for (;;);' } };
    const { recursion, loop } = judgeTogether(programs, { flags: ['--time-limit', '0.3'] });
    expect(recursion).toMatchObject(POINTED_OUT);
    expect([loop.verdict, /recursion/.test(loop.hint)]).toEqual(['TLE', false]);
  });

  test('in a command, which gets no stack flag from the judge, comes with advice to pass one', () => {
    const { hint } = judgeOne(['--time-limit', '30', '--', NODE, 'a.js'], { files: { 'a.js': ENDLESS } });
    expect(hint).toMatch(/may never end.*--stack-size/);
  });
});

describe.runIf(has('g++', 'the advice about EVAL'))('EVAL', () => {
  const forCms = '#include <cstdio>\nint main() {\n#ifdef EVAL\nputs("9");\n#endif\n}';

  test.each([
    ['a.cpp', 'CXXFLAGS', forCms],
    ['a.c', 'CFLAGS', forCms.replace('cstdio', 'stdio.h')],
  ])('%s is told to pass it in %s, and then passes', (name, variable, source) => {
    expect(judgeFiles({ [name]: source }).hint).toContain(`${variable}=-DEVAL`);
    expect(judgeFiles({ [name]: source }, { env: { [variable]: '-DEVAL' } }).verdict).toBe('AC');
  });

  test('is named if the program compiles only with it', () => {
    const cwd = folderWith({ 'a.cpp': '#ifndef EVAL\n#include "local.h"\n#endif\nint main() {}' });
    expect(run(['judge', 'a.cpp'], { cwd }).stderr).toMatch(/does not compile\..*CXXFLAGS=-DEVAL/);
  });

  test.each([
    ['only a comment mentions it', 'int main() { return 1; } // EVAL', {}],
    ['it is passed already', '#ifdef EVAL\nint main() { return 1; }\n#endif', { CXXFLAGS: '-DEVAL' }],
  ])('is not named if %s', (_, source, env) => {
    const { verdict, hint } = judgeFiles({ 'a.cpp': source }, { env });
    expect([verdict, hint]).toEqual(['RE', undefined]);
  });
});

// MinGW has no sanitizers, and on macOS their reports have another form.
test.runIf(IS_LINUX && has('gcc', 'the advice about sanitizers')).each([
  ['a bad pointer', '*(volatile int *)8 = 1;'],
  ['an abort', 'abort();'],
])('C that crashes on %s is told the flags that name the line, and they do', (_, body) => {
  const files = { 'a.c': `#include <stdlib.h>\nint main(void) {\n${body}\n}` };
  const settings = judgeFiles(files).hint.matchAll(/([A-Z_]+)=(?:'(.*)'|(\S+)\.)/g);
  const env = Object.fromEntries(Array.from(settings, ([, name, quoted, plain]) => [name, quoted ?? plain]));
  const { stderr, stderrStart, hint } = judgeFiles(files, { env });
  expect([`${stderrStart}${stderr}`, hint]).toEqual([expect.stringContaining('a.c:3'), undefined]);
});

test.each([
  [[], 'The limits (2 s, 1024 MB) are ours, not the official ones.'],
  [['--time-limit', '7'], 'The memory limit (1024 MB) is ours, not the official one.'],
  [['--memory-limit', '500'], 'The time limit (2 s) is ours, not the official one.'],
  [['--time-limit', '7', '--memory-limit', '500'], undefined],
])('with the flags %j, only a default limit is called unofficial', (flags, sentence) => {
  expect(report([...flags, '--', NODE, '-p', '9']).match(/.*ours.*/)?.[0]).toBe(sentence);
});

describe('the command to try next', () => {
  // Linux only: the expected command is quoted for a Unix shell.
  test.runIf(IS_LINUX).each([
    [['my a.js'], "--time-limit 30 'my a.js'"],
    [['--memory-limit', '500', '--', 'sh', '-c', 'exit 3'], "--time-limit 30 --memory-limit 500 -- sh -c 'exit 3'"],
  ])('after %j is stress, with the same program and limits', (args, words) => {
    const lastLine = report(['--time-limit', '30', ...args], { 'my a.js': 'console.log(8)' })
      .split('\n')
      .at(-2);
    expect(lastLine).toBe(`To find a small input on which it fails, run: river-rafting stress ${words}`);
  });

  test.each([
    ['a right program', ['--', NODE, '-p', '9']],
    ['JSON', ['--json', '--', NODE, '-p', '8']],
  ])('is left out for %s', (_, args) => {
    expect(report(['--time-limit', '30', ...args])).not.toContain('stress');
  });
});
