// The page's state as the fragment of its address. People keep links, so version 1 must open for ever.
import { InputError } from '../task/input-error.js';
import { quote } from '../task/quote.js';

const VERSION: string = '1';

/** Texts, to be read as if they had been typed. */
export interface Link {
  input: string;
  plan?: string;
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
  const [version, input, plan, typedInput, typedPlan] = ['v', 'input', 'plan', 'typedInput', 'typedPlan'].map(
    (name: string): string | undefined => fields.get(name) ?? undefined,
  );
  if (version && version !== VERSION)
    throw new InputError(`it is of version ${quote(version)}, which this page does not know.`);
  if (!version || input === undefined) throw new InputError('it was cut short, or is not one of ours.');
  return { input, plan, typedInput, typedPlan };
}
