// Solvers that speed up the O(N³) table by skipping some of its cases, each with the score that the built-in suite must
// give it. Each is solutions/full.ts with a function replaced, so read that program first. In its words, a row has a
// cost for each count of raftings, a merge splits a total count between two rows (a to the first, b to the second), and
// a top-up is an extra rafting that ends at the cheapest city of a subtree.
//
// A score of 18 is for the star and the path, where a merge has no choice to make. 31 adds N ≤ 8, and 56 adds N ≤ 100.
import { atForks, atHubs, atLeast, depths, mistaken, NEVER } from './mistakes.js';
import { range } from './range.js';

const cheapest = (items, costOf) => items.reduce((best, item) => (costOf(item) < costOf(best) ? item : best), items[0]);
/** The counts that have a finite cost. */
const reachable = (row) => range(0, row.length - 1).filter((count) => row[count] < NEVER);

const ORDERS = {
  longestFirst: (a, b) => b.levels - a.levels,
  shortestFirst: (a, b) => a.levels - b.levels,
  asGiven: () => 0,
};

/**
 * Replaces every merge in which both rows have a choice. `second` is the shorter branch, unless `order` says otherwise.
 */
function replacingMerge(merge, order = ORDERS.longestFirst) {
  return atForks(
    mistaken({
      fillTable: (fillTable, city) => fillTable(Object.assign(city, { children: city.children.toSorted(order) })),
      merge: (exact, first, second, most) =>
        (Math.min(first.length, second.length) > 1 ? merge : exact)(first, second, most),
    }),
  );
}

/** Tries only the splits (a, b) for which `allows(first, second)(a, b)` is true. */
function tryingSplits(allows, order) {
  return replacingMerge((first, second, most) => {
    const isAllowed = allows(first, second);
    const merged = new Array(most + 1).fill(NEVER);
    for (const a of reachable(first)) {
      for (let b = 0; b < second.length && a + b <= most; b++) {
        if (first[a] + second[b] < merged[a + b] && isAllowed(a, b)) merged[a + b] = first[a] + second[b];
      }
    }
    return merged;
  }, order);
}

const splitsWith = (isAllowed, order) => tryingSplits(() => isAllowed, order);

/** Tries only the counts of the shorter branch that `choose(row)` lists. */
function keepingCounts(choose) {
  return tryingSplits((_, second) => {
    const kept = new Set(choose(second));
    return (_, b) => kept.has(b);
  });
}

/** For each total in turn, takes the split that `search(low, high, costOf, previous)` finds. */
function searchingSplit(search) {
  return replacingMerge((first, second, most) => {
    const [left, right] = [first, second].map(reachable);
    let previous = 0;
    return range(0, most).map((total) => {
      const [low, high] = [Math.max(right[0], total - left.at(-1)), Math.min(right.at(-1), total - left[0])];
      if (!(low <= high)) return NEVER;
      const costOf = (b) => first[total - b] + second[b];
      previous = search(low, high, costOf, Math.min(high, Math.max(low, previous)));
      return costOf(previous);
    });
  });
}

const around = (centre, radius, low, high) => range(Math.max(low, centre - radius), Math.min(high, centre + radius));
/** The `width` counts with the lowest rank. */
const lowestRanked = (row, width, rank) =>
  reachable(row)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, width);

/** Narrows the range as if costs fell and then rose, and scans what is left once that is `width` or less. */
function ternarySearch(low, high, costOf, width) {
  if (high - low <= width) return cheapest(range(low, high), costOf);
  const third = Math.floor((high - low) / 3);
  if (costOf(low + third) <= costOf(high - third)) return ternarySearch(low, high - third - 1, costOf, width);
  return ternarySearch(low + third + 1, high, costOf, width);
}

/** Divide and conquer, as if the best split moved only one way as the total grows, give or take `slack`. */
function monotoneMerge(slack) {
  return (first, second, most) => {
    const merged = new Array(most + 1).fill(NEVER);
    const fill = (from, to, low, high) => {
      if (from > to) return;
      const total = (from + to) >> 1;
      const costOf = (b) => (first[total - b] ?? NEVER) + (second[b] ?? NEVER);
      const split = cheapest(range(Math.max(0, low - slack), high + slack), costOf);
      merged[total] = costOf(split);
      const isFound = merged[total] < NEVER;
      fill(from, total - 1, low, isFound ? Math.max(low, split) : high);
      fill(total + 1, to, isFound ? Math.min(high, split) : low, high);
    };
    fill(0, most, 0, most);
    return merged;
  };
}

/** The counts on a row's lower convex hull, and those within `radius` of one. */
function nearHull(row, radius) {
  const hull = [];
  const slope = (a, b) => (row[b] - row[a]) / (b - a);
  for (const count of reachable(row)) {
    while (hull.length > 1 && slope(hull.at(-2), hull.at(-1)) > slope(hull.at(-1), count)) hull.pop();
    hull.push(count);
  }
  return hull.flatMap((count) => range(count - radius, count + radius));
}

/** Scans upward, and gives up after `patience` values in a row that are no better than the best so far. */
function withoutImproving(patience) {
  return (low, high, costOf) => {
    let found = low;
    for (let b = low; b <= high && b <= found + patience; b++) if (costOf(b) < costOf(found)) found = b;
    return found;
  };
}

/** A hash from 0 to 99, which stands in for a random choice. */
const scramble = (a, b) => (Math.imul(Math.imul(a + 7, 0x9e3779b1) ^ (b + 1), 0x85ebca6b) >>> 9) % 100;

/** Changes each row that a parent reads. */
const changingRows = (change) => mistaken({ rowOf: (rowOf, city, light) => change(rowOf(city, light), light, city) });
const ruledOut = (row, isOut) => row.map((cost, count) => (isOut(count) ? NEVER : cost));

/** Changes the strengths that city 1's lamp may have. */
const choosingStrength = (choose) =>
  mistaken({ leastCost: (_, { table }) => table[choose(1, table.length - 1, (j) => table[j][j])].at(-1) });

/** A top-up may end at most `roads` roads below its lamp. `city.seen[d]` is the least cost d roads below the city. */
function nearSighted(roads) {
  const survey = (survey, city) => {
    city.seen = [city.price];
    for (const { seen } of city.children) {
      for (let at = 0; at < Math.min(roads, seen.length); at++)
        city.seen[at + 1] = Math.min(city.seen[at + 1] ?? NEVER, seen[at]);
    }
    survey(city);
    city.price = Math.min(...city.seen);
  };
  return atForks(mistaken({ survey }));
}

/**
 * The route of a top-up may leave a longest branch at most `most` times. Of the children that tie for the longest,
 * `choose` picks those that count as going straight on. `city.seen[t]` is the least cost within t turns.
 */
const fewTurns = (choose) => (most) => {
  const survey = (survey, city) => {
    const cost = city.price;
    survey(city);
    const straight = choose(city.children.filter((child) => child.levels === city.levels - 1));
    const seenIn = (child, turns) => child.seen[straight.includes(child) ? turns : turns - 1] ?? NEVER;
    city.seen = range(0, most).map((turns) => Math.min(cost, ...city.children.map((child) => seenIn(child, turns))));
    city.price = city.seen[most];
  };
  return atForks(mistaken({ survey }));
};

/** Only the leaves at the `most` deepest depths that have a leaf need light. Raftings may still end anywhere. */
function fewDepths(most) {
  return atForks((problem) => {
    const depth = depths(problem);
    const leafDepths = new Set(depth.filter((_, city) => !problem.parents.includes(city + 1)));
    const least = Math.min(...[...leafDepths].sort((a, b) => b - a).slice(0, most));
    // full.ts visits the cities from the last to the first, so `pop` gives this city's depth.
    const fillTable = (fillTable, city) => {
      const below = depth.pop() + 1;
      fillTable(Object.assign(city, { children: city.children.filter(({ levels }) => below + levels - 1 >= least) }));
    };
    return mistaken({ fillTable })(problem);
  });
}

/**
 * Merges are exact while `countOf(city)` is at most `exact`. Further up, the second row keeps only its cheapest count.
 */
function exactAtFirst(exact, countOf) {
  let isExact = true;
  const cheapestOnly = (row) => ruledOut(row, (count) => count !== row.indexOf(Math.min(...row)));
  return atForks(
    mistaken({
      fillTable: (fillTable, city) => {
        isExact = countOf(city) <= exact;
        fillTable(city);
      },
      merge: (merge, first, second, most) => merge(first, isExact ? second : cheapestOnly(second), most),
    }),
  );
}

/** The most forks on any path from the city down to a leaf. */
function forksInARow(city) {
  city.forks = Math.max(0, ...city.children.map(({ forks }) => forks)) + (city.children.length > 1 ? 1 : 0);
  return city.forks;
}

/** Only the `most` longest branches of a city may have raftings of their own. The rest must be lit from above. */
function fewBranches(most) {
  const fillTable = (fillTable, city) => {
    for (const child of city.children.toSorted(ORDERS.longestFirst).slice(most)) child.isIdle = true;
    fillTable(city);
  };
  const rowOf = (rowOf, city, light) => (city.isIdle && light < city.levels ? [NEVER] : rowOf(city, light));
  return atHubs(mistaken({ fillTable, rowOf }));
}

/**
 * Each row has a name in which K stands for a threshold, a function from K to the solver, and the score for each K that
 * is tried. Some also name the suite's needle that catches the greatest K, which the test then runs early to save time.
 */
const KINDS = [
  // Caps
  [
    'the shorter branch takes at most K',
    (k) => splitsWith((_, b) => b <= k),
    { 1: 18, 20: 31, 47: 31, 347: 56 },
    'delta-shorter',
  ],
  ['the longer branch takes at most K', (k) => splitsWith((a) => a <= k), { 1: 18, 47: 31, 347: 56 }, 'delta-longer'],
  [
    'the later branch takes at most K',
    (k) => splitsWith((_, b) => b <= k, ORDERS.asGiven),
    { 47: 31, 347: 56 },
    'delta-longer',
  ],
  [
    'one of two branches takes at most K',
    (k) => splitsWith((a, b) => Math.min(a, b) <= k),
    { 1: 31, 23: 31, 173: 56 },
    'delta-even',
  ],
  ['two branches share at most K', (k) => splitsWith((a, b) => a + b <= k), { 2: 18, 48: 31, 348: 56 }, 'delta-even'],
  ['a child passes up at most K raftings', (k) => changingRows((row) => ruledOut(row, (j) => j > k)), { 5: 7, 80: 20 }],
  [
    'light from above passes a lamp by at most K',
    (k) => atForks(changingRows((row, light) => ruledOut(row, (j) => j > 0 && light - j > k))),
    { 1: 18, 20: 31, 75: 31, 640: 56 },
    'overhead',
  ],
  ['a top-up ends at most K roads away', nearSighted, { 1: 18, 2: 18, 48: 31, 348: 56 }, 'far'],
  [
    'a top-up turns off the longest branches at most K times',
    fewTurns((all) => all),
    { 0: 18, 1: 31, 3: 31, 8: 31, 24: 56 },
  ],
  [
    'a top-up turns off the first longest branch at most K times',
    fewTurns((all) => all.slice(0, 1)),
    { 1: 18, 2: 31, 3: 31, 11: 31, 34: 56 },
  ],
  [
    'a top-up turns off the last longest branch at most K times',
    fewTurns((all) => all.slice(-1)),
    { 1: 18, 11: 31, 34: 56 },
  ],
  ['only the leaves at the K deepest depths', fewDepths, { 1: 18, 2: 18, 3: 31, 48: 31, 60: 56, 348: 56 }],
  ['at most K branches light themselves', fewBranches, { 2: 47, 8: 47, 25: 72 }],
  ['merges are exact for K forks in a row', (k) => exactAtFirst(k, forksInARow), { 1: 18, 3: 31, 8: 31 }],
  [
    'merges are exact within K levels of a leaf',
    (k) => exactAtFirst(k, (city) => city.levels),
    { 30: 31, 300: 56 },
    'lopsided',
  ],

  // Beams
  [
    'the K cheapest counts',
    (k) => keepingCounts((row) => lowestRanked(row, k, (j) => row[j])),
    { 1: 18, 5: 31, 40: 31, 329: 56 },
    'lopsided',
  ],
  [
    'the K cheapest counts per rafting',
    (k) => keepingCounts((row) => lowestRanked(row, k, (j) => row[j] / j)),
    { 5: 31, 25: 31, 200: 56 },
    'split-few',
  ],
  [
    'the counts that cost at most K times the cheapest',
    (k) => keepingCounts((row) => reachable(row).filter((j) => row[j] <= k * atLeast(row)[0])),
    { 2: 31, 20: 31, 150: 56 },
    'lopsided',
  ],
  [
    'one branch is within K of its cheapest count',
    (k) =>
      tryingSplits((...rows) => {
        const [x, y] = rows.map((row) => row.indexOf(Math.min(...row)));
        return (a, b) => Math.min(Math.abs(a - x), Math.abs(b - y)) <= k;
      }),
    { 3: 31, 14: 31, 114: 56 },
    'split-even',
  ],

  // Strides and sampling
  [
    'multiples of K, and all counts up to 10',
    (k) => splitsWith((_, b) => b <= 10 || b % k === 0),
    { 2: 31, 3: 31, 5: 31 },
  ],
  [
    'every odd count, and all up to K',
    (k) => splitsWith((_, b) => b <= k || b % 2 === 1),
    { 10: 31, 150: 56 },
    'delta-shorter',
  ],
  [
    'one branch takes an even count or at most K',
    (k) => splitsWith((a, b) => Math.min(a, b) <= k || (a * b) % 2 === 0),
    { 5: 31, 60: 56 },
    'forks-three',
  ],
  [
    'odd totals only up to K',
    (k) => splitsWith((a, b) => a + b <= k || (a + b) % 2 === 0),
    { 20: 31, 300: 56 },
    'delta-even',
  ],
  [
    'splits in steps of K, then the neighbours of the best',
    (k) =>
      searchingSplit((low, high, costOf) => {
        const coarse = cheapest(
          range(low, high).filter((b) => (b - low) % k === 0),
          costOf,
        );
        return cheapest(around(coarse, k, low, high), costOf);
      }),
    { 2: 31, 8: 31, 40: 31 },
  ],
  [
    'K% of the large splits',
    (k) => splitsWith((a, b) => Math.min(a, b) <= 4 || scramble(a, b) < k),
    { 25: 31, 75: 31 },
  ],

  // Windows
  [
    'within K of an even split',
    (k) => splitsWith((a, b) => Math.abs(a - b) <= k),
    { 1: 31, 46: 31, 346: 56 },
    'delta-longer',
  ],
  [
    'within K of an even split or of either end',
    (k) => splitsWith((a, b) => Math.min(a, b, Math.abs(a - b)) <= k),
    { 2: 31, 8: 31, 70: 56 },
    'split-third',
  ],
  [
    "within K of the last total's split",
    (k) => searchingSplit((low, high, costOf, last) => cheapest(around(last, k, low, high), costOf)),
    { 1: 31, 10: 31, 100: 56 },
    'delta-even',
  ],

  // Convexity, unimodality and monotonicity
  [
    'within K of the convex hull',
    (k) => keepingCounts((row) => nearHull(row, k)),
    { 0: 18, 3: 31, 20: 56 },
    'forks-pairs',
  ],
  [
    'ternary search for the split, down to K',
    (k) => searchingSplit((low, high, costOf) => ternarySearch(low, high, costOf, k)),
    { 2: 31, 20: 31, 150: 56 },
    'delta-even',
  ],
  [
    'giving up after K worse splits',
    (k) => searchingSplit(withoutImproving(k)),
    { 1: 31, 10: 31, 80: 56 },
    'delta-even',
  ],
  [
    'monotone splits, give or take K',
    (k) => replacingMerge(monotoneMerge(k)),
    { 0: 31, 5: 31, 50: 56 },
    'delta-longer',
  ],
  [
    "ternary search for city 1's strength, down to K",
    (k) => choosingStrength((low, high, costOf) => ternarySearch(low, high, costOf, k)),
    { 2: 7, 50: 20, 300: 45 },
    'delta-longer',
  ],
  [
    'giving up after K worse strengths',
    (k) => choosingStrength(withoutImproving(k)),
    { 2: 7, 50: 20, 300: 45 },
    'delta-longer',
  ],
];

export const SHORTCUTS = KINDS.flatMap(([name, plant, scores, needle]) =>
  Object.entries(scores).map(([threshold, score]) => ({
    mistake: name.replace(/\bK\b/, threshold),
    score,
    needle,
    solve: plant(Number(threshold)),
  })),
);
