// A first attempt that gets both samples right, and is wrong. docs/practice.md finds out why.
// Deepest city first: if it is still dark, light it in whichever way is cheapest just now.
import { readFileSync } from 'node:fs';

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const cities = numbers.slice(size - 1).map((cost) => ({ cost, strength: 0 }));
for (const [index, city] of cities.entries()) {
  city.way = index === 0 ? [city] : [city, ...cities[numbers[index - 1] - 1].way];
  for (const lamp of city.way) if (city.cost <= (lamp.cheapest ?? lamp).cost) lamp.cheapest = city;
}

let total = 0;
for (const city of cities.toSorted((a, b) => b.way.length - a.way.length)) {
  const options = city.way.map((lamp, roads) => ({ end: lamp.cheapest, count: roads + 1 - lamp.strength }));
  const [{ end, count }] = options.sort((a, b) => a.count * a.end.cost - b.count * b.end.cost);
  if (count <= 0) continue;
  total += count * end.cost;
  for (const lamp of end.way) lamp.strength += count;
}
console.log(String(total));
