// Opening a file as an input or a plan.
import { loadInput } from './input.js';
import { loadPlan } from './plan.js';
import { readBox } from './reading.js';
import { type BoxName, type State, showNotice } from './state.js';
import { MAX_BOX_LENGTH } from './text-box.js';

/**
 * A file with a mistake goes into the box, where it can be mended. If it is too large for that, the page only says what
 * is wrong with it, and both boxes stay as they are.
 */
export function openFile(state: State, box: BoxName, fileName: string, text: string): State {
  const { value, hasTooManyCities } = readBox(box, text, state.problem);
  const isRefused = !value && (hasTooManyCities || text.length > MAX_BOX_LENGTH);
  if (isRefused) return showNotice(state, { kind: 'fileRefused', box, fileName, text });
  return box === 'plan' ? loadPlan(state, text) : loadInput(state, text);
}
