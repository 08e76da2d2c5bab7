// The plan on the page: raftings in the order of stepping, and how many of them have been made.
import { MAX_RAFTINGS } from '../task/limits.js';
import type { Rafting } from '../task/problem.js';

/** A longer plan is copied as JSON, in which a count takes no room. */
const MOST_LISTED: number = 2000;

export class Draft {
  made: number = 0;
  private raftings: Rafting[] = [];

  get total(): number {
    return this.raftings.reduce((sum: number, { count }: Rafting): number => sum + count, 0);
  }

  /** Every change shows the whole plan again, so that its effect is seen at once. */
  replace(raftings: readonly Rafting[]): void {
    this.raftings = raftings.filter(({ count }: Rafting): boolean => count > 0);
    this.made = this.total;
  }

  add(end: number): void {
    if (this.total < MAX_RAFTINGS) this.replace([...this.raftings, { end, count: 1 }]);
  }

  remove(end: number): void {
    const last = this.raftings.findLastIndex((rafting: Rafting): boolean => rafting.end === end);
    if (last >= 0) this.replace(this.raftings.with(last, { end, count: this.raftings[last].count - 1 }));
  }

  endsAt(end: number): boolean {
    return this.raftings.some((rafting: Rafting): boolean => rafting.end === end);
  }

  stepTo(made: number): void {
    this.made = Math.max(0, Math.min(this.total, made));
  }

  madeSoFar(): Rafting[] {
    let left = this.made;
    return this.raftings.flatMap(({ end, count }: Rafting): Rafting[] => {
      const taken = Math.min(count, left);
      left -= taken;
      return taken > 0 ? [{ end, count: taken }] : [];
    });
  }

  /** The whole plan, as `verify` reads it. */
  toText(): string {
    if (this.total > MOST_LISTED) return JSON.stringify({ raftings: this.raftings });
    const ends = this.raftings.flatMap(({ end, count }: Rafting): number[] => new Array(count).fill(end));
    return ends.join(' ');
  }
}
