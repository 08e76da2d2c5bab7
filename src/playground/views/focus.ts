// When the focused element is hidden or removed, a browser drops the focus to the page's body, and a keyboard user
// loses their place. This moves the focus to the nearest control that is still shown, so no other view has to.
import { isShown, revealInPanel } from '../dom.js';

const TAB_STOPS = ':is(button, summary, input, select, textarea, a, [tabindex]):not([tabindex="-1"], :disabled)';

export function connectFocus(): void {
  // The focused element, and then its ancestors. They are noted early, because a removed element has no ancestors.
  let path: Element[] = [];
  document.addEventListener('focusin', (event) => {
    path = event.composedPath().filter((target) => target instanceof Element);
  });

  function keepFocus(): void {
    const [focused, ...ancestors] = path;
    if (!focused) return;
    if (!isShown(focused) || focused.matches(':disabled')) focusFirstControl(ancestors);
    // The user has left the element, as by a click on the page's background.
    else if (focused !== document.activeElement) path = [];
  }

  const attributeFilter = ['hidden', 'open', 'disabled', 'data-lesson'];
  new MutationObserver(keepFocus).observe(document.body, { subtree: true, childList: true, attributeFilter });
  // The style sheets hide some controls on a small screen.
  window.addEventListener('resize', keepFocus);
}

/** Focuses the first control in the innermost of these elements that shows one. */
function focusFirstControl(ancestors: Element[]): void {
  for (const ancestor of ancestors) {
    const candidates = [ancestor, ...ancestor.querySelectorAll(TAB_STOPS)] as HTMLElement[];
    const control = candidates.find((element) => element.matches(TAB_STOPS) && isShown(element));
    if (!control) continue;
    control.focus({ preventScroll: true });
    if (control.matches(':focus-visible')) revealInPanel(control);
    return;
  }
}
