// Which chains a round visits, and in what order: those above the round's leaves, from the bottom up.
// O(1) for each of them and for each of their open branches. Every other chain keeps the front that it has.
//
// A branch is *open* from the round of its deepest leaf on. A fork with one open branch has nothing to
// merge, so the chains above and below it form one *stretch*, whose front is kept by its top chain.
import type { Fronts } from './fronts.js';
import { NO_CHAIN, ROOT_CHAIN, type Skeleton } from './skeleton.js';

/** No required leaf is at the root's depth. */
export const NO_ROUND: number = 0;

export class Schedule {
  /** By chain: the depth of the next round that visits it, or NO_ROUND. */
  readonly due: Int32Array;
  /** The stretches of this round. Each comes before those below it. */
  readonly tops: Int32Array;
  readonly bottoms: Int32Array;
  /** By chain: the depth of its deepest leaf. */
  private readonly opensAt: Int32Array;
  /** By chain: a linked list of the chains directly below it, in the order in which they open. */
  readonly firstBranch: Int32Array;
  private readonly nextBranch: Int32Array;
  private depth: number = NO_ROUND;

  constructor(skeleton: Skeleton) {
    const { leafCount, above, bottom, tree } = skeleton;
    const chainCount = bottom.length;
    this.opensAt = new Int32Array(chainCount);
    this.firstBranch = new Int32Array(chainCount).fill(NO_CHAIN);
    this.nextBranch = new Int32Array(chainCount).fill(NO_CHAIN);
    const lastBranch = new Int32Array(chainCount);
    for (let leaf = 1; leaf <= leafCount; leaf++) {
      for (let chain = leaf; chain !== ROOT_CHAIN && this.opensAt[chain] === NO_ROUND; chain = above[chain]) {
        const fork = above[chain];
        if (this.firstBranch[fork] === NO_CHAIN) this.firstBranch[fork] = chain;
        else this.nextBranch[lastBranch[fork]] = chain;
        lastBranch[fork] = chain;
        this.opensAt[chain] = tree.depth[bottom[leaf]];
      }
    }
    this.due = this.opensAt.slice();
    this.tops = new Int32Array(chainCount);
    this.bottoms = lastBranch;
  }

  /** Lists the round's stretches, and returns how many there are. */
  startRound(depth: number, fronts: Fronts): number {
    const { tops, bottoms, firstBranch, due } = this;
    this.depth = depth;
    let count = 0;
    tops[count++] = ROOT_CHAIN;
    for (let index = 0; index < count; index++) {
      let bottom = tops[index];
      while (firstBranch[bottom] !== NO_CHAIN && this.nextOpen(firstBranch[bottom]) === NO_CHAIN)
        bottom = firstBranch[bottom];
      bottoms[index] = bottom;
      const first = firstBranch[bottom];
      // A second branch that opens now cuts a stretch in two, and both parts start from its front.
      if (first !== NO_CHAIN && this.opensAt[this.nextBranch[first]] === depth) fronts.share(tops[index], first);
      for (let branch = first; branch !== NO_CHAIN; branch = this.nextOpen(branch)) {
        if (due[branch] === depth) tops[count++] = branch;
      }
    }
    return count;
  }

  /** The next branch of the same fork, if that is open. */
  nextOpen(branch: number): number {
    const next = this.nextBranch[branch];
    return next !== NO_CHAIN && this.opensAt[next] >= this.depth ? next : NO_CHAIN;
  }

  /** Looks ahead to a chain's next visit. Its branches must have had their turn in this round. */
  postpone(chain: number): void {
    let next = NO_ROUND;
    for (let branch = this.firstBranch[chain]; branch !== NO_CHAIN; branch = this.nextBranch[branch]) {
      next = Math.max(next, this.due[branch]);
      if (this.opensAt[branch] < this.depth) break;
    }
    this.due[chain] = next;
  }
}
