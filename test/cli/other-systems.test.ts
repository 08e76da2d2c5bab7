// Tests the code for macOS and Windows on Linux. The command gets a false process.platform, and shell scripts stand in
// for those systems' tools, such as ps and tasklist. On the real systems, the other test files cover that code.
import { execFileSync, spawn } from 'node:child_process';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectRefusal, folderWith, NODE, run } from '../support/command.js';
import { expectEnded, has, IS_LINUX, isAlive, judgeOne, shell } from '../support/judging.js';
import { SAMPLE_1_TEXT } from '../support/problems.js';

/**
 * Options for `run` that make the command believe that it runs on `platform`. `tools` holds shell scripts by name,
 * which go first on the PATH. `preload` is more JavaScript to run before the command.
 */
function pretending(platform, tools = {}, preload = '') {
  const scripts = Object.entries(tools).map(([name, script]) => [name, `#!/bin/sh\n${script}\n`]);
  // The libraries are loaded first, so that they still start programs as Linux does.
  const folder = folderWith({
    'pretend.cjs': `const load = require('node:module').createRequire(${JSON.stringify(import.meta.url)});
      load('cross-spawn'); load('which'); Object.defineProperty(process, 'platform', { value: '${platform}' }); ${preload}`,
    ...Object.fromEntries(scripts),
  });
  for (const [name] of scripts) chmodSync(join(folder, name), 0o755);
  return {
    launcher: [NODE, '--require', join(folder, 'pretend.cjs')],
    env: { TEMP: folder, PATH: `${folder}:${process.env.PATH}` },
  };
}

/** Prints a row for the id in tasklist's filter, "pid eq ID". */
const TASKLIST = 'echo "\\"a\\",\\"$(echo $2 | cut -c8-)\\",\\"1\\",\\"9 K\\""';

describe.runIf(IS_LINUX)('with a false platform', () => {
  const countMemoryNotes = (notes) => notes.match(/memory cannot be measured/g)?.length ?? 0;

  test.each([
    ['darwin', { ps: 'echo "$(cat pid 2>/dev/null || echo 1) 300000 0:00.01"; echo "7 900000 1-02:03:04"' }],
    ['win32', { tasklist: 'echo "\\"a.exe\\",\\"$(echo $2 | cut -c8-)\\",\\"Console\\",\\"1\\",\\"300.000 K\\""' }],
  ])('%s reads memory from its tool', (platform, tools) => {
    const result = judgeOne(
      shell('echo $$ > pid; exec sleep 60', '--memory-limit', '200'),
      pretending(platform, tools),
    );
    expect([result.verdict, result.megabytes, countMemoryNotes(result.notes)]).toEqual(['MLE', 293, 0]);
  });

  test('a ps that hangs gets one note, and the wall clock decides', () => {
    const options = pretending('darwin', { ps: 'exec sleep 600' });
    const { verdict, notes } = judgeOne(shell('sleep 0.9; echo 9', '--time-limit', '0.2'), options);
    expect([verdict, countMemoryNotes(notes)]).toEqual(['TLE', 1]);
  });

  test('the program is killed without waiting for a ps that hangs during the run', async () => {
    // The judge's deadline for ps is switched off, so a judge that waits for ps lets the program run to its end.
    const ps = '[ -e asked ] || { : > asked; echo 1 1 0:00; exit; }; until [ -e finished ]; do sleep 1; done';
    const options = pretending('darwin', { ps }, 'AbortSignal.timeout = () => new AbortController().signal;');
    const program = shell('echo $$ >> pids; sleep 60; : > finished', '--time-limit', '0.5');
    const { verdict, cwd } = judgeOne(program, options);
    await expectEnded(join(cwd, 'pids'));
    expect([verdict, existsSync(join(cwd, 'finished'))]).toEqual(['TLE', false]);
  });

  test.each(['darwin', 'win32'])('%s signals no process that a tool lists', (platform) => {
    const unrelated = spawn('sleep', ['600']);
    onTestFinished(() => unrelated.kill());
    const asChild = `echo "$(cat pid) ${unrelated.pid} 0:00"`;
    const options = pretending(platform, { ps: asChild, tasklist: asChild, wmic: asChild });
    expect(judgeOne(shell('echo $$ > pid; sleep 0.3; echo 9', '--memory-limit', '99999'), options).verdict).toBe('AC');
    expect(isAlive(unrelated.pid)).toBe(true);
  });

  test('on Windows a missing program cannot start', () => {
    const options = pretending('win32', { tasklist: TASKLIST });
    expectRefusal(run(['judge', '--', './a.out'], options), 'cannot start "./a.out"');
  });

  test('on Windows an interrupt exits with 130', () => {
    expect(run(['judge', ...shell('kill -INT $PPID; exec sleep 60')], pretending('win32')).status).toBe(130);
  });

  test.each([
    ['my test', 'type "my test.in"'],
    ['$(x)', 'river-rafting generate --from . --test "\\u{24}(x).in"'],
    ['a&%b%', 'river-rafting generate --from . --test "a\\u{26}\\u{25}b\\u{25}.in"'],
  ])('on Windows the test %s is printed without cat', (name, command) => {
    const cwd = folderWith({ [`${name}.in`]: SAMPLE_1_TEXT, [`${name}.out`]: '9' });
    expect(run(['judge', '--tests', '.', '--', 'true'], { cwd, ...pretending('win32') }).stdout).toContain(command);
  });

  test('on Windows a program is found that only `access` can see, as an alias from the Store', () => {
    // `which` misses this file too, because on Linux it does not try the name with .exe.
    expect(judgeOne(['--', 'alias'], pretending('win32', { 'alias.exe': 'echo 9' })).verdict).toBe('AC');
  });

  test.each([
    ['py', true],
    ['python', false],
  ])('on Windows a note says whether %s hides the memory: %s', (name, isNoted) => {
    const { notes } = judgeOne(['--', name], pretending('win32', { tasklist: TASKLIST, [`${name}.exe`]: 'echo 9' }));
    expect(notes.includes('whose memory is not counted')).toBe(isNoted);
  });

  test("on Windows the Store's stub is passed over for a real Python", () => {
    const tools = { 'py.exe': 'echo "Install it from the Microsoft Store." >&2; exit 49' };
    expect(judgeOne(['a.py'], { files: { 'a.py': 'print(9)' }, ...pretending('win32', tools) }).verdict).toBe('AC');
  });

  test("on Windows the Store's stub is known by its exit code, whatever it prints", () => {
    // A Unix shell keeps only the low byte of 9009.
    const python = execFileSync('sh', ['-c', 'command -v python3'], { encoding: 'utf8' }).trim();
    const tools = { 'py.exe': `exec ${python} "$@"`, python3: 'printf Python >&2; exit 49' };
    const files = { 'a.py': '#!/usr/bin/env python3\nprint(9)' };
    expect(judgeOne(['a.py'], { files, ...pretending('win32', tools) }).verdict).toBe('AC');
  });

  test.runIf(has('g++', 'the test of linker flags')).each([
    ['x86_64-pc-windows-msvc', '-Wl,/STACK:', '-Wl,--stack*|-lm'],
    ['x86_64-w64-mingw32', '-Wl,--stack,', '-Wl,/STACK*'],
  ])('on Windows a compiler for %s gets its own flag for the stack', (target, stackFlag, refused) => {
    // The program prints 9 only if it was given a stack of 256 MB.
    const compiler = `for word; do shift; case $word in
      -dumpmachine) echo ${target}; exit;;
      ${refused}) exit 1;;
      ${stackFlag}${256 * 2 ** 20}) set -- "$@" -DNINE=9;;
      *) set -- "$@" "$word";; esac; done; exec g++ "$@"`;
    const { env, launcher } = pretending('win32', { 'cxx.exe': compiler });
    const files = { 'a.cpp': '#include <cstdio>\nint main() { printf("%d", NINE); }' };
    const options = { files, launcher, env: { ...env, CXX: 'cxx' } };
    expect(judgeOne(['--memory-limit', '256', 'a.cpp'], options).verdict).toBe('AC');
  });

  test.each([
    ['win32', true],
    ['darwin', false],
  ])('on %s a failure to open /dev/stdin gets a hint: %s', (platform, hasHint) => {
    const script = `echo "Error: ENOENT: no such file or directory, open 'C:/dev/stdin'" >&2; exit 1`;
    expect(/readFileSync\(0\)/.test(judgeOne(shell(script), pretending(platform)).hint)).toBe(hasHint);
  });

  test('the temporary folder is removed without rmSync, which crashes some Nodes on Windows', () => {
    const TMPDIR = folderWith();
    const preload = join(folderWith({ 'a.cjs': "require('fs').rmSync = () => process.abort();" }), 'a.cjs');
    expect(judgeOne(shell('echo 9'), { launcher: [NODE, '-r', preload], env: { TMPDIR } }).verdict).toBe('AC');
    expect(readdirSync(TMPDIR)).toEqual([]);
  });
});
