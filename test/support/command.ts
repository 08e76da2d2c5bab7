// Runs the built command, dist/cli.cjs, as a user would.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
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

/** `launcher` holds the words before dist/cli.cjs: Node, with any flags or wrapper that a test needs. */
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

/** Runs a printed command in bash, with `river-rafting` standing for the built command. Not for Windows. */
export function paste(command, cwd) {
  const script = `river-rafting() { "$0" "$RIVER_RAFTING_CLI" "$@"; }; ${command}`;
  const options = { cwd, env: { ...ENV, RIVER_RAFTING_CLI: CLI }, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script, NODE], options);
  return { status, stdout, stderr };
}

/** Starts the command without waiting, for tests that write to it or signal it while it runs. */
export function start(args, program = CLI, cwd = PROJECT, env = {}) {
  const child = spawn(NODE, [program, ...args], { env: { ...ENV, ...env }, cwd });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  child.stdin.on('error', () => {});
  return { child, ended: once(child, 'close').then(([status, signal]) => ({ status, signal, ...output })) };
}

/** Creates a temporary folder with these files, which is removed after the test. */
export function folderWith(files = {}) {
  // Programs report real paths. The temporary folder is behind a link on macOS, and may have a short name on Windows.
  const folder = mkdtempSync(join(realpathSync.native(tmpdir()), 'rafting-test-'));
  // Windows may keep a file locked for a moment, and there rmSync crashes some Nodes on a path that is not ASCII.
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 10 }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Expects exit code 2, empty standard output, and a one-line error that contains `cause`, with no stack trace. */
export function expectRefusal({ status, stdout, stderr }, cause) {
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^((Judging|Building).*\n)*river-rafting: .*\n$/);
  expect(stderr).toContain(cause);
}
