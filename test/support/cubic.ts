// The textbook O(N³) tree knapsack. Its hooks let the tests plant one mistake at a time in it.

const NEVER = Number.POSITIVE_INFINITY;

function knapsack(first, second) {
  const sums = new Array(Math.max(first.length, second.length)).fill(NEVER);
  for (let a = 0; a < first.length; a++) {
    for (let b = 0; b < second.length; b++) sums[a + b] = Math.min(sums[a + b] ?? NEVER, first[a] + second[b]);
  }
  return sums;
}

const CORRECT = {
  /** The price of a rafting through a city, from its own cost and its children's results. */
  price: (city) => Math.min(city.cost, ...city.children.map((child) => child.price)),
  merge: knapsack,
  add: (cost, extra) => cost + extra,
  /** How many levels below a city are lit, when `light` levels are lit from above and its lamp has `strength`. */
  passDown: (light, strength) => Math.max(light, strength) - 1,
  childrenOf: (city) => city.children,
};

/**
 * table[light][j]: the least cost of j raftings that light the city's subtree, if light from above
 * already covers its top `light` levels. Once j reaches the subtree's levels, more are bought by the
 * ancestor that wants them, at its price.
 */
function tableOf(city, hooks) {
  const { levels, price } = city;
  const below = [];
  for (let light = 0; light < levels; light++) {
    let row = [0];
    for (const child of hooks.childrenOf(city)) {
      row = hooks.merge(row, child.table[Math.min(light, child.levels)]).slice(0, levels + 1);
    }
    const toppedUp = [row[0]];
    for (let j = 1; j <= levels; j++) toppedUp[j] = Math.min(row[j] ?? NEVER, hooks.add(toppedUp[j - 1], price));
    below.push(toppedUp);
  }
  return Array.from({ length: levels + 1 }, (_, light) => {
    const row = [];
    for (let j = 0; j <= levels; j++) {
      const passed = hooks.passDown(light, j, city);
      row.push(passed < 0 ? NEVER : below[Math.min(passed, levels - 1)][j]);
    }
    return row;
  });
}

export function cubicCost({ parents, costs }, mistakes = {}) {
  const hooks = { ...CORRECT, ...mistakes };
  const cities = Array.from(costs, (cost, index) => ({ cost, index, isRoot: index === 0, children: [] }));
  for (let index = 1; index < cities.length; index++) cities[parents[index - 1] - 1].children.push(cities[index]);
  for (const city of cities.toReversed()) {
    city.levels = 1 + Math.max(0, ...city.children.map((child) => child.levels));
    city.price = hooks.price(city);
    city.table = tableOf(city, hooks);
    for (const child of city.children) child.table = undefined;
  }
  return Math.min(...cities[0].table[0]);
}
