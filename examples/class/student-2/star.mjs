// Solves only subtask 3, for 7 points. The same student's path.mjs earns 11 more.
import { readFileSync } from 'node:fs';

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs = numbers.slice(size - 1);
console.log(String(Math.min(2 * Math.min(...costs), size === 2 ? costs[1] : Infinity)));
