// Which entries of the Recent list are stored, and the text of an item in the browser's storage: a JSON array of `Work`,
// newest first. Only `input` and `plan` are required of an entry. Later releases must go on reading it.
import { readInput } from './reading.js';
import { differInOneWord } from './text-change.js';
import type { Work } from './work.js';

interface Room {
  readonly entries: number;
  readonly characters: number;
}

/**
 * The user's inputs and the page's each have their own room, so that neither kind can push out the other. Browsers
 * allow a site about 2,500,000 characters or more, and an input of the largest size has about 30,000.
 */
const ROOM_FOR_OWN_INPUTS: Room = { entries: 200, characters: 1_000_000 };
const ROOM_FOR_PAGE_INPUTS: Room = { entries: 100, characters: 500_000 };

/** The list is stored at each keystroke, which must not parse every input in it again. */
const treeTexts = new WeakMap<Work, string>();

/** The entries that the list has room for, in their order. */
export function entriesThatFit(recent: readonly Work[]): Work[] {
  const onOwnInputs = recent.filter(({ isPageInput }) => !isPageInput);
  const onPageInputs = recent.filter(({ isPageInput }) => isPageInput);
  const fitting = new Set([...fill(ROOM_FOR_OWN_INPUTS, onOwnInputs), ...fill(ROOM_FOR_PAGE_INPUTS, onPageInputs)]);
  return recent.filter((entry) => fitting.has(entry));
}

/** Takes the entries by priority, and skips any that does not fit. */
function fill(room: Room, entries: readonly Work[]): Work[] {
  const taken: Work[] = [];
  let characters = 0;
  for (const entry of byPriority(entries)) {
    const length = entry.input.length + entry.plan.length;
    if (taken.length === room.entries || characters + length > room.characters) continue;
    taken.push(entry);
    characters += length;
  }
  return taken;
}

/**
 * The more an entry repeats a newer one, the later it gets room. So editing an input or a plan pushes out only its own
 * older versions. `entries` and each group of the result are newest first.
 */
function byPriority(entries: readonly Work[]): Work[] {
  const newerInputs = new Set<string>();
  const newerTrees = new Set<string>();
  const [newTrees, otherCosts, olderEdits, olderPlans]: Work[][] = [[], [], [], []];
  for (const [index, entry] of entries.entries()) {
    if (newerInputs.has(entry.input)) olderPlans.push(entry);
    else if (index > 0 && differInOneWord(entry.input, entries[index - 1].input)) olderEdits.push(entry);
    else if (newerTrees.has(treeTextOf(entry))) otherCosts.push(entry);
    else newTrees.push(entry);
    newerInputs.add(entry.input);
    newerTrees.add(treeTextOf(entry));
  }
  return [...newTrees, ...otherCosts, ...olderEdits, ...olderPlans];
}

/** A text that is equal for inputs with the same tree. An input with a mistake has no tree, and stands for itself. */
function treeTextOf(entry: Work): string {
  const text = treeTexts.get(entry) ?? JSON.stringify(readInput(entry.input).value?.parents ?? entry.input);
  treeTexts.set(entry, text);
  return text;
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
