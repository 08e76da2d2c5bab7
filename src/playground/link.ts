// The page's state as the fragment of its address. People keep links, so version 1 must open for ever.
import { quote } from '../task/quote.js';
import type { Words } from './words/english.js';
import { Mistake } from './words/mistake.js';

const VERSION: string = '1';

/** Texts, to be read as if they had been typed. */
export interface Link {
  input: string;
  plan?: string;
  /** The user's own latest plan, while another one shows. */
  yours?: string;
  /** What a box holds while that has a mistake. The picture then shows the text above. */
  typedInput?: string;
  typedPlan?: string;
}

/** The version comes last, so that a link that was cut short is not taken for a whole one. */
export function writeLink(link: Link): string {
  const fields = Object.entries(link).filter(([, text]: [string, string | undefined]): boolean => text !== undefined);
  return `#${new URLSearchParams([...fields, ['v', VERSION]])}`;
}

export function readLink(fragment: string): Link {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const names = ['v', 'input', 'plan', 'yours', 'typedInput', 'typedPlan'];
  const [version, input, plan, yours, typedInput, typedPlan] = names.map(
    (name: string): string | undefined => fields.get(name) ?? undefined,
  );
  if (version && version !== VERSION) throw new Mistake((words: Words): string => words.linkVersion(quote(version)));
  if (!version || input === undefined) throw new Mistake((words: Words): string => words.linkCut);
  return { input, plan, yours, typedInput, typedPlan };
}
