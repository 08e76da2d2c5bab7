// The textbook O(N³) tree knapsack. Its hooks let the tests plant one mistake at a time in it.

function knapsack(first, second) {
  const sums = new Float64Array(first.length + second.length - 1).fill(Infinity);
  for (let a = 0; a < first.length; a++) {
    for (let b = 0; b < second.length; b++) sums[a + b] = Math.min(sums[a + b], first[a] + second[b]);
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
 * table[light][j]: the least cost of j raftings in the city's subtree that light all below the city, if
 * its first `light` levels are lit anyway. Raftings beyond the table are bought by the ancestor that
 * wants them, at its price.
 */
function tableOf(city, { childrenOf, merge, add, passDown }) {
  return Array.from({ length: city.levels }, (_, light) => {
    const rows = childrenOf(city).map((child) => rowOf(child, light, light + 1, passDown));
    const merged = rows.length === 0 ? [0] : rows.reduce((sum, row) => merge(sum, row).slice(0, light + 2));
    const row = new Float64Array(light + 2).fill(Infinity);
    row.set(merged);
    for (let j = 1; j < row.length; j++) row[j] = Math.min(row[j], add(row[j - 1], city.price));
    return row;
  });
}

/** By j, up to `most`: the least cost of lighting the subtree, if light from above covers `light` of its levels. */
function rowOf(city, light, most, passDown) {
  const { table, levels } = city;
  const row = new Float64Array(Math.min(most, levels) + 1).fill(Infinity);
  for (let j = 0; j < row.length; j++) {
    const passed = Math.min(passDown(light, j, city), levels - 1);
    if (passed >= 0 && j <= passed + 1) row[j] = table[passed][j];
  }
  return row;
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
  return Math.min(...rowOf(cities[0], 0, Infinity, hooks.passDown));
}
