// What the page says about a state: the verdict in the header, and the note on an example.
import type { Assessment } from '../../task/assess.js';
import type { Message } from '../translations/english.js';
import { exampleOf } from './examples.js';
import { showsPlan } from './plan.js';
import type { LinkNotice, State } from './state.js';
import { isPartWay } from './steps.js';
import { hasError } from './text-box.js';

export interface HeaderVerdict {
  message: Message;
  /** The CSS class that colours it. */
  tone: 'best' | 'costly' | 'bad' | '';
  /**
   * Whether to grey out the header's totals. They describe the last valid input and plan, which is misleading while a
   * box or the link has an error, or while the picture shows a table's cell.
   */
  areTotalsStale: boolean;
}

export function verdictOn(state: State, assessment: Assessment): HeaderVerdict {
  if (isLinkBroken(state.linkNotice)) return notAboutPlan((texts) => texts.badLink, 'bad');
  if (hasError(state.inputBox)) return notAboutPlan((texts) => texts.badInput, 'bad');
  if (hasError(state.planBox)) return notAboutPlan((texts) => texts.badPlan, 'bad');
  if (state.cell) return notAboutPlan((texts) => texts.showingCell, '');
  const verdict = verdictOnPlan(state, assessment);
  return isPartWay(state) ? aboutPlan((texts) => texts.soFar(verdict.message(texts)), '') : verdict;
}

function verdictOnPlan(state: State, { cost, dark }: Assessment): HeaderVerdict {
  // The least cost is that of lighting every city, so a plan that leaves some dark is not compared with it.
  if (dark.length > 0) return aboutPlan((texts) => texts.someDark(dark.length), 'bad');
  if (state.isAnswerHidden) return aboutPlan((texts) => texts.allLit, '');
  const excess = cost - state.cheapest.cost;
  if (excess > 0) return aboutPlan((texts) => texts.aboveLeastCost(excess), 'costly');
  return aboutPlan((texts) => texts.atLeastCost, 'best');
}

function aboutPlan(message: Message, tone: HeaderVerdict['tone']): HeaderVerdict {
  return { message, tone, areTotalsStale: false };
}

function notAboutPlan(message: Message, tone: HeaderVerdict['tone']): HeaderVerdict {
  return { message, tone, areTotalsStale: true };
}

function isLinkBroken(notice: LinkNotice | undefined): boolean {
  return notice !== undefined && ['linkCut', 'linkVersion', 'linkInput', 'linkPlan'].includes(notice.kind);
}

/** The note of the example whose input and plan are both shown, if any. Changing either one hides the note. */
export function exampleNote(state: State): Message | undefined {
  if (hasError(state.inputBox)) return undefined;
  const { note, wrongPlan } = exampleOf(state.problem) ?? {};
  // A note on a cheapest plan would give away the answer.
  if (!note || (state.isAnswerHidden && !wrongPlan)) return undefined;
  return showsPlan(state, wrongPlan ?? state.cheapest.raftings) ? (texts) => texts[note] : undefined;
}
