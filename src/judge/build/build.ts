// Builds a source file once, in the temporary folder, where it also runs.
import { once } from 'node:events';
import { closeSync, existsSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import { decodeUnmarked } from '../../task/text/decode.js';
import { killProgram } from '../run/family.js';
import { findExecutable, type Program } from '../run/launch.js';
import type { Venue } from '../run/runner.js';
import type { SourceFile } from './source-file.js';
import { CompileError } from './workshop.js';

const DEADLINE_SECONDS: number = 120;

/** `announce` hears of each command before it is run. */
export async function build(
  { path, language }: SourceFile,
  venue: Venue,
  announce: (command: string[]) => void,
): Promise<Program> {
  const folder = join(venue.folder, 'build');
  mkdirSync(folder);
  const compile = async (command: string[]): Promise<void> => {
    announce(command);
    const messages = await runCompiler(command, venue);
    if (messages !== undefined) throw new CompileError(path, messages);
  };
  const command = await language.build({
    source: /^[-@]/.test(path) ? `./${path}` : path,
    folder,
    megabytes: venue.limits.megabytes,
    stackKibibytes: venue.stack.kibibytes,
    tool: (names: string[], variable?: string): Promise<string[]> => findTool(path, names, variable),
    announce,
    compile,
  });
  return { command, cwd: folder };
}

async function findTool(source: string, names: string[], variable?: string): Promise<string[]> {
  const setting = variable && process.env[variable]?.trim();
  if (setting) {
    // As with make, the variable may hold flags too.
    const words = existsSync(setting) ? [setting] : setting.split(/\s+/);
    if (await findExecutable(words[0])) return words;
    throw new InputError(`cannot build ${source}: ${variable} names ${quote(words[0], 200)}, which is not installed.`);
  }
  for (const name of names) if (await findExecutable(name)) return [name];
  throw new InputError(
    `cannot build ${source}: ${names[0]} is not installed, or not on the PATH.${variable ? ` ${variable} can name another compiler.` : ''}`,
  );
}

/** The compiler's messages if it failed. */
async function runCompiler([file, ...args]: string[], { folder, signal }: Venue): Promise<string | undefined> {
  const { default: spawn } = await import('cross-spawn');
  const logFile = join(folder, 'compiler.log');
  const log = openSync(logFile, 'w');
  const deadline = AbortSignal.timeout(1000 * DEADLINE_SECONDS);
  // In a group of its own, so that its passes end with it. Its temporary files go where they are cleared up.
  const env = { ...process.env, TMPDIR: folder };
  const compiler = spawn(file, args, { stdio: ['ignore', log, log], env, detached: process.platform !== 'win32' });
  try {
    const [code] = await once(compiler, 'exit', { signal: AbortSignal.any([signal, deadline]) });
    return code === 0 ? undefined : decodeUnmarked(readFileSync(logFile).subarray(0, 2 ** 16), true);
  } catch (error) {
    killProgram(compiler);
    const cause = deadline.aborted ? `it took more than ${DEADLINE_SECONDS} s` : (error as Error).message;
    throw new InputError(`cannot build with ${quote(file, 200)}: ${cause}.`);
  } finally {
    closeSync(log);
  }
}
