const DECIMAL: RegExp = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Only the full-width forms of ASCII. General Unicode folding would read 10⁹ as 109. */
export function toAscii(token: string): string {
  return token
    .replace(/[\uff01-\uff5e]/g, (wide: string): string => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/^\u2212/, '-');
}

/** The token's value, or NaN. It is a whole number only if the token is exactly one: 1e9 and 4.0 are. */
export function readNumber(token: string): number {
  if (/^\d+$/.test(token)) return Number(token);
  const ascii = toAscii(token);
  const match = DECIMAL.exec(ascii);
  if (!match) return Number.NaN;
  const [, whole, fraction = '', exponent = '0'] = match;
  const afterPoint = (whole + fraction).slice(Math.max(0, whole.length + Number(exponent)));
  const value = Number(ascii);
  // A double rounds 1.00000000000000000001 to 1, so the digits decide, and a half keeps it a fraction.
  return Number.isInteger(value) && /[1-9]/.test(afterPoint) ? value + 0.5 : value;
}

export function isWholeWithin(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}
