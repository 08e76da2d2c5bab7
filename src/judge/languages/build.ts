// What every language needs in order to build one source file: its tools, and a folder to write in.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import { otherEncoding } from '../../task/text/decode.js';
import type { Context } from '../context.js';
import { system } from '../systems/current.js';
import { runTool, type ToolResult } from '../systems/run-tool.js';

const DEADLINE_SECONDS: number = 120;

export class CompileError extends InputError {
  constructor(
    reason: string,
    readonly messages: string,
  ) {
    super(reason);
  }
}

export class Build {
  /** As the user named it, but never beginning like a flag. */
  readonly source: string;
  /** Empty at first. The program also runs there. */
  readonly folder: string;
  /** Where a compiler is to put machine code. */
  readonly executable: string;
  /** By the path of our copy: the user's file. */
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

  /** Writes a file that stands in for one of the user's. Messages will name the user's. */
  writeCopy(original: string, place: string, text: string): string {
    const copy = join(this.context.folder, 'copies', place);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, text);
    this.originals.set(copy, original);
    return copy;
  }

  /** Announces a tool and runs it in the user's own folder, where version managers look. */
  async run(command: string[], input?: string): Promise<ToolResult> {
    this.context.onCompile(command);
    return this.runQuietly(command, input);
  }

  /** For a tool that only answers a question, and so is no step of the build. */
  async runQuietly(command: string[], input?: string): Promise<ToolResult> {
    const { folder, signal } = this.context;
    // Its temporary files go where they are cleared up.
    const options = { seconds: DEADLINE_SECONDS, signal, input, env: { ...process.env, TMPDIR: folder } };
    return runTool(system, command, options).catch((error: Error): never => {
      throw new InputError(`cannot build with ${quote(command[0], 200)}: ${error.message}.`);
    });
  }

  async compile(command: string[]): Promise<void> {
    const { succeeded, stdout, stderr } = await this.run(command);
    if (!succeeded) throw this.compileError(stdout + stderr);
  }

  compileError(messages: string, cause?: string): CompileError {
    const encoding = this.originals.size === 0 && otherEncoding(readFileSync(this.source));
    const reason = cause ?? (encoding ? `It is saved as ${encoding}: try saving it as UTF-8.` : '');
    let named = messages;
    for (const [copy, original] of this.originals) named = named.split(copy).join(original);
    return new CompileError(`${this.name} does not compile. ${reason}`.trim(), named);
  }

  cannotBuild(cause: string): InputError {
    return new InputError(`cannot build ${this.name}: ${cause}`);
  }
}

/** An environment variable's words. As with make, quotes keep a blank inside one. */
export function wordsOfVariable(variable: string): string[] {
  const setting = process.env[variable]?.trim() ?? '';
  if (existsSync(setting)) return [setting];
  const words = setting.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word: string): string => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
