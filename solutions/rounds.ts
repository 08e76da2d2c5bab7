// River Rafting, for all 100 points: the algorithm of docs/algorithm.md with none of its speed-ups. It makes one
// round for each depth that has a leaf, deepest first, and each round lights the leaves at that depth.
// It takes O(N³) at worst, and far less on a tree that is shallow or has leaves at few depths.
import { readFileSync } from 'node:fs';

/**
 * front[raftings] is the least cost of that many raftings into a subtree that light its leaves of all the rounds so
 * far, with no light from above. It is Infinity where there is no way.
 */
type Front = number[];

interface City {
  children: City[];
  depth: number;
  /** The least cost of any city in the subtree, which is what one top-up costs. */
  price: number;
  front: Front;
  /** The leaf depth of the last round that renewed this city's front. */
  visitedAt?: number;
}

/** merged[total] is the least first[a] + second[b] with a + b = total, for each total up to `maxTotal`. */
function merge(first: Front, second: Front, maxTotal: number): Front {
  const merged: Front = new Array(maxTotal + 1).fill(Infinity);
  for (let a = 0; a < first.length; a++) {
    if (first[a] === Infinity) continue;
    for (let b = 0; b < second.length && a + b <= maxTotal; b++) {
      merged[a + b] = Math.min(merged[a + b], first[a] + second[b]);
    }
  }
  return merged;
}

/** The least cost in a front, after top-ups have brought each entry to at least `wanted` raftings. */
function toppedUp(front: Front, wanted: number, price: number): number {
  const costOf = (raftings: number): number => front[raftings] + Math.max(0, wanted - raftings) * price;
  return front.reduce((least, _, raftings) => Math.min(least, costOf(raftings)), Infinity);
}

function renewFront(city: City, leafDepth: number): void {
  // The strength at which this city's lamp just reaches the leaves of this round.
  const enough = leafDepth + 1 - city.depth;
  // With fewer raftings the lamp is too weak, so each child's subtree must light its own leaves. A leaf stays dark.
  let front: Front = city.children.length > 0 ? [0] : [Infinity];
  for (const child of city.children) front = merge(front, child.front, enough - 1);
  // With enough raftings, the lamp lights this depth, and the old front lights the deeper leaves.
  front[enough] = toppedUp(city.front.slice(0, enough + 1), enough, city.price);
  city.front = front;
  city.visitedAt = leafDepth;
}

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs = numbers.slice(size - 1);
const cities: City[] = costs.map((cost) => ({ children: [], depth: 0, price: cost, front: [0] }));
for (let city = 1; city < size; city++) {
  const parent = cities[numbers[city - 1] - 1];
  parent.children.push(cities[city]);
  cities[city].depth = parent.depth + 1;
}
const [root] = cities;
const childrenFirst = [...cities].reverse();
for (const city of childrenFirst) for (const child of city.children) city.price = Math.min(city.price, child.price);
const leaves = cities.filter((city) => city.children.length === 0);
const leafDepths = [...new Set(leaves.map((leaf) => leaf.depth))];

let least = Infinity;
for (const leafDepth of leafDepths.sort((a, b) => b - a)) {
  // One way to finish: top up until city 1's lamp lights this depth, and with it all the shallower leaves.
  least = Math.min(least, toppedUp(root.front, leafDepth + 1, root.price));
  const isVisited = (child: City): boolean => child.visitedAt === leafDepth;
  for (const city of childrenFirst) {
    const isLeafOfRound = city.children.length === 0 && city.depth === leafDepth;
    if (isLeafOfRound || city.children.some(isVisited)) renewFront(city, leafDepth);
  }
}
console.log(String(Math.min(least, toppedUp(root.front, 0, root.price))));
