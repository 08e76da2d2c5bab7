// What a keystroke or a paste did to a text.

/** What is left of each text without the start and the end that they have in common. */
export function difference(oldText: string, newText: string): { removed: string; added: string } {
  const shorter = Math.min(oldText.length, newText.length);
  const [oldLast, newLast] = [oldText.length - 1, newText.length - 1];
  // Character codes are compared because that is faster, and each keystroke compares all the texts of the Recent list.
  let start = 0;
  while (start < shorter && oldText.charCodeAt(start) === newText.charCodeAt(start)) start++;
  let end = 0;
  while (start + end < shorter && oldText.charCodeAt(oldLast - end) === newText.charCodeAt(newLast - end)) end++;
  return { removed: oldText.slice(start, oldText.length - end), added: newText.slice(start, newText.length - end) };
}

/** Whether one text becomes the other by changing, adding or removing one word at most, as a keystroke does. */
export function differInOneWord(oldText: string, newText: string): boolean {
  const { removed, added } = difference(oldText, newText);
  return isOneWordAtMost(removed) && isOneWordAtMost(added);
}

/** A number counts as a word. */
export function isOneWordAtMost(text: string): boolean {
  const [, secondWord] = text.matchAll(/[\p{L}\p{N}]+/gu);
  return secondWord === undefined;
}
