// River Rafting, subtask 1 (N ≤ 8): the rules, followed literally, on every plan. docs/editorial.md explains it.
import { readFileSync } from 'node:fs';

const [size, ...numbers]: number[] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs: number[] = numbers.slice(size - 1);
/** By city, counted from 0: the cities on the way to it, itself included. */
const ways: number[][] = [[0]];
for (let city = 1; city < size; city++) ways.push([...ways[numbers[city - 1] - 1], city]);
const strengths: number[] = new Array(size).fill(0);

/** The roads between two cities are those that lie on the way to just one of them. */
function countRoads(first: number[], second: number[]): number {
  const shared = first.filter((city: number): boolean => second.includes(city));
  return first.length + second.length - 2 * shared.length;
}

const roads: number[][] = ways.map((from: number[]): number[] =>
  ways.map((to: number[]): number => countRoads(from, to)),
);

function isLit(roadsToLamps: number[]): boolean {
  return strengths.some((strength: number, lamp: number): boolean => roadsToLamps[lamp] < strength);
}

/** The least cost of finishing the plan. Order does not matter, so no rafting ends before `firstEnd`. */
function leastCost(firstEnd: number): number {
  // After N raftings city 1's lamp lights everything, so this always ends.
  if (roads.every(isLit)) return 0;
  let least = Number.POSITIVE_INFINITY;
  for (let end = firstEnd; end < size; end++) {
    for (const lamp of ways[end]) strengths[lamp]++;
    least = Math.min(least, costs[end] + leastCost(end));
    for (const lamp of ways[end]) strengths[lamp]--;
  }
  return least;
}

console.log(String(leastCost(0)));
