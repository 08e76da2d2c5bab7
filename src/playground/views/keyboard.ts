// The keyboard shortcuts, which page.html lists under "Keys".
import { addRafting, removeRafting } from '../state/plan.js';
import { type Direction, moveSelection, returnToPlan, stepOut } from '../state/selection.js';
import { playOrPause, stepBy } from '../state/steps.js';
import { update } from '../store.js';
import { isPictureCovered } from './lesson.js';
import type { Picture } from './picture.js';

const PAN_PIXELS = 80;
/** These elements need every key themselves: for typing, or to close a dialog. */
const TAKING_ALL_KEYS = 'input:not([type="range"]), textarea, select, dialog, dialog *';
/** These need the arrow keys, to scroll or slide. */
const MOVED_BY_ARROWS = '#step, #table-body, #offers-frame, #lesson-text, #lesson-text *';

export function connectKeyboard({ camera, revealSelection }: Picture): void {
  function move(direction: Direction): void {
    update((current) => moveSelection(current, direction));
    revealSelection();
  }
  const shortcuts: Record<string, () => void> = {
    ArrowUp: () => move('upstream'),
    ArrowDown: () => move('downstream'),
    ArrowLeft: () => move('previous'),
    ArrowRight: () => move('next'),
    'Shift+ArrowUp': () => camera.panBy(0, PAN_PIXELS),
    'Shift+ArrowDown': () => camera.panBy(0, -PAN_PIXELS),
    'Shift+ArrowLeft': () => camera.panBy(PAN_PIXELS, 0),
    'Shift+ArrowRight': () => camera.panBy(-PAN_PIXELS, 0),
    // Selecting no city would take away the table, and with it the focus.
    Escape: () => update(document.activeElement?.closest('#table-body') ? returnToPlan : stepOut),
    a: () => update(addRafting),
    r: () => update(removeRafting),
    ',': () => update((current) => stepBy(current, -1)),
    '.': () => update((current) => stepBy(current, 1)),
    p: () => update(playOrPause),
    '+': () => camera.zoomIn(),
    '=': () => camera.zoomIn(),
    '-': () => camera.zoomOut(),
    f: () => camera.fit(),
  };

  document.addEventListener('keydown', (event) => {
    const target = event.target as Element;
    if (event.ctrlKey || event.metaKey || event.altKey || target.matches(TAKING_ALL_KEYS) || isPictureCovered()) return;
    if (event.key.startsWith('Arrow') && target.matches(MOVED_BY_ARROWS)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const shortcut = (event.shiftKey && shortcuts[`Shift+${key}`]) || shortcuts[key];
    if (!shortcut) return;
    event.preventDefault();
    shortcut();
  });
}
