import { InputError } from '../../task/input-error.js';

/** What a language has to work with. */
export interface Workshop {
  /** As the user named it, but never beginning like a flag. */
  source: string;
  /** An empty temporary folder for whatever the build writes. */
  folder: string;
  megabytes: number;
  /** The stack that the program will get, where we can set it. */
  stackKibibytes?: number;
  /** The command in the environment `variable`, or else the first of `names` that is installed. */
  tool(names: string[], variable?: string): Promise<string[]>;
  /** Tells the user of a command. */
  announce(command: string[]): void;
  /** Announces and runs a compiler. @throws CompileError if it fails. */
  compile(command: string[]): Promise<void>;
}

export class CompileError extends InputError {
  constructor(
    source: string,
    readonly messages: string,
  ) {
    super(`${source} does not compile.`);
  }
}
