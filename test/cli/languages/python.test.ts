import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectRefusal, folderWith, run, runJson } from '../../support/command.js';
import { has, IS_LINUX, judgeFiles, SAMPLE_1_FILES } from '../../support/judging.js';
import { compileError, expectTogether } from './judge-together.js';

/** Prints the right answer only if `expression` has this value, so that no check of the toolchain is needed. */
const printsNineIf = (expression, value) =>
  `import sys\nprint(9 if str(${expression}) == "${value}" else ${expression})`;
const needs = (implementation) => printsNineIf('sys.implementation.name', implementation);

// Linux only: the tests imitate interpreters with shell scripts.
describe.runIf(IS_LINUX && has('python3', 'the tests of Python') && has('pypy3', 'the tests of Python'))(
  'Python',
  () => {
    test.each([
      ['', 'cpython'],
      ['#!/usr/bin/env pypy3\n', 'pypy'],
      ['#! /no/such/place/pypy3\r\n', 'pypy'],
      ['#!/usr/bin/env pypy\n', 'pypy'],
      ['#!/no/such/place/python\n', 'cpython'],
      ['#!/usr/bin/env python3.0\n', 'cpython'],
    ])('a file that begins with %j is run by %s', (line, implementation) => {
      expect(judgeFiles({ 'a.py': line + needs(implementation) }).got).toBe('9');
    });

    test("gets its #! line's flags", () => {
      expect(judgeFiles({ 'a.py': '#!/usr/bin/env -S python3 -O\nassert False\nprint(9)' }).verdict).toBe('AC');
    });

    test.each([
      ['# my template -O', '0'],
      ['-*- coding: utf-8 -*-', '0'],
      ['my solution', '0'],
      ['-W ignore -O # fast', '1'],
    ])('gets only the options from the words %j on its #! line', (words, level) => {
      const source = `#!/usr/bin/env python3 ${words}\n${printsNineIf('sys.flags.optimize', level)}`;
      expect(judgeFiles({ 'a.py': source }).got).toBe('9');
    });

    test('is told how to ask for PyPy if it needs that, and the advice works', () => {
      const source = 'import pypyjit\nprint(9)';
      const [line] = judgeFiles({ 'a.py': source }).hint.match(/#!.*/);
      expect(judgeFiles({ 'a.py': `${line}\n${source}` }).verdict).toBe('AC');
    });

    test('does not compile if Python refuses the options on its #! line', () => {
      const cwd = folderWith({ 'a.py': '#!/usr/bin/env python3 -X utf8=7\nprint(9)' });
      expect(run(['judge', 'a.py'], { cwd }).stderr).toMatch(
        /a\.py does not compile\. Python refuses the options.*\n$/,
      );
    });

    test('is run by --python in a class, whatever its #! line says, and even if it is executable', () => {
      const cwd = folderWith({
        ...SAMPLE_1_FILES,
        'a.py': needs('pypy'),
        'b.py': `#!/usr/bin/env python3\n${needs('cpython')}`,
      });
      chmodSync(join(cwd, 'b.py'), 0o755);
      const { programs } = runJson(
        ['judge', '--tests', 'a.in', '--time-limit', '30', 'a.py', 'b.py', '--python', 'pypy3'],
        { cwd },
      );
      expect(programs.map(({ tests }) => tests[0].got)).toEqual(['9', 'pypy']);
    });

    test('gets the words after --python, which the next command repeats', () => {
      const cwd = folderWith({ 'a.py': 'assert False\nprint(-1)' });
      const { stdout } = run(['judge', '--samples', '--time-limit', '30', '--python', 'pypy3 -O', 'a.py'], { cwd });
      expect(stdout).toMatch(/got +-1\n.*river-rafting stress --time-limit 30 --python 'pypy3 -O' a\.py\n$/s);
      expectRefusal(run(['stress', '--python', 'no-such-python', 'a.py'], { cwd }), '--python names "no-such-python"');
    });

    test('is told once to try PyPy after a TLE in CPython, and not after one in PyPy', () => {
      const cwd = folderWith({ 'a.py': 'while True: pass' });
      const report = (...flags) => run(['judge', '--samples', '--time-limit', '0.05', ...flags, 'a.py'], { cwd });
      expect(report().stdout.match(/^TLE .* on |try --python pypy3/gm)).toHaveLength(3);
      expect(report('--csv').stderr).toContain('try --python pypy3');
      expect(report('--python', 'pypy3').stdout.match(/^TLE .* on |PyPy/gm)).toHaveLength(2);
    });

    test('is not run by CPython if its PyPy is missing', () => {
      const cwd = folderWith({ 'a.py': '#!/usr/bin/env pypy3.0\n' });
      expectRefusal(run(['judge', 'a.py'], { cwd }), 'asks for pypy3.0, which is not installed');
    });

    test("is run by the one that a version manager chooses in the user's folder", () => {
      const usual = execFileSync('sh', ['-c', 'command -v python3'], { encoding: 'utf8' }).trim();
      const shims = folderWith({
        python3: `#!/bin/sh\n[ -e .python-version ] && exec "$(cat .python-version)" "$@"\nexec ${usual} "$@"`,
      });
      chmodSync(join(shims, 'python3'), 0o755);
      const env = { PATH: `${shims}:${process.env.PATH}` };
      expect(judgeFiles({ 'a.py': needs('pypy'), '.python-version': 'pypy3' }, { env }).got).toBe('9');
      const cwd = folderWith({ 'a.py': 'print(9)', '.python-version': 'python-gone' });
      expectRefusal(run(['judge', 'a.py'], { cwd, env }), 'python3 does not start');
    });

    test('is run by the usual Python if the one on its #! line does not start', () => {
      const folder = folderWith({ 'python3.8': '#!/bin/sh\necho "this version is not active" >&2; exit 127' });
      chmodSync(join(folder, 'python3.8'), 0o755);
      expect(judgeFiles({ 'a.py': `#!${folder}/python3.8\nprint(9)` })).toMatchObject({
        verdict: 'AC',
        notes: expect.stringContaining('the usual Python is used'),
      });
    });

    test.each([
      ['only the usual Python has', ['usual'], 'usual'],
      ["only its #! line's Python has", ['requested'], 'requested'],
      ['both have', ['usual', 'requested'], 'requested'],
    ])('that imports a package which %s is run by one that has it', (_, owners, chosen) => {
      const folder = folderWith();
      for (const name of ['usual', 'requested'])
        execFileSync('python3', ['-m', 'venv', '--without-pip', join(folder, name)]);
      for (const name of owners) {
        const python = join(folder, name, 'bin/python3');
        const packages = execFileSync(python, ['-c', 'import site; print(site.getsitepackages()[0], end="")']);
        writeFileSync(join(String(packages), 'owner.py'), `NAME = "${name}"`);
      }
      const files = {
        'a.py': `#!${folder}/requested/bin/python3\nimport owner, b\n${printsNineIf('owner.NAME', chosen)}`,
        'b.py': '',
      };
      expect(judgeFiles(files, { env: { PATH: `${folder}/usual/bin:${process.env.PATH}` } }).got).toBe('9');
    });

    test("is checked without running any of the user's files", () => {
      const trap = 'open("ran", "w")';
      const modules = ['token', 'traceback', 'tokenize', 'py_compile', 'sitecustomize'];
      const cwd = folderWith({
        'a.py': `${trap}\noops(`,
        ...Object.fromEntries(modules.map((name) => [`${name}.py`, trap])),
      });
      expect(run(['judge', 'a.py'], { cwd, env: { PYTHONPATH: '.' } }).stderr).toMatch(
        /"a\.py", line 2.*oops.*does not compile/s,
      );
      expect(readdirSync(cwd)).not.toContain('ran');
    });

    test('that is not in UTF-8 is told its encoding', () => {
      expectTogether({
        'UTF-16': [{ 'a.py': Buffer.from('\ufeffprint(9)', 'utf16le') }, compileError('saved as UTF-16LE')],
        'Shift-JIS': [
          { 'a.py': Buffer.from('print(9)\n\n\n# \x95\x5c', 'latin1') },
          compileError('saved as Shift-JIS'),
        ],
      });
    });
  },
);
