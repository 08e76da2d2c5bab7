/** One input of the task. Cities are numbered from 1, and the arrays are in the task's order. */
export interface Problem {
  /** P_1 … P_(N-1): `parents[0]` is the city above city 2. */
  readonly parents: ArrayLike<number>;
  /** C_1 … C_N: `costs[0]` is the cost of a rafting that ends at city 1. */
  readonly costs: ArrayLike<number>;
}

/** `count` raftings from city 1 to city `end`. */
export interface Rafting {
  end: number;
  count: number;
}

/** Raftings, sorted by `end`, and what they cost together. */
export interface Plan {
  cost: number;
  raftings: Rafting[];
}
