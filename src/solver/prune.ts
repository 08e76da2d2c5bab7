// Two ways to keep the fronts that enter a merge narrow. The words are defined in docs/algorithm.md#words.
import type { Entries } from './entries.js';

/**
 * Appends an entry to a front, and removes whichever entries are then dominated. O(1) amortised.
 * An entry is *dominated* if one with fewer raftings costs no more after topping up at `price`, or if one with more
 * raftings costs no more.
 * Invariant: along the front, costs rise strictly, and by less than `price` for each rafting.
 */
export function pushUndominated(front: Entries, raftings: number, cost: number, witness: number, price: number): void {
  if (front.length > 0 && front.toppedUpCost(front.length - 1, raftings, price) <= cost) return;
  while (front.length > 0 && front.cost[front.length - 1] >= cost) front.length--;
  front.push(raftings, cost, witness);
}

/** Keeps `width` evenly spaced entries, including the first and the last. This may lose the best plan. */
export function thinOut(front: Entries, width: number): void {
  const step = (front.length - 1) / (width - 1);
  for (let kept = 0; kept < width; kept++) front.copy(Math.round(kept * step), kept);
  front.length = width;
}
