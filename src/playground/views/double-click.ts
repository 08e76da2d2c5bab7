// Many people double-click a button. If the first click moves that button, as when the Recent list is reordered or the
// page scrolls to the picture, the second click lands on something that the user never chose. This drops that click.

export function connectDoubleClicks(): void {
  let first: { button: Element | null; x: number; y: number } | undefined;

  function dropStrayClick(event: MouseEvent): void {
    // `detail` counts the clicks in a quick series at one place.
    if (event.detail <= 1) {
      first = { button: (event.target as Element).closest('button'), x: event.clientX, y: event.clientY };
    } else if (first?.button && !first.button.contains(document.elementFromPoint(first.x, first.y))) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
  document.addEventListener('click', dropStrayClick, { capture: true });
  // Two clicks with Back between them are two actions, however quick they are.
  window.addEventListener('popstate', () => {
    first = undefined;
  });
}
