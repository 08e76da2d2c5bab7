// The Recent list as text for the browser's storage: a JSON array of `Work`, newest first. Only `input` and `plan` are
// required of an entry. Later releases must go on reading it.
import type { Work } from './work.js';

/**
 * The user's inputs and the page's each have their own room, so that neither kind can push out the other. Browsers
 * allow a site about 2,500,000 characters or more, and an input of the largest size has about 30,000.
 */
const ROOM_FOR_OWN_INPUTS = { entries: 200, characters: 1_000_000 };
const ROOM_FOR_PAGE_INPUTS = { entries: 100, characters: 500_000 };

/** Takes the entries newest first, and skips any that does not fit. */
export function entriesThatFit(recent: readonly Work[]): Work[] {
  const rooms = { own: { ...ROOM_FOR_OWN_INPUTS }, page: { ...ROOM_FOR_PAGE_INPUTS } };
  return recent.filter(({ input, plan, isPageInput }) => {
    const room = isPageInput ? rooms.page : rooms.own;
    if (room.entries === 0 || input.length + plan.length > room.characters) return false;
    room.entries--;
    room.characters -= input.length + plan.length;
    return true;
  });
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
