// The page's state, and what a user can do to it.
import type { Rafting } from '../../task/problem.js';
import { cityNumber, NO_CITY, type Tree, toTree } from '../../task/tree.js';
import type { PageData } from '../page.js';
import { Camera } from './camera.js';
import { byId } from './dom.js';
import { Draft } from './draft.js';
import { Drawing, FULL_CELL } from './drawing.js';
import type { Point } from './folding.js';
import { type Layout, layOut } from './layout.js';
import { showPanel } from './panel.js';
import { composeScene } from './scene.js';
import { type Way, walker } from './walk.js';

export class Viewer {
  readonly camera: Camera;
  private readonly tree: Tree;
  private readonly layout: Layout;
  private readonly drawing: Drawing;
  private readonly neighbour: (city: number, way: Way) => number;
  private readonly draft: Draft = new Draft();
  private selected: number = NO_CITY;

  constructor(readonly data: PageData) {
    const map = byId<SVGSVGElement>('map');
    this.tree = toTree(data);
    this.neighbour = walker(this.tree);
    this.layout = layOut(this.tree, map.clientWidth / map.clientHeight || 1);
    this.drawing = new Drawing(this.tree, this.layout);
    this.camera = new Camera(map, this.layout.bounds, (): void => this.drawing.place(this.camera));
    byId('folded').hidden = !this.layout.isFolded;
    byId('stacked').hidden = !this.layout.hasStacks;
    this.usePlan(data.raftings ?? data.cheapest.raftings);
    this.camera.fit();
  }

  usePlan(raftings: readonly Rafting[]): void {
    this.draft.replace(raftings);
    this.show();
  }

  changeRaftings(change: 'add' | 'remove'): void {
    if (this.selected === NO_CITY) return;
    this.draft[change](cityNumber(this.selected));
    this.show();
  }

  stepTo(made: number): void {
    this.draft.stepTo(made);
    this.show(true);
  }

  stepBy(steps: number): void {
    this.stepTo(this.draft.made + steps);
  }

  select(city: number): void {
    this.selected = city;
    this.show();
  }

  selectNear(point: Point): void {
    this.select(this.drawing.cityNear(point, this.camera));
  }

  /** Selects a city, and zooms in far enough to read its labels. */
  visit(city: number): void {
    if (this.layout.cities[city] === undefined) return;
    this.select(city);
    this.camera.reveal(this.layout.cities[city], FULL_CELL);
  }

  walk(way: Way): void {
    this.select(this.neighbour(this.selected, way));
    this.camera.reveal(this.layout.cities[this.selected]);
  }

  private show(isStepping: boolean = false): void {
    const scene = composeScene(this.tree, this.draft, this.selected, isStepping);
    this.drawing.paint(scene);
    showPanel(scene, this.draft, this.data.cheapest.cost);
  }
}
