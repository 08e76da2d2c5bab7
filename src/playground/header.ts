// The plan's totals, and the verdict on them.
import type { Assessment } from '../task/assess.js';
import { byId, setText } from './dom.js';
import type { Words } from './words/english.js';
import { say } from './words/language.js';

/** Why the totals are not about what the user is looking at. */
export type Caveat = 'badInput' | 'badPlan' | 'badLink' | 'showingCell';

export function showHeader({ cost, dark }: Assessment, leastCost: number, caveat?: Caveat): void {
  setText('cost', cost);
  setText('least', leastCost);
  setText('dark', dark.length);
  byId('totals').classList.toggle('stale', caveat !== undefined);
  const verdict = byId('verdict');
  if (caveat) {
    say('verdict', (words: Words): string => words[caveat]);
    verdict.className = caveat === 'showingCell' ? '' : 'bad';
    return;
  }
  say('verdict', (words: Words): string =>
    words.verdict(dark.length > 0 ? words.someDark(dark.length) : words.allLit, cost - leastCost),
  );
  verdict.className = dark.length > 0 ? 'bad' : cost > leastCost ? 'dear' : 'best';
}
