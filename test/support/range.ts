/** The whole numbers from `from` to `to`, including both. */
export const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
