// The constraints of the contest.
export const CONTEST_MIN_CITIES: number = 2;
export const CONTEST_MAX_CITIES: number = 700;
export const MAX_COST: number = 1_000_000_000;

// The time and memory limits for one test. They are this project's choice, as it does not know the official ones.
export const DEFAULT_SECONDS: number = 2;
export const DEFAULT_MEGABYTES: number = 1024;

/** The most cities that the solver accepts. The answer is then at most 10^15, which a double holds exactly. */
export const MAX_CITIES: number = 1_000_000;

/** The most raftings in a plan. No cheapest plan needs more, and a double holds the cost of this many exactly. */
export const MAX_RAFTINGS: number = MAX_CITIES;

/** The size limit for an input or a plan. */
export const MAX_INPUT_MIB: number = 64;
export const MAX_INPUT_BYTES: number = MAX_INPUT_MIB * 2 ** 20;
