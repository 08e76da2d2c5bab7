// Guesses the budget for the next pass. A pass only looks for plans that cost less than its budget, and the lower the
// budget, the more it can prune. A guess that is too low costs only time: the pass finds no plan, and runs again.

/** A guess that was too low is multiplied by this. */
const RAISE_FACTOR = 4;
/** Costs level off as leaves are added, so the next rise in cost is usually less than this many times the last. */
const RISES_TO_ALLOW = 3;
/** A guess for a sketch is this much higher, because a sketch may miss the best plan by a little. */
const SKETCH_MARGIN = 1.02;
/** An exact pass misses nothing, and its time rises steeply with its budget. So it gets a smaller margin. */
const EXACT_MARGIN = 1.005;

export class BudgetGuess {
  value: number = Number.POSITIVE_INFINITY;
  /** A budget that some plan is known to be below. */
  private enough: number = Number.POSITIVE_INFINITY;

  /**
   * Makes a first guess for a pass that requires more leaves than the last one did.
   * @param cost What the last pass's plan costs.
   * @param previousCost What the plan before that one costs.
   * @param repairCost What it costs to make the last plan light the new leaves too, in some way.
   * @param isSketch Whether the pass will be a sketch.
   */
  aimAfter(cost: number, previousCost: number, repairCost: number, isSketch: boolean): void {
    const margin = isSketch ? SKETCH_MARGIN : EXACT_MARGIN;
    this.enough = Math.ceil(margin * (cost + repairCost));
    this.value = Math.min(this.enough, Math.ceil(margin * cost) + RISES_TO_ALLOW * Math.max(0, cost - previousCost));
  }

  /** Call this when a pass has found no plan below the guess. */
  raise(): void {
    const raised = RAISE_FACTOR * this.value;
    // A sketch can fail even at a budget that is enough. The guess must then be free to go past it.
    this.value = this.value < this.enough ? Math.min(raised, this.enough) : raised;
  }
}
