// pure-rand is pinned to one version, because a seed must give the same input in every installation.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

export const MAX_SEED: number = 2 ** 32 - 1;

export class Random {
  private readonly generator: RandomGenerator;

  constructor(seed: number) {
    this.generator = mersenne(seed);
  }

  /** A whole number. Both ends are included. */
  between(min: number, max: number): number {
    return uniformInt(this.generator, min, max);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return this.between(0, 2 ** 30 - 1) / 2 ** 30;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }
}
