// The error for a program that cannot be started. That is a mistake in the user's command, so it gets no verdict.
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import { readInterpreterLine } from '../file-start.js';
import { system } from '../systems/current.js';

export class CannotStartError extends InputError {
  /** `systemCode` is the system's error code, such as ENOENT. */
  constructor(
    readonly program: string,
    readonly systemCode: string | undefined,
  ) {
    super(`cannot start ${quote(program, 200)}: ${explain(program, systemCode).trim()}`);
  }
}

function explain(name: string, code: string | undefined): string {
  if (code === 'EACCES') return 'it is not an executable file. Compile it, or put its interpreter before it.';
  if (code !== 'ENOENT') return `the system says ${code}.`;
  // ENOENT is also the code for a script whose interpreter is missing.
  const line = readInterpreterLine(system.findProgram(name) ?? name);
  if (line?.endsWith('\r'))
    return "its #! line has Windows' line end. Save it with LF, or put its interpreter before it.";
  if (line !== undefined) return `there is no such interpreter as its #! line names: ${quote(line, 200)}.`;
  return `no such program. ${/\s/.test(name) ? 'Give each word of it as its own argument.' : system.adviseOnMissing(name)}`;
}
