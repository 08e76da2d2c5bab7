// Reads a user's plan: the JSON that `solve --json` prints, or a plain list of end cities.
import { InputError, type Position } from './input-error.js';
import { MAX_RAFTINGS } from './limits.js';
import type { TranslatableMessage } from './messages.js';
import type { Rafting } from './problem.js';
import { describeValue, quote, shorten } from './quote.js';
import { decode } from './text/decode.js';
import { isWholeWithin, readNumber } from './text/number.js';
import { type Heading, positionIn, Tokens } from './text/tokens.js';

/**
 * Finds a line that begins a JSON plan: `{` or `[{`, and then a key or `}`. A brace before a number, as in {6, 6, 9} or
 * {"6", "9"}, begins a plain list instead.
 */
const JSON_START = /^[ \t]*(\[\s*)?\{\s*("\D|\})/m;

/**
 * The headings of the two tables that `solve --plan` prints. Read as a list, their counts and costs would be taken for
 * end cities.
 */
const PLAN_TABLE = /Raft to city\s+Times|Lamp at city\s+Strength/;

const OPENING_BRACKETS = '([{（［｛';
const CLOSING_BRACKETS = ')]}）］｝';
const QUOTATION_MARKS = '"\'“”‘’';

/** A list that was only half typed or was cut short, such as `{` or `[6, 6`. */
export class UnfinishedPlan extends InputError {
  constructor(
    reason: TranslatableMessage,
    position: Position,
    /** The raftings that the list has so far. */
    readonly raftings: Rafting[],
  ) {
    super(reason, position);
  }
}

/**
 * Returns the raftings in the order in which they are written. Consecutive raftings to the same city become one entry
 * with a count. A cost in the JSON is ignored: the rules decide what a plan costs.
 *
 * `cities` is N. Lines of text above the plan, such as "My plan:", are skipped as a heading and passed to `onHeading`.
 */
export function parsePlan(
  source: string | Uint8Array,
  cities: number,
  onHeading?: (heading: Heading) => void,
): Rafting[] {
  const text = decode(source);
  const tableStart = text.search(PLAN_TABLE);
  if (tableStart >= 0) throw new InputError((say) => say.planTable, positionIn(text, tableStart));
  const jsonStart = text.search(JSON_START);
  // The text is JSON only if nothing but heading lines comes before the JSON's start.
  const aboveJson = jsonStart < 0 ? undefined : new Tokens(text.slice(0, jsonStart));
  const isJson = aboveJson !== undefined && aboveJson.next() === undefined;
  const tokens = isJson ? aboveJson : new Tokens(text);
  const raftings = isJson ? readJsonPlan(parseJson(text, jsonStart), cities) : readList(tokens, cities);
  if (tokens.heading) onHeading?.(tokens.heading);
  return raftings;
}

function readList(tokens: Tokens, cities: number): Rafting[] {
  const raftings: Rafting[] = [];
  let total = 0;
  for (let token = tokens.next(); token !== undefined; token = tokens.next()) {
    if (++total > MAX_RAFTINGS) throw tokens.error((say) => say.tooManyRaftings);
    const end = readNumber(token);
    if (!isWholeWithin(end, 1, cities)) {
      const typed = Number.isNaN(end) ? quote(token) : shorten(token);
      throw tokens.error((say) => say.noSuchCity(total, typed, cities));
    }
    append(raftings, end, 1);
  }
  const { heading } = tokens;
  if (heading && total === 0) throw new InputError((say) => say.noEnds(heading.text));
  checkFinished(tokens, raftings);
  return raftings;
}

/**
 * Throws an UnfinishedPlan if a bracket or a quotation mark has no partner. The tokenizer skips these marks, so without
 * this check `{` would be read as an empty plan.
 *
 * In a list with no numbers, any unmatched mark is refused. In a list that has numbers, only an unclosed bracket is
 * refused, because a closing bracket may have been opened in a heading such as `plan = [`.
 */
function checkFinished({ text, headingEnd }: Tokens, raftings: Rafting[]): void {
  const isEmpty = raftings.length === 0;
  // A stack of the offsets of the marks that have no partner so far.
  const unmatched: number[] = [];
  const lastUnmatchedIsOneOf = (marks: string): boolean =>
    unmatched.length > 0 && marks.includes(text[unmatched[unmatched.length - 1]]);
  for (let offset = headingEnd; offset < text.length; offset++) {
    const mark = text[offset];
    if (OPENING_BRACKETS.includes(mark)) {
      unmatched.push(offset);
    } else if (CLOSING_BRACKETS.includes(mark)) {
      if (lastUnmatchedIsOneOf(OPENING_BRACKETS)) unmatched.pop();
      else if (isEmpty) unmatched.push(offset);
    } else if (isEmpty && QUOTATION_MARKS.includes(mark)) {
      if (lastUnmatchedIsOneOf(QUOTATION_MARKS)) unmatched.pop();
      else unmatched.push(offset);
    }
  }
  if (unmatched.length === 0) return;
  const [first] = unmatched;
  throw new UnfinishedPlan((say) => say.unfinishedPlan(text[first]), positionIn(text, first), raftings);
}

function readJsonPlan(plan: { raftings?: unknown }, cities: number): Rafting[] {
  const written = Array.isArray(plan) ? plan : plan.raftings;
  if (!Array.isArray(written)) throw new InputError((say) => say.noRaftings);
  checkRaftings(written, cities);
  const raftings: Rafting[] = [];
  for (const { end, count } of written) if (count > 0) append(raftings, end, count);
  return raftings;
}

/** Appends `count` raftings to city `end`. If the last entry has the same end, raises its count instead. */
function append(raftings: Rafting[], end: number, count: number): void {
  const last = raftings[raftings.length - 1];
  if (last?.end === end) last.count += count;
  else raftings.push({ end, count });
}

/** Throws an InputError unless every rafting is a city and a count. Callers may be untyped JavaScript. */
export function checkRaftings(raftings: readonly unknown[], cities: number): void {
  if (!Array.isArray(raftings)) {
    throw new InputError(`the raftings are a list of { end, count }, not ${describeValue(raftings)}.`);
  }
  let total = 0;
  for (const [index, rafting] of raftings.entries()) {
    if (typeof rafting !== 'object' || rafting === null) {
      throw new InputError((say) => say.notARafting(index + 1, say.value(rafting)));
    }
    const { end, count } = rafting as Rafting;
    if (!isWholeWithin(end, 1, cities)) {
      throw new InputError((say) => say.noSuchCity(index + 1, say.value(end), cities));
    }
    if (!isWholeWithin(count, 0, MAX_RAFTINGS - total)) {
      throw new InputError((say) => say.badCount(index + 1, say.value(count)));
    }
    total += count;
  }
}

function parseJson(text: string, start: number): object {
  try {
    return JSON.parse(text.slice(start));
  } catch (error) {
    const { message } = error as SyntaxError;
    // JSON.parse gives the position only in its message, and only for some errors.
    const offset = /at position (\d+)/.exec(message)?.[1];
    const cause = shorten(message.replace(/ in JSON at position.*/, ''), 100);
    throw new InputError((say) => say.badJson(cause), offset ? positionIn(text, start + Number(offset)) : undefined);
  }
}
