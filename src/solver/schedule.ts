// Which chains a round visits, and in what order: those above the round's leaves, each after all
// the visited chains below it. O(1) a visit. Every other chain keeps the front that it has.
import { NO_CHAIN, ROOT_CHAIN, type Skeleton } from './skeleton.js';

export class Schedule {
  /** By chain: a linked list of the chains directly below it that some round has visited. */
  readonly firstBranch: Int32Array;
  readonly nextBranch: Int32Array;
  private readonly isListed: Uint8Array;
  /** By chain: how many of its branches this round has still to visit. */
  private readonly awaited: Int32Array;

  constructor(private readonly skeleton: Skeleton) {
    this.firstBranch = new Int32Array(skeleton.chainCount).fill(NO_CHAIN);
    this.nextBranch = new Int32Array(skeleton.chainCount);
    this.isListed = new Uint8Array(skeleton.chainCount);
    this.awaited = new Int32Array(skeleton.chainCount);
  }

  /** Before a round: tells the forks above a leaf's chain to wait for it. */
  announce(leafChain: number): void {
    const { above } = this.skeleton;
    for (let chain = leafChain; chain !== ROOT_CHAIN; chain = above[chain]) {
      if (!this.isListed[chain]) this.list(chain, above[chain]);
      if (this.awaited[above[chain]]++ > 0) return;
    }
  }

  /** After visiting a chain: the one above, if it now waits for nothing, or else NO_CHAIN. */
  nextAfter(chain: number): number {
    const fork = this.skeleton.above[chain];
    return fork !== NO_CHAIN && --this.awaited[fork] === 0 ? fork : NO_CHAIN;
  }

  private list(chain: number, fork: number): void {
    this.isListed[chain] = 1;
    this.nextBranch[chain] = this.firstBranch[fork];
    this.firstBranch[fork] = chain;
  }
}
