import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectRefusal, folderWith, run } from '../../support/command.js';
import { has, IS_LINUX, judgeFiles } from '../../support/judging.js';

const NAME = 'import sys\nprint(sys.implementation.name)';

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
    ])('a file that begins with %j is run by %s', (line, got) => {
      expect(judgeFiles({ 'a.py': line + NAME }).got).toBe(got);
    });

    test("gets its #! line's flags", () => {
      expect(judgeFiles({ 'a.py': '#!/usr/bin/env -S python3 -O\nassert False\nprint(9)' }).verdict).toBe('AC');
    });

    test.each([
      ['# my template -O', '0'],
      ['-*- coding: utf-8 -*-', '0'],
      ['my solution', '0'],
      ['-W ignore -O # fast', '1'],
    ])('gets only the options from the words %j on its #! line', (words, got) => {
      expect(judgeFiles({ 'a.py': `#!/usr/bin/env python3 ${words}\nimport sys\nprint(sys.flags.optimize)` }).got).toBe(
        got,
      );
    });

    test('is told how to ask for PyPy if it needs that, and the advice works', () => {
      const source = 'import pypyjit\nprint(9)';
      const [line] = judgeFiles({ 'a.py': source }).hint.match(/#!.*/);
      expect(judgeFiles({ 'a.py': `${line}\n${source}` }).verdict).toBe('AC');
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
      expect(judgeFiles({ 'a.py': NAME, '.python-version': 'pypy3' }, { env }).got).toBe('pypy');
      const cwd = folderWith({ 'a.py': NAME, '.python-version': 'python-gone' });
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
    ])('that imports a package which %s is run by one that has it', (_, owners, got) => {
      const folder = folderWith();
      for (const name of ['usual', 'requested'])
        execFileSync('python3', ['-m', 'venv', '--without-pip', join(folder, name)]);
      for (const name of owners) {
        const python = join(folder, name, 'bin/python3');
        const packages = execFileSync(python, ['-c', 'import site; print(site.getsitepackages()[0], end="")']);
        writeFileSync(join(String(packages), 'owner.py'), `NAME = "${name}"`);
      }
      const files = { 'a.py': `#!${folder}/requested/bin/python3\nimport owner, b\nprint(owner.NAME)`, 'b.py': '' };
      expect(judgeFiles(files, { env: { PATH: `${folder}/usual/bin:${process.env.PATH}` } }).got).toBe(got);
    });

    test("is checked without running any of the user's files", () => {
      const trap = 'open("ran", "w")';
      const modules = ['token', 'traceback', 'tokenize', 'py_compile', 'sitecustomize'];
      const cwd = folderWith({
        'a.py': `${trap}\n(`,
        ...Object.fromEntries(modules.map((name) => [`${name}.py`, trap])),
      });
      expect(run(['judge', 'a.py'], { cwd, env: { PYTHONPATH: '.' } }).stderr).toMatch(
        /"a\.py", line 2.*does not compile/s,
      );
      expect(readdirSync(cwd)).not.toContain('ran');
    });

    test.each([
      ['UTF-16LE', Buffer.from('\ufeffprint(9)', 'utf16le')],
      ['Shift-JIS', Buffer.from('print(9)\n\n\n# \x95\x5c', 'latin1')],
    ])('in %s is told its encoding', (encoding, source) => {
      expect(run(['judge', 'a.py'], { cwd: folderWith({ 'a.py': source }) }).stderr).toContain(`saved as ${encoding}`);
    });
  },
);
