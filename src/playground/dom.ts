export function byId<Found extends Element = HTMLElement>(id: string): Found {
  return document.querySelector(`#${id}`) as Found;
}

export function setText(id: string, text: string | number): void {
  byId(id).textContent = String(text);
}

/** Unlike `disabled`, this lets a button keep the keyboard's focus. */
export function setAvailable(id: string, isAvailable: boolean): void {
  byId(id).setAttribute('aria-disabled', String(!isAvailable));
}

/** Keeps an element from shrinking, which would move the button below it from under the pointer. */
export function holdHeight(id: string): void {
  byId(id).style.minHeight = `${byId(id).getBoundingClientRect().height}px`;
}
