// The hints for JavaScript and TypeScript that were written for Bun or Deno, and that Node refuses.
import { system } from '../systems/current.js';

const COMMANDS = { Bun: 'bun', Deno: 'deno run -A' };
type Runtime = keyof typeof COMMANDS;

/** Each row has a message of Node's or of the judge's compiler, what Node refuses, and the runtimes that accept it. */
const REFUSALS: [RegExp, string, Runtime[]][] = [
  [/ReferenceError: Bun is not defined|Cannot find (module|package) 'bun[:']|protocol 'bun:'/, "Bun's API", ['Bun']],
  [/ReferenceError: Deno is not defined/, "Deno's API", ['Deno']],
  [/(Cannot find module|Received protocol) '(jsr|npm|https?):/, 'an import from jsr:, npm: or a URL', ['Deno']],
  [/ReferenceError: prompt is not defined/, 'prompt()', ['Bun', 'Deno']],
  [/TypeError: console is not async iterable/, 'reading lines from console', ['Bun']],
  [
    /ReferenceError: (require|__dirname|__filename) is not defined/,
    'require, __dirname and __filename in a JavaScript file that has import, export or top-level await',
    ['Bun'],
  ],
];

/** `messages` is the standard error of a run, or the compile error, of the file at `path`. */
export function adviseOnRuntime(path: string, messages: string): string[] {
  const refusal = REFUSALS.find(([message]) => message.test(messages));
  if (!refusal) return [];
  const [, refused, runtimes] = refusal;
  const file = system.quote(path) ?? 'FILE';
  const commands = runtimes.map((runtime) => `river-rafting judge -- ${COMMANDS[runtime]} ${file}`);
  return [`Node refuses ${refused}. To judge it with ${runtimes.join(' or ')}, run: ${commands.join(', or: ')}`];
}
