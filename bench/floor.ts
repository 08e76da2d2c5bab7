// The benchmark's *floor*: the least that any solver in Node must do, which is to start, read the input, and scan its numbers.
import { readFileSync } from 'node:fs';

function sumOfNumbers(bytes: Uint8Array): number {
  let sum = 0;
  let value = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] >= 48) {
      value = value * 10 + bytes[at] - 48;
    } else {
      sum += value;
      value = 0;
    }
  }
  return sum + value;
}

// The sum must be used, or V8 could skip the scan. Printing it would load Node's streams, and so raise the floor.
process.exitCode = sumOfNumbers(readFileSync(0)) > 0 ? 0 : 1;
