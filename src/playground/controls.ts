// Connects buttons, fields, taps and keys to the viewer.
import { pointer } from 'd3-selection';
import { cityIndex, NO_CITY } from '../task/tree.js';
import { byId } from './dom.js';
import type { Playground } from './playground.js';
import type { Viewer } from './viewer.js';

const ZOOM_STEP: number = 1.6;
const PAN_STEP: number = 80;

type Actions = Record<string, () => void>;

export function connectControls(playground: Playground): void {
  const { viewer } = playground;
  const { camera } = viewer;
  const buttons: Actions = {
    back: (): void => viewer.stepBy(-1),
    forward: (): void => viewer.stepBy(1),
    add: (): void => playground.changeRaftings('add'),
    remove: (): void => playground.changeRaftings('remove'),
    clear: (): void => playground.usePlan([]),
    cheapest: (): void => playground.usePlan(viewer.cheapest.raftings),
    given: (): void => playground.useYours(),
    copy: (): unknown => playground.plan.copy(),
    play: (): void => viewer.playOrPause(),
    'zoom-in': (): void => camera.zoomBy(ZOOM_STEP),
    'zoom-out': (): void => camera.zoomBy(1 / ZOOM_STEP),
    fit: (): void => camera.fit(),
  };
  for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener('click', action);

  const [step, city] = [byId<HTMLInputElement>('step'), byId<HTMLInputElement>('city')];
  step.addEventListener('input', (): void => viewer.stepTo(step.valueAsNumber));
  city.addEventListener('input', (): void => viewer.visit(cityIndex(city.valueAsNumber)));
  byId('map').addEventListener('click', (event: MouseEvent): void => {
    // d3-zoom swallows the press that would have moved the focus.
    byId('map').focus({ preventScroll: true });
    const [x, y] = pointer(event);
    if (viewer.selectNear({ x, y })) revealCity();
  });
  connectKeys(viewer, buttons);
}

/** Scrolls the side panel alone. In a short window the page scrolls too, and would take the picture from under the pointer. */
function revealCity(): void {
  const { scrollX, scrollY } = window;
  byId(byId<HTMLDetailsElement>('table-section').open ? 'table-section' : 'city-section').scrollIntoView({
    block: 'nearest',
  });
  window.scrollTo(scrollX, scrollY);
}

function connectKeys(viewer: Viewer, buttons: Actions): void {
  const { camera } = viewer;
  const keys: Actions = {
    ArrowUp: (): void => viewer.walk('upstream'),
    ArrowDown: (): void => viewer.walk('downstream'),
    ArrowLeft: (): void => viewer.walk('previous'),
    ArrowRight: (): void => viewer.walk('next'),
    'Shift+ArrowUp': (): void => camera.panBy(0, PAN_STEP),
    'Shift+ArrowDown': (): void => camera.panBy(0, -PAN_STEP),
    'Shift+ArrowLeft': (): void => camera.panBy(PAN_STEP, 0),
    'Shift+ArrowRight': (): void => camera.panBy(-PAN_STEP, 0),
    Escape: (): void => viewer.select(NO_CITY),
    a: buttons.add,
    r: buttons.remove,
    ',': buttons.back,
    '.': buttons.forward,
    '+': buttons['zoom-in'],
    '=': buttons['zoom-in'],
    '-': buttons['zoom-out'],
    f: buttons.fit,
    p: buttons.play,
  };
  document.addEventListener('keydown', (event: KeyboardEvent): void => {
    if (
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.target as Element).matches('input, textarea, select, .frame')
    )
      return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const action = (event.shiftKey && keys[`Shift+${key}`]) || keys[key];
    if (!action) return;
    event.preventDefault();
    action();
  });
}
