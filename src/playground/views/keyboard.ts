// The keyboard shortcuts, which page.html lists under "Keys".
import { NO_CITY } from '../../task/tree.js';
import type { Direction } from '../../task/tree-shape.js';
import { addRafting, removeRafting } from '../state/plan.js';
import { moveSelection, selectCity } from '../state/selection.js';
import { playOrPause, stepBy } from '../state/steps.js';
import { update } from '../store.js';
import type { Picture } from './picture.js';

const PAN_PIXELS = 80;
/** These elements need the keys themselves, for typing or scrolling. */
const NO_SHORTCUTS_IN = 'input, textarea, select, #offers-frame, #table-body';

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
    Escape: () => update((current) => selectCity(current, NO_CITY)),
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
    if (event.ctrlKey || event.metaKey || event.altKey || (event.target as Element).matches(NO_SHORTCUTS_IN)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const shortcut = (event.shiftKey && shortcuts[`Shift+${key}`]) || shortcuts[key];
    if (!shortcut) return;
    event.preventDefault();
    shortcut();
  });
}
