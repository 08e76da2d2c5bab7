// The message for each place on the page that has one: a notice about the last action, or what is wrong with a field.
import type { Problem } from '../../task/problem.js';
import { quote } from '../../task/quote.js';
import type { Message } from '../translations/english.js';
import { findBadNumber, type GeneratorForm } from './generator-form.js';
import { loadWork } from './input.js';
import { showDefaultPlan } from './plan.js';
import { readBox, readInput, readPlan } from './reading.js';
import type { BoxName, Change, LinkNotice, Notice } from './state.js';
import { hasError, type TextBox } from './text-box.js';
import { undoForget } from './work.js';

/**
 * A message stands in the element whose id is its place and "-message". That of 'link' is above the picture, and that
 * of 'toast' lies over the picture for a few seconds.
 */
export type Place = BoxName | 'generator' | 'link' | 'toast';

export interface PlacedMessage {
  place: Place;
  message: Message | undefined;
  isError: boolean;
  /** What the toast's button does, if it has one. */
  undo?: Change;
}

export function describeInput(inputBox: TextBox): PlacedMessage {
  return { place: 'input', message: readInput(inputBox.text).message, isError: hasError(inputBox) };
}

export function describePlan(planBox: TextBox, inputBox: TextBox, problem: Problem): PlacedMessage {
  // The plan is probably meant for the input that is being typed, and not for the earlier one in the picture.
  if (hasError(planBox) && hasError(inputBox)) {
    return { place: 'plan', message: (texts) => texts.planAwaitsInput, isError: false };
  }
  return { place: 'plan', message: readPlan(planBox.text, problem).message, isError: hasError(planBox) };
}

export function describeForm(form: GeneratorForm): PlacedMessage {
  const bad = findBadNumber(form);
  const message: Message | undefined = bad && ((texts) => texts.badNumber(texts.labels[bad.field], bad.min, bad.max));
  return { place: 'generator', message, isError: bad !== undefined };
}

export function describeNotice(notice: Notice, problem: Problem): PlacedMessage {
  const error = (place: Place, message: Message): PlacedMessage => ({ place, message, isError: true });
  const note = (place: Place, message: Message): PlacedMessage => ({ place, message, isError: false });
  switch (notice.kind) {
    case 'planCopied':
      return note('plan', (texts) => texts.planCopied);
    case 'workReplaced':
      return {
        ...note('toast', (texts) => (notice.fault ? texts.replacedNotStored[notice.fault] : texts.workKept)),
        undo: (state) => {
          const loaded = loadWork(state, notice.work);
          // A plan that was hidden with the answer goes back behind Yours.
          return notice.wasPlanHidden ? showDefaultPlan(loaded) : loaded;
        },
      };
    case 'workNotStored':
      return note('toast', (texts) => texts.notAllStored[notice.fault]);
    case 'recentForgotten':
      return {
        ...note('toast', (texts) => texts.recentForgotten),
        undo: (state) => undoForget(state, notice.entries),
      };
    case 'addressCopied':
    case 'fileAddressCopied':
      return note('toast', (texts) =>
        notice.passesOnPlan ? `${texts[notice.kind]}\n${texts.labels.linkHasPlan}` : texts[notice.kind],
      );
    case 'programCopied':
    case 'planBehindYours':
      return note('toast', (texts) => texts[notice.kind]);
    case 'fileRefused': {
      const { message } = readBox(notice.box, notice.text, problem);
      return error(notice.box, (texts) => texts.fileRefused(quote(notice.fileName, 60), message?.(texts) ?? ''));
    }
    case 'fileTooLarge':
      return error(notice.box, (texts) => texts.fileRefused(quote(notice.fileName, 60), texts.errors.tooLarge));
    case 'fileUnreadable':
      return error(notice.box, (texts) => texts.fileUnreadable(quote(notice.fileName, 60)));
  }
}

export function describeLink(notice: LinkNotice | undefined): PlacedMessage {
  const message: Message | undefined =
    notice &&
    ((texts) => (notice.kind === 'linkVersion' ? texts.linkVersion(quote(notice.version)) : texts[notice.kind]));
  return { place: 'link', message, isError: notice !== undefined && notice.kind !== 'pageRewritten' };
}
