// The rules of the task, followed literally and slowly. It shares no code with src/, so tests can compare the two.

/** `distances(parents)[a][b]` is the number of roads between cities a + 1 and b + 1. */
function distances(parents) {
  const size = parents.length + 1;
  const roads = Array.from({ length: size }, () => []);
  Array.from(parents).forEach((parent, index) => {
    roads[parent - 1].push(index + 1);
    roads[index + 1].push(parent - 1);
  });
  return roads.map((_, from) => {
    const distance = new Array(size).fill(-1);
    distance[from] = 0;
    const queue = [from];
    for (const city of queue) {
      for (const next of roads[city].filter((other) => distance[other] < 0)) {
        distance[next] = distance[city] + 1;
        queue.push(next);
      }
    }
    return distance;
  });
}

/** Strengthens every lamp from city `end` up to city 1. */
function raft(parents, strengths, end, count) {
  for (let city = end; city >= 1; city = city === 1 ? 0 : parents[city - 2]) strengths[city - 1] += count;
}

function darkAmong(distance, strengths) {
  const isDark = (city) => !strengths.some((strength, lamp) => distance[lamp][city] < strength);
  return strengths.map((_, city) => city + 1).filter((city) => isDark(city - 1));
}

/** What a plan costs and lights. `roads`, `lights` and `dark` number cities from 1. `strengths[0]` is city 1's. */
export function applyRules({ parents, costs }, raftings) {
  const strengths = new Array(costs.length).fill(0);
  for (const { end, count } of raftings) raft(parents, strengths, end, count);
  const distance = distances(parents);
  return {
    strengths,
    cost: raftings.reduce((sum, { end, count }) => sum + count * costs[end - 1], 0),
    dark: darkAmong(distance, strengths),
    roads: (from, to) => distance[from - 1][to - 1],
    lights: (lamp, city) => distance[lamp - 1][city - 1] < strengths[lamp - 1],
  };
}

/** `FITS[k - 1](problem)` says whether the problem meets the condition of subtask k. */
export const FITS = [
  ({ costs }) => costs.length <= 8,
  ({ costs }) => costs.length <= 100,
  ({ parents }) => parents.every((parent) => parent === 1),
  ({ parents }) => parents.every((parent, index) => parent === index + 1),
  ({ parents }) => parents.every((a) => parents.filter((b) => a === b).length <= 2),
  () => true,
];
