// What every language needs in order to build one source file: its tools, and a folder to write in.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import { nonUtf8Encoding } from '../../task/text/decode.js';
import type { Context, Program } from '../context.js';
import { adviseOnFullWidthSpace } from '../diagnostics/compile-errors.js';
import type { MissingLibrary } from '../diagnostics/missing-library.js';
import { environmentForAnyFolder } from '../search-paths.js';
import { system } from '../systems/current.js';
import { DeadlineError, runTool, type ToolResult } from '../systems/run-tool.js';

const DEADLINE_SECONDS = 120;

/** What is known about a source file that does not compile. */
export interface BuildFailure {
  /** The compiler's own output. */
  messages: string;
  /** What may be wrong, or what to try. Each is one or more whole sentences. */
  hints: string[];
  /** Set if the file is known to have no main function. */
  lacksMain?: boolean;
  /** Set if the compiler could not find a library that the file asks for. */
  missingLibrary?: MissingLibrary;
}

export class CompileError extends InputError {
  constructor(
    path: string,
    readonly failure: BuildFailure,
  ) {
    super([`${path} does not compile.`, ...failure.hints].join(' '));
  }
}

/** How to run one command of a build. */
export interface StepOptions {
  input?: string;
  /** The default is the user's current folder, where version managers such as pyenv look. */
  cwd?: string;
  /** See `Program.environment`. */
  environment?: NodeJS.ProcessEnv;
}

/** The program runs in the build's folder, so that any file which it writes is removed afterwards. */
export async function buildSource(
  path: string,
  buildLanguage: (build: Build) => Promise<Program>,
  context: Context,
): Promise<Program> {
  const build = new Build(path, context);
  return { ...(await buildLanguage(build)), workFolder: build.folder };
}

/** The build of one source file. `name` is the file's path as the user typed it. */
export class Build {
  /**
   * The path to give to tools. A name that begins with - or @ gets ./ in front, so that it is not read as an option.
   */
  readonly source: string;
  /** A new, empty folder for the compiler's output. It is also the program's working folder. */
  readonly folder: string;
  /** The path at which a native compiler is to write the program. */
  readonly executable: string;
  /** Maps the path of each copy made by writeCopy to the user's file. */
  private readonly originals: Map<string, string> = new Map();

  constructor(
    readonly name: string,
    readonly context: Context,
  ) {
    this.source = /^[-@]/.test(name) ? `./${name}` : name;
    this.folder = join(context.folder, 'build');
    this.executable = join(this.folder, system.executableName);
    mkdirSync(this.folder);
  }

  /** The command in the environment `variable`, or else the first of `names` that is installed. */
  findTool(names: string[], variable?: string): string[] {
    const words = variable ? wordsOfVariable(variable) : [];
    if (words.length > 0 && system.findProgram(words[0])) return words;
    if (words.length > 0) throw this.cannotBuild(`${variable} names ${quote(words[0], 200)}, which is not installed.`);
    const found = names.find(system.findProgram);
    if (found) return [found];
    const advice = variable ? ` ${variable} can name another compiler.` : '';
    throw this.cannotBuild(`${names[0]} is not installed, or not on the PATH.${advice}`);
  }

  /** Writes a temporary copy of a user's file, and returns its path. Compile errors will name the original. */
  writeCopy(original: string, relativePath: string, text: string): string {
    const copy = join(this.context.folder, 'copies', relativePath);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, text);
    this.originals.set(copy, original);
    return copy;
  }

  /** Reports a build command and runs it. */
  async run(command: string[], options: StepOptions = {}): Promise<ToolResult> {
    this.context.onCompile(command);
    return this.runQuietly(command, options);
  }

  /** Runs a command without reporting it, for a query that is not a step of the build. */
  async runQuietly(command: string[], { input, cwd, environment }: StepOptions = {}): Promise<ToolResult> {
    const { folder, signal } = this.context;
    // TMPDIR puts the tool's temporary files in the judge's folder, which is removed at the end.
    const env = { ...(cwd ? environmentForAnyFolder() : process.env), ...environment, TMPDIR: folder };
    return runTool(system, command, { seconds: DEADLINE_SECONDS, signal, input, cwd, env }).catch((error) => {
      // A source can keep a compiler busy for ever. If the compiler hangs on every file, the toolchain check finds out.
      if (error instanceof DeadlineError)
        throw this.compileError('', { hints: [`Its build was stopped: ${error.message}.`] });
      throw new InputError(`cannot build with ${quote(command[0], 200)}: ${error.message}.`);
    });
  }

  /** If `facts.hints` is undefined, and the source is not in UTF-8, the error gets a hint that names its encoding. */
  compileError(messages: string, facts: Partial<Omit<BuildFailure, 'messages'>> = {}): CompileError {
    let named = messages;
    for (const [copy, original] of this.originals) named = named.split(copy).join(original);
    const hints = [adviseOnFullWidthSpace(named) ?? [], facts.hints ?? this.adviseOnEncoding()].flat();
    return new CompileError(this.name, { ...facts, messages: named, hints });
  }

  /** A source that writeCopy has converted needs no advice. */
  private adviseOnEncoding(): string[] {
    const encoding = this.originals.size === 0 && nonUtf8Encoding(readFileSync(this.source));
    return encoding ? [`It is saved as ${encoding}: try saving it as UTF-8.`] : [];
  }

  cannotBuild(cause: string): InputError {
    return new InputError(`cannot build ${this.name}: ${cause}`);
  }
}

export function wordsOfVariable(variable: string): string[] {
  return splitCommand(process.env[variable] ?? '');
}

/** Quotes keep a blank inside a word, and the path of an existing file is one word. */
export function splitCommand(text: string): string[] {
  const setting = text.trim();
  if (existsSync(setting)) return [setting];
  const words = setting.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
