// Lazy depths: the leaves that a pass must light are those at a few chosen depths.
// Asking for fewer leaves can only make a plan cheaper, so one that lights all the rest by luck is
// the answer. The choice doubles whenever luck fails: O(log N) times, at O(N log N) each.
import type { Lighting } from '../task/lighting.js';
import { MAX_CITIES } from '../task/limits.js';
import type { Tree } from '../task/tree.js';

export class RequiredLeaves {
  /** The chosen depths, deepest first. */
  readonly depths: number[];
  /** The other depths that have a leaf, deepest first. */
  private unchosen: number[] = [];
  /** Every leaf, sorted by depth. Those of depth d run from `firstAt[d]` to `firstAt[d + 1]`. */
  private readonly leaves: Int32Array;
  private readonly firstAt: Int32Array;

  constructor({ depth, height }: Tree, leaves: Int32Array) {
    const firstAt = new Int32Array(height + 2);
    const sorted = new Int32Array(leaves.length);
    for (let index = 0; index < leaves.length; index++) firstAt[depth[leaves[index]]]++;
    for (let level = height - 1; level >= 0; level--) if (firstAt[level] > 0) this.unchosen.push(level);
    for (let level = 0; level <= height; level++) firstAt[level + 1] += firstAt[level];
    for (let index = 0; index < leaves.length; index++) sorted[--firstAt[depth[leaves[index]]]] = leaves[index];
    this.depths = [height];
    this.leaves = sorted;
    this.firstAt = firstAt;
  }

  leavesAt(depth: number): Int32Array {
    return this.leaves.subarray(this.firstAt[depth], this.firstAt[depth + 1]);
  }

  /** Whether the lighting leaves a leaf dark. If it does, the number of chosen depths doubles. */
  growIfDark(lighting: Lighting): boolean {
    const shortfalls = new Int32Array(this.unchosen.length);
    const dark: number[] = [];
    for (let index = 0; index < shortfalls.length; index++) {
      shortfalls[index] = this.worstShortfall(this.unchosen[index], lighting);
      if (shortfalls[index] > 0) dark.push(index);
    }
    if (dark.length === 0) return false;
    const count = Math.min(this.depths.length, shortfalls.length);
    // The worst-lit depths crowd together, so once a few have not been enough, half are spaced evenly among the dark.
    const spaced = count >= 4 ? count >> 1 : 0;
    for (let place = 0.5; place < spaced; place++)
      shortfalls[dark[Math.floor((place * dark.length) / spaced)]] = MAX_CITIES;
    this.chooseWorst(shortfalls, count);
    return true;
  }

  private worstShortfall(depth: number, lighting: Lighting): number {
    let worst = lighting.shortfall(this.leaves[this.firstAt[depth]]);
    for (let index = this.firstAt[depth] + 1; index < this.firstAt[depth + 1]; index++) {
      worst = Math.max(worst, lighting.shortfall(this.leaves[index]));
    }
    return worst;
  }

  /** Depths that are only just lit fill the count: they are the likeliest to go dark next. Ties go to the deepest. */
  private chooseWorst(shortfalls: Int32Array, count: number): void {
    const worst = shortfalls.slice().sort().subarray(-count);
    const threshold = worst[0];
    let tiesToChoose = worst.lastIndexOf(threshold) + 1;
    const passedOver: number[] = [];
    for (let index = 0; index < shortfalls.length; index++) {
      const isChosen = shortfalls[index] > threshold || (shortfalls[index] === threshold && tiesToChoose-- > 0);
      (isChosen ? this.depths : passedOver).push(this.unchosen[index]);
    }
    this.unchosen = passedOver;
    this.depths.sort((a: number, b: number): number => b - a);
  }
}
