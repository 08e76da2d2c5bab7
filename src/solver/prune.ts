// Two ways to keep the fronts that enter a merge narrow.
import type { Entries } from './entries.js';

/**
 * Appends an entry, unless one with fewer raftings, topped up at `price`, costs no more. Entries
 * that have fewer raftings and yet cost as much make way for it. O(1) amortised.
 * Invariant: along the front, costs rise strictly, by less than `price` a rafting.
 */
export function pushUndominated(front: Entries, raftings: number, cost: number, witness: number, price: number): void {
  if (front.length > 0 && front.toppedUpCost(front.length - 1, raftings, price) <= cost) return;
  while (front.length > 0 && front.cost[front.length - 1] >= cost) front.length--;
  front.push(raftings, cost, witness);
}

/** Keeps `width` evenly spaced entries, the first and the last among them. This may lose the best plan. */
export function thinOut(front: Entries, width: number): void {
  const step = (front.length - 1) / (width - 1);
  for (let kept = 0; kept < width; kept++) front.move(Math.round(kept * step), kept);
  front.length = width;
}
