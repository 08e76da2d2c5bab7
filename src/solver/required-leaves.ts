// The leaves that a pass must light. Asking for fewer can only make a plan cheaper, so one that lights
// all the rest by luck is the answer. When luck fails, more are required: O(log N) times, at O(N) each.
import type { Lighting } from '../task/lighting.js';
import { ROOT, type Tree } from '../task/tree.js';

const FIRST_QUOTA: number = 4;
const FAVOURS: number = 2;
/** If less than this share of the quota is dark, lit leaves make it up. That is what bounds the passes. */
const LEAST_SHARE: number = 1 / 256;

/** The leaves that are not required. The three lists run in step. */
interface Others {
  count: number;
  readonly leaves: Int32Array;
  readonly branchLengths: Int32Array;
  readonly scores: Int32Array;
}

export class RequiredLeaves {
  /** Deepest first. */
  readonly leaves: number[] = [];
  /** Their depths, without repeats: one for each round. */
  depths: number[];
  /** How many leaves may be added next. It at least doubles each time. */
  private quota: number = FIRST_QUOTA;
  /** Easy trees never need these. */
  private others: Others | undefined;

  constructor(private readonly tree: Tree) {
    const { depth, height } = tree;
    for (let leaf = depth.indexOf(height); leaf > ROOT; leaf = depth.indexOf(height, leaf + 1)) {
      if (this.leaves.push(leaf) === FIRST_QUOTA) break;
    }
    this.depths = [height];
  }

  /** Whether the lighting leaves a city dark. If it does, the leaves that matter most become required. */
  growIfDark(lighting: Lighting): boolean {
    if (!this.others && lighting.lightsAll) return false;
    this.others ??= otherLeaves(this.tree, this.leaves);
    const withScore = this.score(this.others, lighting);
    if (withScore[0] === this.others.count) return false;
    this.takeHighest(this.others, withScore);
    const { depth } = this.tree;
    this.leaves.sort((a: number, b: number): number => depth[b] - depth[a]);
    this.depths = [...new Set(this.leaves.map((leaf: number): number => depth[leaf]))];
    // A pass with few leaves costs little more than its O(N), so the first steps are larger.
    this.quota *= this.quota < 64 ? 4 : 2;
    return true;
  }

  /** Returns how many leaves have each score. A lit one has 0. */
  private score({ count, leaves, branchLengths, scores }: Others, lighting: Lighting): Int32Array {
    const { height, depth } = this.tree;
    const withScore = new Int32Array(height + 1);
    const favoured: number[] = [];
    let deepestDark = 0;
    for (let index = 0; index < count; index++) {
      const leaf = leaves[index];
      // A twig on a dark river scores 1, as lighting the river's mouth may well light it too. The mouth scores high.
      scores[index] = Math.max(0, Math.min(branchLengths[index], lighting.shortfall(leaf)));
      withScore[scores[index]]++;
      if (scores[index] === 0 || depth[leaf] < deepestDark) continue;
      if (depth[leaf] > deepestDark) favoured.length = 0;
      if (favoured.length < FAVOURS) favoured.push(index);
      deepestDark = depth[leaf];
    }
    // A few of the deepest come first even so: a lamp that reaches them lights all above them.
    for (const index of favoured) {
      withScore[scores[index]]--;
      scores[index] = height;
      withScore[height]++;
    }
    return withScore;
  }

  /** All that score above `lowest` are taken, and there is `room` for some that tie with it. They are spread evenly. */
  private takeHighest(others: Others, withScore: Int32Array): void {
    const { count, leaves, branchLengths, scores } = others;
    let [lowest, room, kept] = [this.tree.height, this.quota, 0];
    while (lowest > 0 && withScore[lowest] < room) room -= withScore[lowest--];
    if (lowest === 0) room -= Math.ceil((1 - LEAST_SHARE) * this.quota);
    const spacing = withScore[lowest] / Math.max(0, room);
    for (let index = 0, tie = 0, due = spacing / 2; index < count; index++) {
      const isDue = scores[index] === lowest && ++tie > due;
      if (isDue) due += spacing;
      if (isDue || scores[index] > lowest) {
        this.leaves.push(leaves[index]);
      } else {
        leaves[kept] = leaves[index];
        branchLengths[kept++] = branchLengths[index];
      }
    }
    others.count = kept;
  }
}

/** Cuts the tree into longest paths, so that each leaf ends a *branch* of its own. */
function otherLeaves({ size, parent, depth }: Tree, required: number[]): Others {
  const deepestLeaf = new Int32Array(size);
  const branchLengths = new Int32Array(size);
  for (let city = size - 1; city > ROOT; city--) {
    const leaf = deepestLeaf[city] || city;
    branchLengths[leaf]++;
    if (depth[leaf] > depth[deepestLeaf[parent[city]]]) deepestLeaf[parent[city]] = leaf;
  }
  for (const leaf of required) branchLengths[leaf] = 0;
  const leaves = deepestLeaf; // It has served, and its room is reused.
  let count = 0;
  for (let city = 1; city < size; city++) {
    if (branchLengths[city] === 0) continue;
    leaves[count] = city;
    branchLengths[count++] = branchLengths[city];
  }
  return { count, leaves, branchLengths, scores: new Int32Array(count) };
}
