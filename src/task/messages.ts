// The error messages for a bad input or plan. The playground has a Japanese table of the same type, so a message that
// is added here fails the type check until it is translated there.
import { MAX_CITIES, MAX_COST, MAX_INPUT_MIB, MAX_RAFTINGS } from './limits.js';
import { describeValue, plural, quote } from './quote.js';

/** Builds a message from one language's table, as in `(say) => say.empty`. */
export type TranslatableMessage = (messages: Messages) => string;
export type Messages = typeof ENGLISH_ERRORS;

const TOO_MANY_RAFTINGS = `a plan may have at most ${MAX_RAFTINGS} raftings in all.`;
const numbersNeeded = (cities: number): string => `N = ${cities} needs ${2 * cities} numbers`;

/** In these, `name` is the name of a number, such as P_3, and `typed` is what the user wrote, escaped for printing. */
export const ENGLISH_ERRORS = {
  at: (line: number, column: number, reason: string): string => `line ${line}, column ${column}: ${reason}`,
  lines: (first: number, last: number): string => (first === last ? `line ${first}` : `lines ${first} to ${last}`),
  afterHeading: (lines: string): string => ` (Skipped ${lines} as a heading.)`,
  /** Another message follows this one. */
  skippedNumber: (line: number, text: string): string =>
    `${quote(text)} on line ${line} was skipped as a heading. If it is data, write its numbers alone. Without that line, `,
  tooLarge: `the input is larger than the limit of ${MAX_INPUT_MIB} MiB.`,

  notANumber: (name: string, typed: string, max: number): string =>
    `${name} is ${typed}, not a number. Expected a whole number from 1 to ${max}.`,
  notWhole: (name: string, typed: string): string => `${name} is ${typed}, not a whole number.`,
  noCities: (typed: string): string => `N is ${typed}, but there must be at least 1 city.`,
  tooManyCities: (typed: string): string => `N is ${typed}, above the limit of ${MAX_CITIES} cities.`,
  badCost: (name: string, typed: string): string => `${name} is ${typed}, but a cost must be from 1 to ${MAX_COST}.`,
  lowParent: (name: string, typed: string): string => `${name} is ${typed}, but cities are numbered from 1.`,
  highParent: (name: string, typed: string, max: number): string =>
    `${name} is ${typed}, but may be at most ${max}: city ${max + 1} must hang below a city with a smaller number.`,

  empty: 'the input is empty. Expected N, then N - 1 parents, then N costs.',
  onlyWords: (text: string): string => `no line begins with a number. Expected N, but the input begins ${quote(text)}.`,
  tooFewNumbers: (cities: number, found: number, name: string): string =>
    `${numbersNeeded(cities)}, but only ${found} ${found === 1 ? 'was' : 'were'} found: the input ends before ${name}.`,
  tooManyNumbers: (cities: number, typed: string, line: number): string =>
    `too many numbers: ${numbersNeeded(cities)}, but more follows the last cost, from ${typed} on line ${line}.`,
  parentCount: (line: number, found: number, cities: number): string =>
    `line ${line} has ${plural(found, 'parent')}, but N = ${cities} needs ${cities - 1}: one for each city except city 1.`,
  /** This follows `parentCount`. */
  costCount: (line: number, found: number, cities: number): string =>
    ` Line ${line} has ${plural(found, 'cost')}, but needs ${cities}.`,
  textAtEnd: (text: string): string => `${quote(text)} follows the last cost. Expected the input to end there.`,

  // Guesses at the cause, which are appended to one of the messages above.
  askZeroBased: ' Are the parents 0-based?',
  askSecondInput: ' Is a second input, or the answer, in here too?',
  askSmallN: ' Is N too small?',
  askOtherN: (cities: number): string => ` Should N be ${cities}?`,
  askGroups: (example: string): string =>
    ` Are the ${example.includes(',') ? 'commas' : 'marks'} thousands separators, as in ${quote(example)}? Write numbers without them.`,

  // Errors in a plan.
  noEnds: (text: string): string => `expected end cities, such as 6 6 9, or JSON, but found ${quote(text)}.`,
  unfinishedPlan: (mark: string): string =>
    `the plan is unfinished: the ${mark} has no partner. Expected end cities, such as 6 6 9, or JSON.`,
  planTable:
    'this is the table that --plan prints for people to read. Give what --json prints instead, or the end cities, such as 6 6 9.',
  noSuchCity: (rafting: number, typed: string, cities: number): string =>
    `rafting ${rafting} ends at ${typed}${typed.startsWith('"') ? ', which is text' : ''}, but the cities are the numbers 1 to ${cities}.`,
  tooManyRaftings: TOO_MANY_RAFTINGS,
  badJson: (cause: string): string => `the plan is not valid JSON: ${cause}.`,
  noRaftings: 'a JSON plan needs "raftings": a list of { "end", "count" }.',
  notARafting: (rafting: number, typed: string): string =>
    `rafting ${rafting} is ${typed}. Expected { "end", "count" }.`,
  badCount: (rafting: number, typed: string): string =>
    `rafting ${rafting} has the count ${typed}. Expected a whole number, 0 or more, and ${TOO_MANY_RAFTINGS}`,
  value: describeValue,
};
