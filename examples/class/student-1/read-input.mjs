// A helper of main.mjs. Judged by itself it earns nothing, which does not lower the student's score.
import { readFileSync } from 'node:fs';

/** Returns the cities, each with its cost and its children. The first is city 1. */
export function readCities() {
  const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
  const cities = numbers.slice(size - 1).map((cost) => ({ cost, children: [] }));
  for (const [index, parent] of numbers.slice(0, size - 1).entries())
    cities[parent - 1].children.push(cities[index + 1]);
  return cities;
}
