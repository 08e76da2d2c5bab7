/** A number such as 5, -1.5, .5 or 2e9. The groups are the whole part, the fraction and the exponent. */
const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/**
 * Converts full-width characters, and a leading Unicode minus sign, to ASCII. `normalize('NFKC')` would go too far: it
 * turns 10⁹ into 109.
 */
export function toAscii(token: string): string {
  return token
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/^\u2212/, '-');
}

/** The token's value, or NaN. The result is an integer only if the token is exactly an integer, as 1e9 and 4.0 are. */
export function readNumber(token: string): number {
  if (/^\d+$/.test(token)) return Number(token);
  const ascii = toAscii(token);
  const match = DECIMAL.exec(ascii);
  if (!match) return Number.NaN;
  const [, whole, fraction = '', exponent = '0'] = match;
  const afterPoint = (whole + fraction).slice(Math.max(0, whole.length + Number(exponent)));
  const value = Number(ascii);
  // A double rounds 1.00000000000000000001 to 1. If a fraction was lost like that, add 0.5 so that callers reject it.
  return Number.isInteger(value) && /[1-9]/.test(afterPoint) ? value + 0.5 : value;
}

export function isWholeWithin(value: number, min: number, max: number): boolean {
  return Number.isInteger(value) && value >= min && value <= max;
}
