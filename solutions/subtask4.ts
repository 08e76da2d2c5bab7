// River Rafting, subtask 4 (a path), in O(N). docs/editorial.md explains it.
import { readFileSync } from 'node:fs';

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs = numbers.slice(size - 1);

// All the raftings end at one city. Its lamp must light the rest of the path, which has size - depth cities.
const totals = costs.map((cost, depth) => cost * (size - depth));
console.log(String(Math.min(...totals)));
