// The leaves that a pass must light. Asking for fewer can only make a plan cheaper, so one that lights
// all the rest by luck is the answer. When luck fails, more are required: O(log N) times, at O(N) each.
import type { Lighting } from '../task/lighting.js';
import { ROOT, type Tree } from '../task/tree.js';

const FIRST_QUOTA: number = 4;
const FAVOURS: number = 2;
/** If less than this share of the quota is dark, lit leaves make it up. That is what bounds the passes. */
const LEAST_SHARE: number = 1 / 256;

export class RequiredLeaves {
  /** Deepest first. */
  readonly leaves: number[] = [];
  /** Their depths, without repeats: one for each round. */
  depths: number[];
  /** How many leaves may be added next. It at least doubles each time. */
  private quota: number = FIRST_QUOTA;
  /** The leaves that are not required, and by city their branches' lengths. Easy trees never need them. */
  private others: { leaves: Int32Array; branch: Int32Array } | undefined;

  constructor(private readonly tree: Tree) {
    const { depth, height } = tree;
    for (let leaf = depth.indexOf(height); leaf > ROOT; leaf = depth.indexOf(height, leaf + 1)) {
      if (this.leaves.push(leaf) === FIRST_QUOTA) break;
    }
    this.depths = [height];
  }

  /** Whether the lighting leaves a city dark. If it does, the leaves that matter most become required. */
  growIfDark(lighting: Lighting): boolean {
    const deepestDark = lighting.deepestDark();
    if (deepestDark < 0) return false;
    const { height, depth } = this.tree;
    this.others ??= otherLeaves(this.tree, this.leaves);
    const { leaves, branch } = this.others;
    const scores = new Int32Array(leaves.length);
    const withScore = new Int32Array(height + 1);
    for (let index = 0, favours = FAVOURS; index < leaves.length; index++) {
      const leaf = leaves[index];
      // A twig on a dark river scores 1, as lighting the river's mouth may well light it too. The mouth scores high.
      scores[index] = Math.max(0, Math.min(branch[leaf], lighting.shortfall(leaf)));
      // A few of the deepest come first even so: a lamp that reaches them lights all above them.
      if (depth[leaf] === deepestDark && scores[index] > 0 && favours-- > 0) scores[index] = height;
      withScore[scores[index]]++;
    }

    // All that score above `lowest` are taken, and there is `room` for some that tie with it. They are spread evenly.
    let [lowest, room, kept] = [height, this.quota, 0];
    while (lowest > 0 && withScore[lowest] < room) room -= withScore[lowest--];
    if (lowest === 0) room -= Math.ceil((1 - LEAST_SHARE) * this.quota);
    const spacing = withScore[lowest] / Math.max(0, room);
    for (let index = 0, tie = 0, due = spacing / 2; index < leaves.length; index++) {
      const score = scores[index];
      const isDue = score === lowest && ++tie > due;
      if (isDue) due += spacing;
      if (isDue || score > lowest) this.leaves.push(leaves[index]);
      else leaves[kept++] = leaves[index];
    }
    this.others.leaves = leaves.subarray(0, kept);
    this.leaves.sort((a: number, b: number): number => depth[b] - depth[a]);
    this.depths = [...new Set(this.leaves.map((leaf: number): number => depth[leaf]))];
    // A pass with few leaves costs little more than its O(N), so the first steps are larger.
    this.quota *= this.quota < 64 ? 4 : 2;
    return true;
  }
}

/** Cuts the tree into longest paths, so that each leaf ends a *branch* of its own. */
function otherLeaves({ size, parent, depth }: Tree, required: number[]): { leaves: Int32Array; branch: Int32Array } {
  const deepestLeaf = new Int32Array(size);
  const branch = new Int32Array(size);
  for (let city = size - 1; city > ROOT; city--) {
    const leaf = deepestLeaf[city] || city;
    branch[leaf]++;
    if (depth[leaf] > depth[deepestLeaf[parent[city]]]) deepestLeaf[parent[city]] = leaf;
  }
  for (const leaf of required) branch[leaf] = 0;
  const leaves = deepestLeaf; // It has served, and its room is reused.
  let count = 0;
  for (let city = 1; city < size; city++) if (branch[city] > 0) leaves[count++] = city;
  return { leaves: leaves.subarray(0, count), branch };
}
