// A small solve ends before V8's optimising compiler has paid for itself, and Node waits for that
// compiler before it exits. Calling on it later takes about a fifth off the slowest contest inputs.

const MOST_CITIES: number = 10_000;
/** Loading node:v8 takes longer than a solve that needs fewer passes. */
const FIRST_HARD_PASS: number = 3;
/** Only Node 20's V8 is known to have the flag, and an unknown flag is an error. */
const HAS_FLAG: boolean = process.versions.v8.startsWith('11.3.');

let isDelayed: boolean = false;

export function delayOptimiserIfWorthIt(cities: number, pass: number): void {
  if (isDelayed || !HAS_FLAG || cities > MOST_CITIES || pass < FIRST_HARD_PASS) return;
  isDelayed = true;
  process.getBuiltinModule?.('node:v8').setFlagsFromString('--interrupt-budget=1000000');
}
