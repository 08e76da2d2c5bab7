// Builds and runs a JavaScript or TypeScript program as the judge does, but with the compiler in this process. Loading
// TypeScript takes most of the time of a build, and here it is loaded once for all the programs.
import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeProgram } from '../../../src/judge/languages/node.js';
import { compile } from '../../../src/judge/node/compile.js';
import { folderWith, PROJECT } from '../../support/command.js';
import { judgeFiles, SAMPLE_1_FILES } from '../../support/judging.js';

// Extra certificates triple the time that Node takes to start, and the compiler starts Node to check each file's syntax.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Runs the first of `files` on sample 1. Returns its verdict, and its standard error or compile error as `stderr`. */
export function runWithNode(files) {
  // What the compiler builds depends on the Node that it runs in.
  if (process.env.NODE_UNDER_TEST) return judgeWithCommand(files);
  const [sources, folder] = [folderWith({ ...SAMPLE_1_FILES, ...files }), folderWith()];
  const main = join(sources, Object.keys(files)[0]);
  const { isBuilt, error } = compile(folder, main, [process.execPath, join(PROJECT, 'dist/node/compiler.js')]);
  if (error) return { verdict: 'CE', stderr: error };
  const runtime = join(folder, 'runtime.cjs');
  copyFileSync(join(PROJECT, 'dist/node/runtime.cjs'), runtime);
  const { command, environment } = nodeProgram(main, isBuilt ? runtime : undefined, {});
  const { status, stdout, stderr } = spawnSync(command[0], command.slice(1), {
    input: SAMPLE_1_FILES['a.in'],
    cwd: folder,
    env: { ...process.env, FORCE_COLOR: undefined, NODE_OPTIONS: '', ...environment },
    encoding: 'utf8',
    timeout: 60_000,
  });
  return { verdict: status !== 0 ? 'RE' : stdout.trim() === '9' ? 'AC' : 'WA', stderr };
}

function judgeWithCommand(files) {
  try {
    return judgeFiles(files, { env: { NODE_OPTIONS: '' } });
  } catch (error) {
    if (!error.message.includes('does not compile')) throw error;
    return { verdict: 'CE', stderr: error.message };
  }
}
