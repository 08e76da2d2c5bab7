// A first attempt that gets both samples right, and is wrong. docs/practice.md finds out why.
// It takes the cities from the deepest up, and lights each dark one in whichever way is cheapest at that moment.
import { readFileSync } from 'node:fs';

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const parents = numbers.slice(0, size - 1);
const cities = numbers.slice(size - 1).map((cost) => ({ cost, strength: 0 }));

for (const [index, city] of cities.entries()) {
  // `route` lists the city, its parent, and so on up to city 1. `cheapest` is the cheapest city of its subtree.
  city.route = index === 0 ? [city] : [city, ...cities[parents[index - 1] - 1].route];
  city.cheapest = city;
  for (const above of city.route) if (city.cost <= above.cheapest.cost) above.cheapest = city;
}

let total = 0;
for (const city of cities.toSorted((a, b) => b.route.length - a.route.length)) {
  // Any lamp on the route can light the city, once it is stronger than the number of roads between them.
  const options = city.route.map((lamp, roads) => ({ end: lamp.cheapest, count: roads + 1 - lamp.strength }));
  const isLit = options.some(({ count }) => count <= 0);
  if (isLit) continue;
  const [{ end, count }] = options.sort((a, b) => a.count * a.end.cost - b.count * b.end.cost);
  total += count * end.cost;
  for (const lamp of end.route) lamp.strength += count;
}
console.log(String(total));
