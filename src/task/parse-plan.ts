// Someone's plan: the JSON that a solve prints, or a plain list of end cities.
import { InputError } from './input-error.js';
import { MAX_RAFTINGS } from './limits.js';
import type { Messages } from './messages.js';
import type { Rafting } from './problem.js';
import { describeValue, quote, shorten } from './quote.js';
import { decode } from './text/decode.js';
import { isWholeWithin, readNumber } from './text/number.js';
import { type Heading, positionIn, Tokens } from './text/tokens.js';

/** A brace before a key. One before a number begins a list. */
const JSON_START: RegExp = /^[ \t]*(\[\s*)?\{\s*("\D|\})/m;

/** One rafting for each end city, sorted. A cost in the JSON is ignored: the rules decide what a plan costs. */
export function parsePlan(
  source: string | Uint8Array,
  cities: number,
  onHeading?: (heading: Heading) => void,
): Rafting[] {
  const text = decode(source);
  const counts = new Int32Array(cities + 1);
  const jsonStart = text.search(JSON_START);
  const aboveJson = jsonStart < 0 ? undefined : new Tokens(text.slice(0, jsonStart));
  const isJson = aboveJson !== undefined && aboveJson.next() === undefined;
  const tokens = isJson ? aboveJson : new Tokens(text);
  if (isJson) countJson(parseJson(text, jsonStart), counts);
  else countList(tokens, counts);
  if (tokens.heading) onHeading?.(tokens.heading);
  const raftings: Rafting[] = [];
  for (let end = 1; end <= cities; end++) if (counts[end] > 0) raftings.push({ end, count: counts[end] });
  return raftings;
}

function countList(tokens: Tokens, counts: Int32Array): void {
  let total = 0;
  for (let token = tokens.next(); token !== undefined; token = tokens.next()) {
    if (++total > MAX_RAFTINGS) throw tokens.error((say: Messages): string => say.tooManyRaftings);
    const end = readNumber(token);
    if (!isWholeWithin(end, 1, counts.length - 1)) {
      const typed = Number.isNaN(end) ? quote(token) : shorten(token);
      throw tokens.error((say: Messages): string => say.noSuchCity(total, typed, counts.length - 1));
    }
    counts[end]++;
  }
  const { heading } = tokens;
  if (heading && total === 0) throw new InputError((say: Messages): string => say.noEnds(heading.text));
}

function countJson(plan: { raftings?: unknown }, counts: Int32Array): void {
  const raftings = Array.isArray(plan) ? plan : plan.raftings;
  if (!Array.isArray(raftings)) throw new InputError((say: Messages): string => say.noRaftings);
  checkRaftings(raftings, counts.length - 1);
  for (const { end, count } of raftings) counts[end] += count;
}

/** Throws an InputError unless every rafting is a city and a count. Callers may be untyped JavaScript. */
export function checkRaftings(raftings: readonly unknown[], cities: number): void {
  if (!Array.isArray(raftings)) {
    throw new InputError(`the raftings are a list of { end, count }, not ${describeValue(raftings)}.`);
  }
  let total = 0;
  for (const [index, rafting] of raftings.entries()) {
    if (typeof rafting !== 'object' || rafting === null) {
      throw new InputError((say: Messages): string => say.notARafting(index + 1, say.value(rafting)));
    }
    const { end, count } = rafting as Rafting;
    if (!isWholeWithin(end, 1, cities))
      throw new InputError((say: Messages): string => say.noSuchCity(index + 1, say.value(end), cities));
    if (!isWholeWithin(count, 0, MAX_RAFTINGS - total)) {
      throw new InputError((say: Messages): string => say.badCount(index + 1, say.value(count)));
    }
    total += count;
  }
}

function parseJson(text: string, start: number): object {
  try {
    return JSON.parse(text.slice(start));
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = /at position (\d+)/.exec(message)?.[1];
    const cause = shorten(message.replace(/ in JSON at position.*/, ''), 100);
    throw new InputError(
      (say: Messages): string => say.badJson(cause),
      offset ? positionIn(text, start + Number(offset)) : undefined,
    );
  }
}
