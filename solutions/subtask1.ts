// River Rafting, subtask 1 (N ≤ 8): tries every plan, and checks it by the rules. docs/editorial.md explains it.
import { readFileSync } from 'node:fs';

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const parents = numbers.slice(0, size - 1);
const costs = numbers.slice(size - 1);

// From here on, cities are counted from 0.
/** routes[city] lists the cities that a rafting to that city passes, both ends included. */
const routes = [[0]];
for (const [index, parent] of parents.entries()) routes.push([...routes[parent - 1], index + 1]);

/** The number of roads between the ends of two routes. Each city that is on just one of the routes adds a road. */
function countRoads(first: number[], second: number[]): number {
  const shared = first.filter((city) => second.includes(city));
  return first.length + second.length - 2 * shared.length;
}

const distances = routes.map((from) => routes.map((to) => countRoads(from, to)));
/** The lamps' strengths after the raftings that the search has made so far. */
const strengths: number[] = new Array(size).fill(0);

function isLit(distanceToLamps: number[]): boolean {
  return strengths.some((strength, lamp) => distanceToLamps[lamp] < strength);
}

/** The least cost of finishing the plan. Order does not matter, so every further end is `firstEnd` or greater. */
function leastCost(firstEnd: number): number {
  // After N raftings city 1's lamp lights everything, so the recursion always ends.
  if (distances.every(isLit)) return 0;
  let least = Infinity;
  for (let end = firstEnd; end < size; end++) {
    for (const lamp of routes[end]) strengths[lamp]++;
    least = Math.min(least, costs[end] + leastCost(end));
    for (const lamp of routes[end]) strengths[lamp]--;
  }
  return least;
}

console.log(String(leastCost(0)));
