// A plan as an ordered list. Each entry is `count` raftings in a row to the same city.
import type { Rafting } from '../../task/problem.js';

/** A plan of up to this many raftings is always written as a list of end cities. */
const MAX_ALWAYS_LISTED = 2000;
/**
 * A plan with more entries is grouped by city, which loses the order of its raftings. A cheapest plan has at most one
 * entry for each city, so it is always below this limit.
 */
const MAX_ORDERED_ENTRIES = 10_000;

export function countRaftings(plan: readonly Rafting[]): number {
  return plan.reduce((sum, { count }) => sum + count, 0);
}

export function firstRaftings(plan: readonly Rafting[], wanted: number): Rafting[] {
  let remaining = wanted;
  return plan.flatMap(({ end, count }) => {
    const taken = Math.min(count, remaining);
    remaining -= taken;
    return taken > 0 ? [{ end, count: taken }] : [];
  });
}

/** The plan as `verify` reads it: a list of end cities, or JSON if the plan is long and JSON is shorter. */
export function formatPlan(plan: readonly Rafting[]): string {
  const list = plan.map(({ end, count }) => `${end} `.repeat(count).trimEnd()).join(' ');
  if (countRaftings(plan) <= MAX_ALWAYS_LISTED) return list;
  const json = JSON.stringify({ raftings: plan });
  return json.length < list.length ? json : list;
}

/** Groups a plan's raftings by city if, in their own order, they would be too long for the box and the link. */
export function groupIfHuge(plan: Rafting[]): Rafting[] {
  if (plan.length <= MAX_ORDERED_ENTRIES) return plan;
  const counts = new Map<number, number>();
  for (const { end, count } of plan) counts.set(end, (counts.get(end) ?? 0) + count);
  return Array.from(counts, ([end, count]) => ({ end, count }));
}
