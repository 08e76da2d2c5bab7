// River Rafting, for all 100 points, one depth at a time: the algorithm of docs/algorithm.md with none
// of its speed-ups. O(N³) at worst, and far less on a tree that is shallow or has leaves at few depths.
import { readFileSync } from 'node:fs';

/** By number of raftings into a subtree: the least cost of lighting its leaves of the rounds so far, unaided. */
type Front = number[];

interface City {
  children: City[];
  depth: number;
  /** What one more rafting through the city costs: the least cost in its subtree. */
  price: number;
  front: Front;
  /** The depth of the last round that visited it. */
  visitedAt?: number;
}

const NEVER: number = Number.POSITIVE_INFINITY;

/** The cheapest way to split each total, up to `most`, between two fronts. */
function merge(first: Front, second: Front, most: number): Front {
  const merged: Front = new Array(most + 1).fill(NEVER);
  for (let a = 0; a < first.length; a++) {
    if (first[a] === NEVER) continue;
    for (let b = 0; b < second.length && a + b <= most; b++)
      merged[a + b] = Math.min(merged[a + b], first[a] + second[b]);
  }
  return merged;
}

/** The cheapest entry, once top-ups have brought it to at least `wanted` raftings. */
function toppedUp(front: Front, wanted: number, price: number): number {
  const costOf = (raftings: number): number => front[raftings] + Math.max(0, wanted - raftings) * price;
  return front.reduce((least: number, _: number, raftings: number): number => Math.min(least, costOf(raftings)), NEVER);
}

function renewFront(city: City, leafDepth: number): void {
  const enough = leafDepth + 1 - city.depth;
  // With fewer raftings the lamp is too weak, so each child looks after itself. A leaf just stays dark.
  let front: Front = city.children.length > 0 ? [0] : [NEVER];
  for (const child of city.children) front = merge(front, child.front, enough - 1);
  // With enough, the lamp lights this depth, and the old front has seen to everything deeper.
  front[enough] = toppedUp(city.front.slice(0, enough + 1), enough, city.price);
  city.front = front;
  city.visitedAt = leafDepth;
}

const [size, ...numbers]: number[] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs: number[] = numbers.slice(size - 1);
const cities: City[] = costs.map((cost: number): City => ({ children: [], depth: 0, price: cost, front: [0] }));
for (let city = 1; city < size; city++) {
  const parent = cities[numbers[city - 1] - 1];
  parent.children.push(cities[city]);
  cities[city].depth = parent.depth + 1;
}
const [root]: City[] = cities;
const upstream: City[] = [...cities].reverse();
for (const city of upstream) for (const child of city.children) city.price = Math.min(city.price, child.price);
const leaves: City[] = cities.filter((city: City): boolean => city.children.length === 0);
const leafDepths: number[] = [...new Set(leaves.map((leaf: City): number => leaf.depth))];

let least: number = NEVER;
for (const leafDepth of leafDepths.sort((a: number, b: number): number => b - a)) {
  // An offer: city 1's lamp lights this depth, and so all those that remain.
  least = Math.min(least, toppedUp(root.front, leafDepth + 1, root.price));
  const isVisited = (child: City): boolean => child.visitedAt === leafDepth;
  for (const city of upstream) {
    if (city.children.length > 0 ? city.children.some(isVisited) : city.depth === leafDepth)
      renewFront(city, leafDepth);
  }
}
console.log(String(Math.min(least, toppedUp(root.front, 0, root.price))));
