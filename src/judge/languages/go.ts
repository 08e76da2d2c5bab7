// Go. The file is built alone if it can be, and otherwise with the files beside it that it needs.
import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Program } from '../context.js';
import { findMissingLibrary } from '../diagnostics/missing-library.js';
import type { Build } from './build.js';
import { findNeededSiblings } from './go-siblings.js';

/** The path at the start of one of Go's error messages. */
const PATH_IN_MESSAGE = /^(\t?)(\S[^:\n]*\.go)(?=:\d)/gm;
const NO_MAIN = /function main is undeclared|requires exactly one main package|no packages to build/;

export async function buildGo(build: Build): Promise<Program> {
  const [go] = build.findTool(['go']);
  const environment = await supplyMissingFolders(build, go);
  const command = [go, 'build', '-buildmode=exe', '-tags=ONLINE_JUDGE', '-o', build.executable];
  const program = { command: [build.executable] };

  // Go looks for go.mod from its working folder, not from the file.
  const cwd = resolve(dirname(build.source));
  const file = `./${basename(build.source)}`;
  let result = await build.run([...command, file], { cwd, environment });
  if (result.succeeded) return program;

  const siblings = await findNeededSiblings(build, go, environment);
  if (siblings.length > 0)
    result = await build.run([...command, file, ...siblings.map((name) => `./${name}`)], { cwd, environment });
  if (result.succeeded) return program;

  const messages = result.stdout + result.stderr;
  const facts = { lacksMain: NO_MAIN.test(messages), missingLibrary: findMissingLibrary('Go', messages, go) };
  if (cwd === resolve()) throw build.compileError(messages, facts);
  // The file may import from the current folder's module, or stand beside a go.mod that this Go cannot use.
  if ((await build.runQuietly([...command, build.source], { environment })).succeeded) return program;
  throw build.compileError(
    messages.replace(PATH_IN_MESSAGE, (_, indent, path) => indent + relative('.', resolve(cwd, path))),
    facts,
  );
}

/**
 * Go refuses to build without a cache and a GOPATH, which by default are in the home folder. If there is no home, or
 * the cache cannot be written, this returns variables that put them in the temporary folder.
 */
async function supplyMissingFolders(build: Build, go: string): Promise<NodeJS.ProcessEnv> {
  const { stdout } = await build.runQuietly([go, 'env', 'GOCACHE', 'GOPATH']);
  const [cache, goPath] = stdout.split('\n');
  const { folder } = build.context;
  return {
    ...(isAbsolute(cache) && makeWritableFolder(cache) ? {} : { GOCACHE: join(folder, 'go-cache') }),
    // Without -modcacherw, Go would make downloaded modules read-only, and the folder could not be removed.
    ...(goPath ? {} : { GOPATH: join(folder, 'go-path'), GOFLAGS: `-modcacherw ${process.env.GOFLAGS ?? ''}` }),
  };
}

/**
 * Creates the folder if it is missing, as Go would, and returns whether it can be written. It creates one level at a
 * time, because the `recursive` option of mkdirSync never returns on some file systems.
 */
function makeWritableFolder(folder: string): boolean {
  try {
    if (!existsSync(folder) && folder !== dirname(folder) && makeWritableFolder(dirname(folder))) mkdirSync(folder);
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
