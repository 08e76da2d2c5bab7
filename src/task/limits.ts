export const CONTEST_MIN_CITIES: number = 2;
export const CONTEST_MAX_CITIES: number = 700;
export const MAX_COST: number = 1_000_000_000;

/** For each test. We do not know the official limits. */
export const OUR_SECONDS: number = 2;
export const OUR_MEGABYTES: number = 1024;

/** With this many cities the answer is at most 10^15, which a double holds exactly. */
export const MAX_CITIES: number = 1_000_000;

/** No cheapest plan has more, and any plan within this has an exact cost. */
export const MAX_RAFTINGS: number = MAX_CITIES;

export const MAX_INPUT_MIB: number = 64;
export const MAX_INPUT_BYTES: number = MAX_INPUT_MIB * 2 ** 20;
