// Explains a refused input that is laid out as in the statement, on three lines, but has too few or too many parents. The
// readers ignore line breaks, so they would notice that only among the costs, and blame those.
import { fitsField, N_FIELD } from '../fields.js';
import type { Position } from '../input-error.js';
import { MAX_CITIES } from '../limits.js';
import type { TranslatableMessage } from '../messages.js';
import { readNumber } from './number.js';
import { firstLinesOf, type Tokens, tokensIn } from './tokens.js';

/** A text with more lines than this below its heading, even if they are blank, is not examined. */
const MAX_LINES = 100;

interface Line {
  /** The position of the line's first number. */
  position: Position;
  /** How many numbers the line has. NaN if it has anything else, or more than any input's line could. */
  count: number;
  firstNumber: number;
}

/** Returns undefined if the input has another layout, or the right number of parents. */
export function explainParentCount(tokens: Tokens): { reason: TranslatableMessage; position: Position } | undefined {
  const lines = findThreeLines(tokens);
  if (!lines) return undefined;
  const [{ count, firstNumber: cities }, parents, costs] = lines;
  if (count !== 1 || !fitsField(cities, N_FIELD, 0) || parents.count === cities - 1) return undefined;
  // A second line with all 2N - 1 numbers, and a third with one, are likely the whole input followed by its answer.
  if (parents.count === 2 * cities - 1 && costs.count === 1) return undefined;
  const reason: TranslatableMessage = (say) => {
    const aboutParents = say.parentCount(parents.position.line, parents.count, cities);
    if (costs.count === cities) return aboutParents;
    const aboutCosts = say.costCount(costs.position.line, costs.count, cities);
    return aboutParents + aboutCosts + (costs.count === parents.count + 1 ? say.askOtherN(costs.count) : '');
  };
  return { reason, position: parents.position };
}

/** Blank lines are passed over, except that a single one between N and the costs is the line of parents. */
function findThreeLines({ text, heading, headingEnd }: Tokens): Line[] | undefined {
  const texts = firstLinesOf(text.slice(headingEnd), MAX_LINES + 1);
  if (texts.length > MAX_LINES) return undefined;
  const lines = texts.map((line, index) => readLine(line, (heading?.last ?? 1) + index));
  if (lines.some(({ count }) => Number.isNaN(count))) return undefined;
  const hasNumbers = ({ count }: Line): boolean => count > 0;
  const span = lines.slice(lines.findIndex(hasNumbers), lines.findLastIndex(hasNumbers) + 1);
  return [span, span.filter(hasNumbers)].find(({ length }) => length === 3);
}

function readLine(text: string, lineNumber: number): Line {
  const line = { position: { line: lineNumber, column: 1 }, count: 0, firstNumber: Number.NaN };
  for (const { 0: token, index } of tokensIn(text)) {
    const value = readNumber(token);
    if (Number.isNaN(value) || line.count > 2 * MAX_CITIES) return { ...line, count: Number.NaN };
    if (line.count === 0) [line.firstNumber, line.position.column] = [value, index + 1];
    line.count++;
  }
  return line;
}
