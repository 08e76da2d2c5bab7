// Small helpers for the DOM, shared by the views and the picture.

export function byId<Found extends Element = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Element as Found;
}

/** Sets an element's text only if it differs, so that a screen reader does not announce it again. */
export function setText(id: string, text: string | number): void {
  const element = byId(id);
  if (element.textContent !== String(text)) element.textContent = String(text);
}

/** Setting an attribute makes the browser restyle the element, even if the value is the same. */
export function updateAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Marks a button as unavailable. Unlike `disabled`, this lets it keep the keyboard's focus. */
export function setAvailable(id: string, isAvailable: boolean): void {
  byId(id).setAttribute('aria-disabled', String(!isAvailable));
}

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** A field's text. A number field reports a text such as "1e" as empty, so this returns "?" to tell the two apart. */
export function fieldText(field: Field): string {
  return field.validity.badInput ? '?' : field.value;
}

/** Sets a field's text only if it differs: setting it would move the caret and clear the field's undo history. */
export function setFieldText(field: Field, text: string): void {
  if (fieldText(field) !== text) field.value = text;
}

/** A browser changes the number in a focused field when the wheel turns over it, where the user means to scroll. */
export function ignoreWheel(field: HTMLElement): void {
  field.addEventListener('wheel', () => field.blur(), { passive: true });
}

/** Scrolls an element into view within its panel. The page stays still, so that nothing moves under the pointer. */
export function revealInPanel(element: Element): void {
  const { scrollX, scrollY } = window;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  window.scrollTo(scrollX, scrollY);
}

/** Whether an element is in the page, and is not hidden or folded away. It may be scrolled out of sight. */
export function isShown(element: Element): boolean {
  if (element.closest('details:not([open]) > :not(summary)')) return false;
  return element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
}

/**
 * On a small screen with the table open, the buttons that replace the input or the plan are a screen below the picture.
 * If scrolling up to it takes the focused button out of sight, the picture takes the focus.
 */
export function revealPicture(): void {
  // The picture's parent also holds the note on an example.
  if ((byId('map').parentElement?.getBoundingClientRect().top ?? 0) >= 0) return;
  window.scrollTo(0, 0);
  const focusedBottom = document.activeElement?.getBoundingClientRect().bottom ?? 0;
  if (focusedBottom > window.innerHeight) byId('map').focus({ preventScroll: true });
}
