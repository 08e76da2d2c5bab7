/**
 * `base` to the power `exponent`, which is from 0 to 1 and is rounded to 64ths. It uses square roots alone, because
 * machines round `**` differently, and a seed must give the same input on all of them.
 */
export function portablePower(base: number, exponent: number): number {
  const sixtyFourths = Math.round(64 * exponent);
  if (sixtyFourths === 64) return base;
  let result = 1;
  // Goes through the exponent's bits, lowest first. Each square root halves the exponent that has been built so far.
  for (let bit = 1; bit < 64; bit *= 2) result = Math.sqrt(sixtyFourths & bit ? result * base : result);
  return result;
}
