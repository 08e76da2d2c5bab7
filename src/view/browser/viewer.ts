// The picture's state, and what a user can do to it.
import { solveValid } from '../../solver/solve.js';
import type { Plan, Problem, Rafting } from '../../task/problem.js';
import { cityNumber, NO_CITY, type Tree, toTree } from '../../task/tree.js';
import { byId } from './dom.js';
import { Draft } from './draft.js';
import { showPanel } from './panel.js';
import { Camera } from './picture/camera.js';
import { Drawing, FULL_CELL } from './picture/drawing.js';
import type { Point } from './picture/folding.js';
import { type Layout, layOut } from './picture/layout.js';
import { Player } from './player.js';
import { composeScene } from './scene.js';
import { type Way, walker } from './walk.js';

/** What follows from the input alone. */
interface Subject {
  tree: Tree;
  cheapest: Plan;
  layout: Layout;
  drawing: Drawing;
  neighbour: (city: number, way: Way) => number;
}

export class Viewer {
  readonly camera: Camera = new Camera(byId('map'), (): void => this.subject.drawing.place());
  private subject!: Subject;
  private readonly draft: Draft = new Draft();
  private readonly player: Player = new Player();
  private selected: number = NO_CITY;

  constructor(problem: Problem) {
    this.useProblem(problem);
  }

  get size(): number {
    return this.subject.tree.size;
  }

  get cheapest(): Plan {
    return this.subject.cheapest;
  }

  get planText(): string {
    return this.draft.toText();
  }

  /** Shows a valid problem, with its cheapest plan. */
  useProblem(problem: Problem): void {
    const { clientWidth, clientHeight } = byId('map');
    const tree = toTree(problem);
    const layout = layOut(tree, clientWidth / clientHeight || 1);
    const drawing = new Drawing(tree, layout, this.camera);
    this.subject = { tree, cheapest: solveValid(problem), layout, drawing, neighbour: walker(tree) };
    this.selected = NO_CITY;
    byId('folded').hidden = !layout.isFolded;
    byId('stacked').hidden = !layout.hasStacks;
    byId<HTMLInputElement>('city').max = String(tree.size);
    this.camera.frame(layout.bounds);
    this.usePlan(this.cheapest.raftings);
  }

  usePlan(raftings: readonly Rafting[]): void {
    this.player.pause();
    this.draft.replace(raftings);
    this.show();
  }

  /** Returns whether that changed the plan. */
  changeRaftings(change: 'add' | 'remove'): boolean {
    if (this.selected === NO_CITY) return false;
    const before = this.draft.total;
    this.player.pause();
    this.draft[change](cityNumber(this.selected));
    this.show();
    return this.draft.total !== before;
  }

  stepTo(made: number): void {
    this.player.pause();
    this.draft.stepTo(made);
    this.show(true);
  }

  stepBy(steps: number): void {
    this.stepTo(this.draft.made + steps);
  }

  playOrPause(): void {
    const { draft, player } = this;
    if (player.isPlaying || draft.total === 0) {
      player.pause();
      return;
    }
    if (draft.made === draft.total) this.stepTo(0);
    player.play(draft.total, (steps: number): boolean => {
      draft.stepTo(draft.made + steps);
      this.show(true);
      return draft.made < draft.total;
    });
  }

  select(city: number): void {
    this.selected = city;
    this.show();
  }

  /** Returns whether there was a city. */
  selectNear(point: Point): boolean {
    this.select(this.subject.drawing.cityNear(point));
    return this.selected !== NO_CITY;
  }

  /** Selects a city, and zooms in far enough to read its labels. */
  visit(city: number): void {
    const place = this.subject.layout.cities[city];
    if (place === undefined) return;
    this.select(city);
    this.camera.reveal(place, FULL_CELL);
  }

  walk(way: Way): void {
    this.select(this.subject.neighbour(this.selected, way));
    this.camera.reveal(this.subject.layout.cities[this.selected]);
  }

  private show(isStepping: boolean = false): void {
    const { tree, drawing, cheapest } = this.subject;
    const scene = composeScene(tree, this.draft, this.selected, isStepping);
    drawing.paint(scene);
    showPanel(scene, this.draft, cheapest.cost);
  }
}
