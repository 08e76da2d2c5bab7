// Which entries of the Recent list are stored, and the text of an item in the browser's storage: a JSON array of `Work`,
// newest first. Only `input` and `plan` are required of an entry. Later releases must go on reading it.
import type { Work } from './work.js';

/**
 * The user's inputs and the page's each have their own room, so that neither kind can push out the other. Browsers
 * allow a site about 2,500,000 characters or more, and an input of the largest size has about 30,000.
 */
const ROOM_FOR_OWN_INPUTS = { entries: 200, characters: 1_000_000 };
const ROOM_FOR_PAGE_INPUTS = { entries: 100, characters: 500_000 };

/**
 * Gives room to the newest entry of each input, and then to the older plans on those inputs, so that editing a plan
 * pushes out no other input. Takes each group newest first, and skips any entry that does not fit.
 */
export function entriesThatFit(recent: readonly Work[]): Work[] {
  const rooms = { own: { ...ROOM_FOR_OWN_INPUTS }, page: { ...ROOM_FOR_PAGE_INPUTS } };
  const newestOfEachInput = new Map(recent.toReversed().map((entry) => [entry.input, entry]));
  const isNewest = (entry: Work): boolean => newestOfEachInput.get(entry.input) === entry;
  const byPriority = [...recent.filter(isNewest), ...recent.filter((entry) => !isNewest(entry))];
  const fitting = byPriority.filter(({ input, plan, isPageInput }) => {
    const room = isPageInput ? rooms.page : rooms.own;
    if (room.entries === 0 || input.length + plan.length > room.characters) return false;
    room.entries--;
    room.characters -= input.length + plan.length;
    return true;
  });
  return recent.filter((entry) => fitting.includes(entry));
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
