// The picture's state, and what a user can do to it.
import { solveValid } from '../solver/solve.js';
import type { Plan, Problem, Rafting } from '../task/problem.js';
import { cityNumber, NO_CITY, type Tree, toTree } from '../task/tree.js';
import { byId } from './dom.js';
import { Draft } from './draft.js';
import { type Caveat, showHeader } from './header.js';
import { showCity, showSteps } from './panel.js';
import { Camera } from './picture/camera.js';
import { Drawing, FULL_CELL } from './picture/drawing.js';
import type { Point } from './picture/folding.js';
import { type Layout, layOut } from './picture/layout.js';
import { Player } from './player.js';
import { composeCellScene, composeScene, type Scene } from './scene.js';
import { TableView } from './table/table-view.js';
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
  private readonly table: TableView = new TableView((): void => {
    this.player.pause();
    this.show();
  });
  private selected: number = NO_CITY;
  private scene!: Scene;
  private warning: Caveat | undefined;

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
    this.returnToPlan();
    this.draft.replace(raftings);
    this.show();
  }

  /** Returns whether that changed the plan. */
  changeRaftings(change: 'add' | 'remove'): boolean {
    if (this.selected === NO_CITY) return false;
    const before = this.draft.total;
    this.returnToPlan();
    this.draft[change](cityNumber(this.selected));
    this.show();
    return this.draft.total !== before;
  }

  stepTo(made: number): void {
    this.returnToPlan();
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
    this.stepTo(draft.made === draft.total ? 0 : draft.made);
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

  /** Says that a box or the link has a mistake, so that the picture is not of what the user gave. */
  warn(warning: Caveat | undefined): void {
    this.warning = warning;
    showHeader(this.scene, this.cheapest.cost, warning ?? (this.table.chosen && 'showingCell'));
  }

  private returnToPlan(): void {
    this.player.pause();
    this.table.dropChoice();
  }

  private show(isStepping: boolean = false): void {
    const { table, draft, selected } = this;
    const { tree, drawing } = this.subject;
    table.show(tree, selected);
    this.scene = composeScene(tree, draft, selected, isStepping);
    drawing.paint(table.chosen ? composeCellScene(tree, selected, table.chosen) : this.scene);
    showSteps(this.scene, draft);
    showCity(this.scene, draft);
    this.warn(this.warning);
  }
}
