// Reads the text of a box with the command's own parsers, and turns what they report into a message for the page.
import { InputError, messageIn } from '../../task/input-error.js';
import { readProblem } from '../../task/parse.js';
import { parsePlan } from '../../task/parse-plan.js';
import type { Problem, Rafting } from '../../task/problem.js';
import { quote } from '../../task/quote.js';
import type { Heading } from '../../task/text/tokens.js';
import { MAX_VIEW_CITIES } from '../page-file.js';
import type { Message } from '../translations/english.js';
import type { BoxName } from './state.js';

export interface ParseResult<Value> {
  /** Missing if the text has an error. */
  value?: Value;
  /** The error, or else a note that a heading line was skipped. */
  message?: Message;
  /** Set if the text is a valid input, whose only fault is that the page cannot draw so many cities. */
  hasTooManyCities?: boolean;
}

/** `problem` is the input that a plan must fit. */
export function readBox(box: BoxName, text: string, problem: Problem): ParseResult<unknown> {
  return box === 'input' ? readInput(text) : readPlan(text, problem);
}

export function readInput(text: string): ParseResult<Problem> {
  const result = read((onHeading) => readProblem(text, onHeading));
  if (!result.value) return result;
  const { parents, costs } = result.value;
  if (costs.length > MAX_VIEW_CITIES) {
    return { message: (texts) => texts.tooManyToDraw(MAX_VIEW_CITIES, costs.length), hasTooManyCities: true };
  }
  return { ...result, value: { parents: Array.from(parents), costs: Array.from(costs) } };
}

export function readPlan(text: string, problem: Problem): ParseResult<Rafting[]> {
  return read((onHeading) => parsePlan(text, problem.costs.length, onHeading));
}

function read<Value>(parse: (onHeading: (heading: Heading) => void) => Value): ParseResult<Value> {
  let message: Message | undefined;
  try {
    const value = parse(({ first, last, text }) => {
      message = (texts) => texts.skippedHeading(texts.errors.lines(first, last), quote(text));
    });
    return { value, message };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { message: (texts) => messageIn(error, texts.errors) };
  }
}
