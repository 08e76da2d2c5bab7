// River Rafting, subtask 3 (a star), in O(N). docs/editorial.md explains it.
import { readFileSync } from 'node:fs';

const [size, ...numbers]: number[] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs: number[] = numbers.slice(size - 1);

// Any two raftings make city 1's lamp light everything. Otherwise each leaf needs a rafting of its own.
const fromCityOne: number = 2 * Math.min(...costs);
const leafByLeaf: number = costs.slice(1).reduce((sum: number, cost: number): number => sum + cost, 0);
console.log(String(Math.min(fromCityOne, leafByLeaf)));
