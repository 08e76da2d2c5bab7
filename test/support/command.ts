import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(PROJECT, 'dist/cli.cjs');
export const SUBMISSION = join(PROJECT, 'dist/submission.js');
export const NODE = process.env.NODE_UNDER_TEST ?? process.execPath;

// Extra certificates triple the time that Node takes to start, and no command that we test uses the network.
const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** `launcher` is the command that stands before the command's own file. */
export function run(args, { input = '', cwd = PROJECT, env, launcher = [NODE] } = {}) {
  const { status, stdout, stderr } = spawnSync(launcher[0], [...launcher.slice(1), CLI, ...args], {
    input,
    cwd,
    env: { ...ENV, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export function runJson([command, ...args], options) {
  const { status, stdout } = run([command, '--json', ...args], options);
  return { status, ...JSON.parse(stdout) };
}

/** For tests that talk to the command while it runs. */
export function start(args, program = CLI, cwd = PROJECT) {
  const child = spawn(NODE, [program, ...args], { env: ENV, cwd });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  child.stdin.on('error', () => {});
  return { child, ended: once(child, 'close').then(([status, signal]) => ({ status, signal, ...output })) };
}

/** A folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'rafting-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Exit 2, no result, and a last line that names the cause and has no stack trace before it. */
export function expectRefusal({ status, stdout, stderr }, cause) {
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^((Judging|Building).*\n)*river-rafting: .*\n$/);
  expect(stderr).toContain(cause);
}
