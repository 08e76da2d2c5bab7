// The Recent list as text for the browser's storage: a JSON array of { input, plan }, newest first. Later releases must
// go on reading it.
import type { Work } from './work.js';

const MAX_STORED_ENTRIES = 200;
/** Browsers allow a site about 2,500,000 characters or more. This is room for 30 inputs of the largest size. */
const MAX_STORED_CHARACTERS = 1_000_000;

/** Takes the entries newest first, and skips any that does not fit. */
export function formatRecent(recent: readonly Work[]): string {
  let room = MAX_STORED_CHARACTERS;
  const fitting = recent.filter(({ input, plan }) => {
    const fits = input.length + plan.length <= room;
    if (fits) room -= input.length + plan.length;
    return fits;
  });
  return JSON.stringify(fitting.slice(0, MAX_STORED_ENTRIES));
}

/** Other pages can write to the same storage, so anything but a list of entries is ignored. */
export function parseRecent(text: string): Work[] {
  try {
    const entries: Partial<Work>[] = JSON.parse(text);
    return entries.filter((entry): entry is Work => typeof entry?.input === 'string' && typeof entry.plan === 'string');
  } catch {
    return [];
  }
}
