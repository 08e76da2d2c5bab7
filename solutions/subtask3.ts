// River Rafting, subtask 3 (a star), in O(N). docs/editorial.md explains it.
import { readFileSync } from 'node:fs';

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs = numbers.slice(size - 1);

// Any two raftings make city 1's lamp light everything. A single one is enough only if there is a single leaf.
const twoRaftings = 2 * Math.min(...costs);
console.log(String(size === 2 ? Math.min(twoRaftings, costs[1]) : twoRaftings));
