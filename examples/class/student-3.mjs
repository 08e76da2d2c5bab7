// A student who handed in one file, and no folder. It would solve subtask 4, but it prints a label before the answer.
import { readFileSync } from 'node:fs';

const numbers = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costsFromTheEnd = numbers.slice(numbers[0]).reverse();
console.log(`Answer: ${Math.min(...costsFromTheEnd.map((cost, index) => (index + 1) * cost))}`);
