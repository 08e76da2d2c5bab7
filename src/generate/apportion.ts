/** Splits `total` into whole numbers that are in proportion to `weights`, and add up to it. */
export function apportion(total: number, weights: readonly number[]): number[] {
  const allWeight = weights.reduce((sum, weight) => sum + weight);
  let weightSoFar = 0;
  let given = 0;
  return weights.map((weight) => {
    weightSoFar += weight;
    const share = Math.round((total * weightSoFar) / allWeight) - given;
    given += share;
    return share;
  });
}
