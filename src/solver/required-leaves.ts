// Chooses the leaves that a pass must light. Requiring fewer leaves can only make the best plan cheaper. So if that plan
// happens to light all the other leaves too, it is the answer. If it does not, more leaves become required. That happens
// O(log N) times, and costs O(N) each time. See docs/algorithm.md#passes.
import type { Lighting } from '../task/lighting.js';
import { ROOT, type Tree } from '../task/tree.js';

/** How many leaves the first pass may require. */
const FIRST_QUOTA = 4;
/** This many of the deepest dark leaves get the top score, because a lamp that reaches them lights all above them. */
const DEEPEST_FAVOURED = 2;
/** If the dark leaves fill less than this fraction of the quota, lit leaves make it up. That bounds the number of passes. */
const LEAST_FRACTION_OF_QUOTA = 1 / 256;
/** Hedges are added only if there are at most this many for each leaf that is already required. */
const MAX_HEDGES_PER_LEAF = 2;
/** The hedges allow for a next plan that has fewer raftings than the last, by this fraction. */
const HEDGE_MARGIN = 1 / 8;

/** The leaves that are not required yet. The three arrays have the same order, and `count` items in use. */
interface Candidates {
  count: number;
  readonly leaves: Int32Array;
  /** The length of the path that ends at the leaf, when the tree is cut into longest paths. */
  readonly pathLengths: Int32Array;
  /** Leaves with higher scores become required first. Most lit leaves score 0. */
  readonly scores: Int32Array;
}

export class RequiredLeaves {
  /** Deepest first. */
  readonly leaves: number[] = [];
  /** The depths of `leaves`, without repeats. A pass has a round for each. */
  depths: number[];
  /** How many leaves may be added next. It at least doubles each time. */
  private quota: number = FIRST_QUOTA;
  /** Made on first use, because an easy tree is solved in one pass and never needs them. */
  private candidates: Candidates | undefined;

  constructor(private readonly tree: Tree) {
    const { depth, height } = tree;
    for (let leaf = depth.indexOf(height); leaf > ROOT; leaf = depth.indexOf(height, leaf + 1)) {
      if (this.leaves.push(leaf) === FIRST_QUOTA) break;
    }
    this.depths = [height];
  }

  /** Returns whether the lighting leaves a city dark. If it does, the leaves that matter most become required. */
  growIfDark(lighting: Lighting): boolean {
    if (!this.candidates && lighting.lightsAll) return false;
    this.candidates ??= findCandidates(this.tree, this.leaves);
    const countByScore = this.scoreDarkLeaves(this.candidates, lighting);
    const darkCount = this.candidates.count - countByScore[0];
    if (darkCount === 0) return false;
    const hedgeCount = darkCount < this.quota ? this.scoreHedges(this.candidates, lighting, countByScore) : 0;
    this.requireHighestScores(this.candidates, countByScore, this.quota + hedgeCount);

    const { depth } = this.tree;
    this.leaves.sort((a, b) => depth[b] - depth[a]);
    this.depths = [...new Set(this.leaves.map((leaf) => depth[leaf]))];
    // A pass with few leaves costs little more than the O(N) that every pass costs, so the first steps are larger.
    this.quota *= this.quota < 64 ? 4 : 2;
    return true;
  }

  /** Gives each dark leaf a positive score, and each lit leaf 0. Returns how many leaves have each score. */
  private scoreDarkLeaves({ count, leaves, pathLengths, scores }: Candidates, lighting: Lighting): Int32Array {
    const { height, depth } = this.tree;
    const countByScore = new Int32Array(height + 1);
    const deepestDark: number[] = [];
    let greatestDarkDepth = 0;
    for (let index = 0; index < count; index++) {
      const leaf = leaves[index];
      // The end of a long dark path scores high. A short twig beside that path scores low, because a lamp that lights
      // the path's end may well light the twig too.
      scores[index] = Math.max(0, Math.min(pathLengths[index], lighting.shortfall(leaf)));
      countByScore[scores[index]]++;
      if (scores[index] === 0 || depth[leaf] < greatestDarkDepth) continue;
      if (depth[leaf] > greatestDarkDepth) deepestDark.length = 0;
      if (deepestDark.length < DEEPEST_FAVOURED) deepestDark.push(index);
      greatestDarkDepth = depth[leaf];
    }
    for (const index of deepestDark) {
      countByScore[scores[index]]--;
      scores[index] = height;
      countByScore[height]++;
    }
    return countByScore;
  }

  /**
   * Gives each *hedge* a score of 1, and returns how many there are. A hedge is a lit leaf that may go dark if a plan
   * moves its raftings to a similar path, which would cost another pass. The lamps that all the raftings pass are likely
   * to stay, so the hedges are the leaves that those lamps do not reach with a margin. If there are too many, none is
   * taken: only some of them would make the next pass slower, and not prevent the one after it.
   */
  private scoreHedges({ count, leaves, scores }: Candidates, lighting: Lighting, countByScore: Int32Array): number {
    const { strength, reach } = lighting;
    const lowestCityOfAllRaftings = strength.lastIndexOf(strength[ROOT]);
    const safeDepth = reach[lowestCityOfAllRaftings] - HEDGE_MARGIN * strength[ROOT];
    const hedges: number[] = [];
    for (let index = 0; index < count; index++) {
      if (scores[index] > 0 || this.tree.depth[leaves[index]] <= safeDepth) continue;
      if (hedges.push(index) > MAX_HEDGES_PER_LEAF * this.leaves.length) return 0;
    }
    for (const index of hedges) scores[index] = 1;
    countByScore[0] -= hedges.length;
    countByScore[1] += hedges.length;
    return hedges.length;
  }

  /** Moves up to `places` candidates to `leaves`: all that score above a cut-off, and an even spread of those at it. */
  private requireHighestScores(candidates: Candidates, countByScore: Int32Array, places: number): void {
    const { count, leaves, pathLengths, scores } = candidates;
    let cutOff = this.tree.height;
    let placesLeft = places;
    while (cutOff > 0 && countByScore[cutOff] < placesLeft) placesLeft -= countByScore[cutOff--];
    // At a cut-off of 0, the ties are lit leaves. They only make up LEAST_FRACTION_OF_QUOTA, and the rest stays unused.
    const placesOnlyForDarkLeaves = Math.ceil((1 - LEAST_FRACTION_OF_QUOTA) * this.quota);
    if (cutOff === 0) placesLeft -= placesOnlyForDarkLeaves;

    const spacing = countByScore[cutOff] / Math.max(0, placesLeft);
    let tiesSeen = 0;
    let nextTieToTake = spacing / 2;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const isTieTaken = scores[index] === cutOff && ++tiesSeen > nextTieToTake;
      if (isTieTaken) nextTieToTake += spacing;
      if (isTieTaken || scores[index] > cutOff) {
        this.leaves.push(leaves[index]);
      } else {
        leaves[kept] = leaves[index];
        pathLengths[kept++] = pathLengths[index];
      }
    }
    candidates.count = kept;
  }
}

/**
 * Lists the leaves that are not in `required`. For their path lengths it cuts the tree into longest paths (a long-path
 * decomposition): each city belongs to the path of the deepest leaf below it.
 */
function findCandidates({ size, parent, depth }: Tree, required: readonly number[]): Candidates {
  // By city. It stays 0, the root's number, for a city that is a leaf itself.
  const deepestLeafBelow = new Int32Array(size);
  const lengthByLeaf = new Int32Array(size);
  for (let city = size - 1; city > ROOT; city--) {
    const leaf = deepestLeafBelow[city] || city;
    lengthByLeaf[leaf]++;
    if (depth[leaf] > depth[deepestLeafBelow[parent[city]]]) deepestLeafBelow[parent[city]] = leaf;
  }
  for (const leaf of required) lengthByLeaf[leaf] = 0;

  // The results are packed into the same two arrays, which saves two more of N numbers. Writing stays behind reading.
  const leaves = deepestLeafBelow;
  const pathLengths = lengthByLeaf;
  let count = 0;
  for (let city = 1; city < size; city++) {
    if (lengthByLeaf[city] === 0) continue;
    leaves[count] = city;
    pathLengths[count++] = lengthByLeaf[city];
  }
  return { count, leaves, pathLengths, scores: new Int32Array(count) };
}
