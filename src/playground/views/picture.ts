// The picture of the tree: draws the scene, selects the city that is tapped, and zooms. Where the camera points is
// not part of the state, because it depends on the size of the screen.
import { computed, effect } from '@preact/signals-core';
import { pointer } from 'd3-selection';
import { NO_CITY, type Tree } from '../../task/tree.js';
import { byId, revealInPanel } from '../dom.js';
import { Camera } from '../picture/camera.js';
import { Drawing, FULL_SLOT } from '../picture/drawing.js';
import { layOut } from '../picture/layout.js';
import type { Point } from '../picture/point.js';
import { cellScene } from '../picture/scene.js';
import { selectCity } from '../state/selection.js';
import { chosenCell, scene, selectedCity, stateField, tables, tree, update } from '../store.js';

/** What other views may ask of the picture. */
export interface Picture {
  camera: Camera;
  /** Pans to the selected city if it is out of sight. */
  revealSelection(): void;
  /** Pans to the selected city, and zooms in far enough to show all its labels. */
  zoomToSelection(): void;
}

export function connectPicture(): Picture {
  const map = byId<SVGSVGElement>('map');
  const camera = new Camera(map, () => drawing.place(), selectedPlace);
  let drawing: Drawing;

  function selectedPlace(): Point | undefined {
    return selectedCity.value === NO_CITY ? undefined : drawing.layout.cities[selectedCity.value];
  }

  function startDrawing(newTree: Tree): void {
    const layout = layOut(newTree, map.clientWidth / map.clientHeight || 1);
    drawing = new Drawing(newTree, layout, camera);
    byId('folded').hidden = !layout.isFolded;
    byId('stacked').hidden = !layout.hasStacks;
  }

  const shownScene = computed(() =>
    chosenCell.value ? cellScene(tables.value, selectedCity.value, chosenCell.value) : scene.value,
  );
  const inputsOpened = stateField('inputsOpened');
  let inputsFitted = 0;
  effect(() => {
    const isNewTree = drawing?.tree !== tree.value;
    if (isNewTree) startDrawing(tree.value);
    // An input that is opened again is the same tree, which the user may have panned out of sight.
    if (isNewTree || inputsOpened.value !== inputsFitted) camera.fitLayout(drawing.layout);
    inputsFitted = inputsOpened.value;
    const { subtree } = shownScene.value;
    drawing.paint(shownScene.value);
    // A cell's raftings may end anywhere in its subtree, and the user may have zoomed in on one city.
    if (subtree) camera.revealAll(Array.from(subtree, (city) => drawing.layout.cities[city]));
  });

  map.addEventListener('click', (event) => {
    // d3-zoom cancels the mousedown event, so the browser does not move the focus here by itself.
    map.focus({ preventScroll: true });
    const [x, y] = pointer(event);
    const city = drawing.cityNear({ x, y });
    update((current) => selectCity(current, city));
    if (city !== NO_CITY) revealInPanel(byId('city-section'));
  });
  byId('zoom-in').addEventListener('click', () => camera.zoomIn());
  byId('zoom-out').addEventListener('click', () => camera.zoomOut());
  byId('fit').addEventListener('click', () => camera.fit());

  function reveal(minSlotWidth: number): void {
    const place = selectedPlace();
    if (place) camera.reveal(place, minSlotWidth);
  }
  return { camera, revealSelection: () => reveal(0), zoomToSelection: () => reveal(FULL_SLOT) };
}
