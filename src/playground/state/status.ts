// What the page says about a state: the verdict in the header, and the text of a notice.
import type { Assessment } from '../../task/assess.js';
import { quote } from '../../task/quote.js';
import type { Message } from '../translations/english.js';
import type { BoxName, Notice, State } from './state.js';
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

export function verdictOn(state: State, { cost, dark }: Assessment): HeaderVerdict {
  if (isLinkBroken(state.notice)) return notAboutPlan((texts) => texts.badLink, 'bad');
  if (hasError(state.inputBox)) return notAboutPlan((texts) => texts.badInput, 'bad');
  if (hasError(state.planBox)) return notAboutPlan((texts) => texts.badPlan, 'bad');
  if (state.cell) return notAboutPlan((texts) => texts.showingCell, '');
  // The least cost is that of lighting every city, so a plan that leaves some dark is not compared with it.
  if (dark.length > 0) return aboutPlan((texts) => texts.someDark(dark.length), 'bad');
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

function isLinkBroken(notice: Notice | undefined): boolean {
  return notice !== undefined && ['linkCut', 'linkVersion', 'linkInput', 'linkPlan'].includes(notice.kind);
}

export interface NoticeText {
  /** Below one of the boxes, or above the picture for a link. */
  place: BoxName | 'link';
  message: Message;
  isError: boolean;
}

export function describeNotice(notice: Notice): NoticeText {
  const error = (place: NoticeText['place'], message: Message): NoticeText => ({ place, message, isError: true });
  switch (notice.kind) {
    case 'copied':
    case 'copyRefused':
      return { place: 'plan', message: (texts) => texts[notice.kind], isError: false };
    case 'fileTooLarge':
      return error(notice.box, (texts) => texts.errors.tooLarge);
    case 'fileUnreadable':
      return error(notice.box, (texts) => texts.fileUnreadable(quote(notice.fileName, 60)));
    case 'badNumber':
      return error('input', (texts) => texts.badNumber(texts.labels[notice.field], notice.min, notice.max));
    case 'linkVersion':
      return error('link', (texts) => texts.linkVersion(quote(notice.version)));
    default:
      return error('link', (texts) => texts[notice.kind]);
  }
}
