// Solvers with the mistakes that contestants make, each with the score that the built-in suite must give it.
// Most are solutions/full.ts with one function replaced, so read that program first.
//
// A solver earns only the subtasks on which its mistake cannot show. For example, a path (11 points) has no fork, and a
// star (7 points) needs at most two raftings, so its sums fit in 32 bits. `needsLargeTree` marks a mistake that cannot
// show on a small input.
import { solve } from '../../src/index.js';
import { atForks, atHubs, atLeast, depths, mistaken, NEVER } from './mistakes.js';
import { SMALL_INFINITIES } from './small-infinities.js';
import { cubicCost } from './solutions.js';

const least = (cities, field) => Math.min(...cities.map((city) => city[field]));

/** Lights the deepest dark city in whichever way is cheapest at that moment, until none is left. */
export function greedy(problem) {
  const { parents, costs } = problem;
  const depth = depths(problem);
  const wayUp = (city) => {
    const way = [city];
    while (way.at(-1) > 0) way.push(parents[way.at(-1) - 1] - 1);
    return way;
  };
  const cheapest = costs.map((_, city) => city);
  for (let city = costs.length - 1; city > 0; city--) {
    const above = parents[city - 1] - 1;
    if (costs[cheapest[city]] <= costs[cheapest[above]]) cheapest[above] = cheapest[city];
  }
  const strength = costs.map(() => 0);
  let total = 0;
  for (const city of [...costs.keys()].sort((a, b) => depth[b] - depth[a])) {
    const ways = wayUp(city).map((lamp) => ({
      end: cheapest[lamp],
      count: depth[city] - depth[lamp] + 1 - strength[lamp],
    }));
    const [{ end, count }] = ways.sort((a, b) => a.count * costs[a.end] - b.count * costs[b.end]);
    if (count <= 0) continue;
    total += count * costs[end];
    for (const lamp of wayUp(end)) strength[lamp] += count;
  }
  return total;
}

/** A city lights its whole subtree, or leaves it all to its children: raftings are never shared. */
function allOrNothing({ parents, costs }) {
  const [price, levels, below] = [[...costs], costs.map(() => 1), costs.map(() => 0)];
  const best = (city) => Math.min(levels[city] * price[city], below[city] || NEVER);
  for (let city = costs.length - 1; city > 0; city--) {
    const above = parents[city - 1] - 1;
    below[above] += best(city);
    price[above] = Math.min(price[above], price[city]);
    levels[above] = Math.max(levels[above], levels[city] + 1);
  }
  return best(0);
}

/** Every sum passes through `narrow`, as it would through a variable that is too small. */
function narrowed(narrow) {
  const add = (a, b) => (a + b === NEVER ? NEVER : narrow(a + b));
  const merge = (_, first, second, most) => {
    const sums = new Array(most + 1).fill(NEVER);
    for (let a = 0; a < first.length; a++) {
      for (let b = 0; b < second.length && a + b <= most; b++)
        sums[a + b] = Math.min(sums[a + b], add(first[a], second[b]));
    }
    return sums;
  };
  const topUp = (_, row, most, price) => {
    for (let j = 1; j <= most; j++) row[j] = Math.min(row[j] ?? NEVER, add(row[j - 1], price));
    return row;
  };
  return mistaken({ merge, topUp });
}

/** Merges two rows by always giving the next rafting to the side where it costs less. Right only for convex costs. */
export function convexMerge(first, second) {
  const sums = new Array(first.length + second.length - 1).fill(NEVER);
  let [a, b] = [first, second].map((row) => row.findIndex(Number.isFinite));
  while (a >= 0 && b >= 0 && a < first.length && b < second.length) {
    sums[a + b] = first[a] + second[b];
    if ((first[a + 1] ?? NEVER) + second[b] <= first[a] + (second[b + 1] ?? NEVER)) a++;
    else b++;
  }
  return sums;
}

/** Also takes costs to be convex, but first makes the rows mean "at least j raftings", and then sorts their slopes. */
function slopeMerge(...rows) {
  const rising = rows.map((row) => atLeast(row).filter(Number.isFinite));
  const slopes = rising.flatMap((row) => row.slice(1).map((cost, j) => cost - row[j])).sort((a, b) => a - b);
  const sums = [(rising[0][0] ?? NEVER) + (rising[1][0] ?? NEVER)];
  for (const slope of slopes) sums.push(sums.at(-1) + slope);
  return sums;
}

const mergingBy = (merge) =>
  atForks(lighting(Math.max, { merge: (_, first, second, most) => merge(first, second).slice(0, most + 1) }));

/** Extra raftings through a city cost `price(city)`. The right price is the least cost in its subtree. */
function pricing(price, changes = {}) {
  const survey = (survey, city) => {
    city.cost = city.price;
    survey(city);
    city.price = price(city);
  };
  return atForks(mistaken({ survey, ...changes }));
}

/**
 * `lit(light, strength)` gives the number of a subtree's levels that are lit. The right value is the greater of the
 * two.
 */
function lighting(lit, changes = {}) {
  const costOf = ({ table, levels }, light, strength) =>
    table[Math.min(lit(light, strength), levels)][strength] ?? NEVER;
  const rowOf = (_, city, light) => {
    const row = [];
    for (let strength = 0; strength <= Math.min(light + 1, city.levels); strength++)
      row.push(costOf(city, light, strength));
    return row;
  };
  const leastCost = (_, root) => Math.min(...root.table.map((_, strength) => costOf(root, 0, strength)));
  return mistaken({ rowOf, leastCost, ...changes });
}

/**
 * Extra raftings end only on the longest branches. With `slack`, they may also end at the first city of a side branch.
 * Without `evenAtRoot`, those for city 1's lamp may end anywhere.
 */
function ignoresSideBranches({ evenAtRoot, slack = 0 }) {
  const price = (city) => {
    city.truePrice = Math.min(city.cost, least(city.children, 'truePrice'));
    const longest = city.children.filter((child) => child.levels === city.levels - 1);
    return Math.min(city.cost, least(longest, 'price'), slack ? least(city.children, 'cost') : NEVER);
  };
  const leastCost = (_, { table, truePrice }) =>
    Math.min(...table.flatMap((row, strength) => row.map((cost, j) => cost + (strength - j) * truePrice)));
  return pricing(price, evenAtRoot ? {} : { leastCost });
}

/** Lights only the longest branches, though raftings may still end on the others. */
function onlyDeepestCities() {
  const fillTable = (fillTable, city) =>
    fillTable(Object.assign(city, { children: city.children.filter((child) => child.levels === city.levels - 1) }));
  return atForks(mistaken({ fillTable }));
}

function forgetsThirdChild() {
  const fillTable = (fillTable, city) => fillTable(Object.assign(city, { children: city.children.slice(0, 2) }));
  return atHubs(mistaken({ fillTable }));
}

function withoutCity700({ parents, costs }) {
  return solve({ parents: parents.slice(0, 698), costs: costs.slice(0, 699) }).cost;
}

/** Has no room for a strength of 700. Only a path of 700 cities can need that, and only at city 1. */
function withoutStrength700(problem) {
  if (depths(problem).at(-1) < 699) return solve(problem).cost;
  return Math.min(...problem.costs.slice(1).map((cost, index) => cost * (699 - index)));
}

function endsAtLeaves({ parents, costs }) {
  return cubicCost({ parents, costs: costs.map((cost, city) => (parents.includes(city + 1) ? 1e12 : cost)) });
}

const strengthAtMost = (most) => lighting((light, strength) => Math.max(light, Math.min(strength, most)));

/** test/generate/small-infinity.test.ts tries each kind with many more values. */
const withInfinity = (value, kind, facts) => ({
  mistake: `an infinity of ${value} as ${kind}`,
  solve: SMALL_INFINITIES[kind](value),
  ...facts,
});

export const WRONG_SOLVERS = [
  { mistake: 'a greedy choice', score: 11, solve: greedy },
  { mistake: 'never sharing raftings between lamps', score: 18, solve: allOrNothing },
  {
    mistake: "only city 1's lamp",
    score: 0,
    solve: (problem) => (Math.max(...depths(problem)) + 1) * Math.min(...problem.costs),
  },
  { mistake: '32-bit overflow', score: 7, solve: narrowed((sum) => sum | 0) },
  { mistake: 'a 32-bit answer', score: 18, solve: (problem) => solve(problem).cost | 0 },
  { mistake: 'single-precision floats', score: 0, solve: narrowed(Math.fround) },
  withInfinity(1e9, 'the cost of a dark subtree', { score: 18 }),
  withInfinity(999_999_999, 'the cost of each dark city', { score: 11 }),
  withInfinity(2 ** 31 - 1, 'a cap on every cell', { score: 18 }),
  withInfinity(2e10, 'the first value of the answer', { score: 31, needsLargeTree: true }),
  { mistake: 'never ending on a short side branch', score: 18, solve: ignoresSideBranches({ evenAtRoot: true }) },
  { mistake: "ending on a short side branch only for city 1's lamp", score: 18, solve: ignoresSideBranches({}) },
  {
    mistake: 'ending on a short side branch only at its first city',
    score: 18,
    solve: ignoresSideBranches({ slack: 1 }),
  },
  { mistake: 'merging as if costs were convex', score: 18, solve: mergingBy(convexMerge) },
  {
    mistake: 'merging as if the costs of at least j raftings were convex',
    score: 18,
    solve: mergingBy((a, b) => convexMerge(atLeast(a), atLeast(b))),
  },
  { mistake: 'merging by sorting slopes, as if costs were convex', score: 18, solve: mergingBy(slopeMerge) },
  { mistake: 'an array of cities one short', needsLargeTree: true, score: 38, solve: withoutCity700 },
  { mistake: 'an array of strengths one short', needsLargeTree: true, score: 45, solve: withoutStrength700 },
  { mistake: 'no lamp stronger than 50', needsLargeTree: true, score: 20, solve: strengthAtMost(50) },
  { mistake: 'ending only at leaves', score: 0, solve: endsAtLeaves },
  { mistake: 'lighting only the deepest cities', score: 18, solve: onlyDeepestCities() },
  {
    mistake: 'extra raftings end at the lamp itself',
    score: 11,
    solve: pricing((city) => city.cost),
  },
  {
    mistake: 'a third child is forgotten',
    score: 34,
    solve: forgetsThirdChild(),
  },
  {
    mistake: 'a lamp hides the light from above',
    score: 18,
    solve: atForks(lighting((light, strength) => strength || light)),
  },
  {
    mistake: 'a lamp reaches one road too far',
    score: 0,
    solve: lighting((light, strength) => Math.max(light, strength && strength + 1)),
  },
];
