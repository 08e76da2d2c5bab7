// A program that cannot start has earned no verdict: the command is at fault.
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import { readInterpreterLine } from '../file-start.js';
import { system } from '../systems/current.js';

export function cannotStart(name: string, code: string | undefined): InputError {
  return new InputError(`cannot start ${quote(name, 200)}: ${explain(name, code).trim()}`);
}

function explain(name: string, code: string | undefined): string {
  if (code === 'EACCES') return 'it is not an executable file. Compile it, or put its interpreter before it.';
  if (code !== 'ENOENT') return `the system says ${code}.`;
  const line = readInterpreterLine(system.findProgram(name) ?? name);
  if (line?.endsWith('\r'))
    return "its #! line has Windows' line end. Save it with LF, or put its interpreter before it.";
  if (line !== undefined) return `there is no such interpreter as its #! line names: ${quote(line, 200)}.`;
  return `no such program. ${/\s/.test(name) ? 'Give each word of it as its own argument.' : system.adviseOnMissing(name)}`;
}
