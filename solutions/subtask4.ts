// River Rafting, subtask 4 (a path), in O(N). docs/editorial.md explains it.
import { readFileSync } from 'node:fs';

const [size, ...numbers]: number[] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs: number[] = numbers.slice(size - 1);

// All the raftings end at one city, whose lamp must be as strong as the path from there on is long.
const totals: number[] = costs.map((cost: number, depth: number): number => cost * (size - depth));
console.log(String(Math.min(...totals)));
