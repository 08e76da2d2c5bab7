export function byId<Found extends Element = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Element as Found;
}

/** Leaves an unchanged text alone, so that a screen reader does not announce it again. */
export function setText(id: string, text: string | number): void {
  const element = byId(id);
  if (element.textContent !== String(text)) element.textContent = String(text);
}

/** Marks a button as unavailable. Unlike `disabled`, this lets it keep the keyboard's focus. */
export function setAvailable(id: string, isAvailable: boolean): void {
  byId(id).setAttribute('aria-disabled', String(!isAvailable));
}

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** A number field hides a text that is no number, such as "1e", behind an empty value. This returns "?" for it. */
export function fieldText(field: Field): string {
  return field.validity.badInput ? '?' : field.value;
}

/** Leaves an unchanged text alone: setting it again would move the caret and clear the field's undo history. */
export function setFieldText(field: Field, text: string): void {
  if (fieldText(field) !== text) field.value = text;
}

/** Scrolls an element into view within its panel. The page stays still, so that nothing moves under the pointer. */
export function revealInPanel(element: Element): void {
  const { scrollX, scrollY } = window;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  window.scrollTo(scrollX, scrollY);
}
