// A *chain* is a path of cities that runs upstream from a required leaf or a fork, and ends just below the next fork.
// skeleton.ts numbers the chains. Their numbers have a type of their own, so that a city's index cannot be passed for one.

/** The number of a chain. It also identifies the fork at the chain's bottom, and the branch that the chain is the top of. */
export type Chain = number & { readonly isChain: true };

export const NO_CHAIN: Chain = -1 as Chain;
/** The root always counts as a fork, and is a chain by itself. */
export const ROOT_CHAIN: Chain = 0 as Chain;

export interface ChainArray extends Int32Array {
  [index: number]: Chain;
}

/** An array in which every item starts as NO_CHAIN. */
export function newChainArray(length: number): ChainArray {
  return new Int32Array(length).fill(NO_CHAIN) as ChainArray;
}
