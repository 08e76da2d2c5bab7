import type { Problem } from './problem.js';

/** The two sample inputs from the statement. */
export const SAMPLES: readonly Problem[] = [
  { parents: [1, 2, 2, 4], costs: [10, 4, 8, 9, 5] },
  { parents: [1, 1, 1, 2, 5, 5, 5, 3], costs: [100, 70, 80, 90, 60, 30, 40, 50, 30] },
];
