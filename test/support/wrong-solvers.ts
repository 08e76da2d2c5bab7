// Mistakes that the suite must catch. A score counts the subtasks on which the mistake cannot show:
// a path (11) has no fork, and a star (7) needs at most two raftings, so its sums fit in 32 bits.
import { parse, solve } from '../../src/index.js';
import { cubicCost } from './cubic.js';

/** A function that stands in for a program. */
export const runnerOf = (solver) => async (input) => ({
  stdout: `${solver(parse(input))}`,
  stderr: '',
  seconds: 0,
  megabytes: 0,
});

const NEVER = Number.POSITIVE_INFINITY;
const mistaken = (mistakes) => (problem) => cubicCost(problem, mistakes);

/** A mistake that needs a fork cannot show on a path, where the table is slowest and one lamp is always best. */
const atForks = (solver) => (problem) => {
  const { parents, costs } = problem;
  if (parents.some((parent, index) => parent !== index + 1)) return solver(problem);
  return Math.min(...costs.map((cost, city) => cost * (costs.length - city)));
};

const least = (cities, field) => Math.min(...cities.map((city) => city[field]));

function depths({ parents }) {
  const depth = [0];
  for (const parent of parents) depth.push(depth[parent - 1] + 1);
  return depth;
}

/** Lights the deepest dark city in whichever way is cheapest just now. */
function greedy(problem) {
  const { parents, costs } = problem;
  const depth = depths(problem);
  const wayUp = (city) => (city === 0 ? [0] : [city, ...wayUp(parents[city - 1] - 1)]);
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
  const merge = (first, second) => {
    const sums = new Array(first.length + second.length - 1).fill(NEVER);
    for (let a = 0; a < first.length; a++) {
      for (let b = 0; b < second.length; b++) sums[a + b] = Math.min(sums[a + b], add(first[a], second[b]));
    }
    return sums;
  };
  return mistaken({ add, merge });
}

/** Takes the cheaper next step from either side, which is right only for convex costs. */
function convexMerge(first, second) {
  const sums = new Array(first.length + second.length - 1).fill(NEVER);
  let [a, b] = [first, second].map((row) => row.findIndex(Number.isFinite));
  while (a >= 0 && b >= 0 && a < first.length && b < second.length) {
    sums[a + b] = first[a] + second[b];
    if ((first[a + 1] ?? NEVER) + second[b] <= first[a] + (second[b + 1] ?? NEVER)) a++;
    else b++;
  }
  return sums;
}

/** The same mistake, made with more care: rows mean "at least j raftings", and their slopes are sorted. */
function slopeMerge(...rows) {
  const rising = rows.map((row) => atLeast(row).filter(Number.isFinite));
  const slopes = rising.flatMap((row) => row.slice(1).map((cost, j) => cost - row[j])).sort((a, b) => a - b);
  const sums = [(rising[0][0] ?? NEVER) + (rising[1][0] ?? NEVER)];
  for (const slope of slopes) sums.push(sums.at(-1) + slope);
  return sums;
}

function atLeast(row) {
  const rising = [...row];
  for (let j = row.length - 2; j >= 0; j--) rising[j] = Math.min(rising[j], rising[j + 1]);
  return rising;
}

/** Top-ups go down the longest branches only. With `slack`, also to cities that far off them. */
function shunsSideBranches({ evenAtRoot, slack = 0 }) {
  const price = (city) => {
    city.truePrice = Math.min(city.cost, least(city.children, 'truePrice'));
    if (city.isRoot && !evenAtRoot) return city.truePrice;
    const longest = city.children.filter((child) => child.levels === city.levels - 1);
    return Math.min(city.cost, least(longest, 'price'), slack ? least(city.children, 'cost') : NEVER);
  };
  return atForks(mistaken({ price }));
}

function onlyDeepestCities(problem) {
  const passDown = (light, strength, city) => {
    const passed = Math.max(light, strength) - 1;
    return city.levels === 1 && depth[city.index] < height ? 0 : city.levels > 1 ? Math.max(0, passed) : passed;
  };
  const depth = depths(problem);
  const height = Math.max(...depth);
  return cubicCost(problem, { passDown });
}

function withoutCity700({ parents, costs }) {
  return solve({ parents: parents.slice(0, 698), costs: costs.slice(0, 699) }).cost;
}

/** Only a path of 700 can need that strength, and only at city 1. */
function withoutStrength700(problem) {
  if (depths(problem).at(-1) < 699) return solve(problem).cost;
  return Math.min(...problem.costs.slice(1).map((cost, index) => cost * (699 - index)));
}

function endsAtLeaves({ parents, costs }) {
  return cubicCost({ parents, costs: costs.map((cost, city) => (parents.includes(city + 1) ? 1e12 : cost)) });
}

const strengthAtMost = (most) =>
  mistaken({ passDown: (light, strength) => Math.max(light, Math.min(strength, most)) - 1 });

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
  {
    mistake: 'an infinity of 2 × 10^10',
    needsLargeTree: true,
    score: 56,
    solve: (problem) => Math.min(2e10, solve(problem).cost),
  },
  { mistake: 'never ending on a short side branch', score: 18, solve: shunsSideBranches({ evenAtRoot: true }) },
  { mistake: "that, except for city 1's lamp", score: 18, solve: shunsSideBranches({}) },
  { mistake: 'that, except for the first city of the branch', score: 18, solve: shunsSideBranches({ slack: 1 }) },
  { mistake: 'merging as if costs were convex', score: 18, solve: atForks(mistaken({ merge: convexMerge })) },
  {
    mistake: 'that, on rising costs',
    score: 18,
    solve: atForks(mistaken({ merge: (a, b) => convexMerge(atLeast(a), atLeast(b)) })),
  },
  { mistake: 'that, by sorting slopes', score: 18, solve: atForks(mistaken({ merge: slopeMerge })) },
  { mistake: 'an array of cities one short', needsLargeTree: true, score: 38, solve: withoutCity700 },
  { mistake: 'an array of strengths one short', needsLargeTree: true, score: 45, solve: withoutStrength700 },
  { mistake: 'no lamp stronger than 50', needsLargeTree: true, score: 20, solve: strengthAtMost(50) },
  { mistake: 'ending only at leaves', score: 0, solve: endsAtLeaves },
  { mistake: 'lighting only the deepest cities', score: 18, solve: atForks(onlyDeepestCities) },
  {
    mistake: 'extra raftings end at the lamp itself',
    score: 11,
    solve: atForks(mistaken({ price: (city) => city.cost })),
  },
  {
    mistake: 'a third child is forgotten',
    score: 34,
    solve: atForks(mistaken({ childrenOf: (city) => city.children.slice(0, 2) })),
  },
  {
    mistake: 'a lamp hides the light from above',
    score: 18,
    solve: atForks(mistaken({ passDown: (light, strength) => (strength || light) - 1 })),
  },
  {
    mistake: 'a lamp reaches one road too far',
    score: 0,
    solve: mistaken({ passDown: (light, strength) => Math.max(light - 1, strength || -1) }),
  },
];
