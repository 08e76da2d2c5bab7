// Solves only subtask 4, for 11 points.
import { readFileSync } from 'node:fs';

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs = numbers.slice(size - 1);
console.log(String(Math.min(...costs.map((cost, index) => (size - index) * cost))));
