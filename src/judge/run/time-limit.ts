// The two rules by which a run gets TLE.

export interface TimeUsed {
  /** The time on the clock since the program started. */
  wallSeconds: number;
  /** Undefined if CPU time cannot be measured. Wall time alone then decides. */
  cpuSeconds?: number;
}

/** Both CPU time and wall time must be over the limit, so a busy machine cannot cause this. */
export function isOverLimit({ wallSeconds, cpuSeconds = wallSeconds }: TimeUsed, limitSeconds: number): boolean {
  return Math.min(wallSeconds, cpuSeconds) > limitSeconds;
}

/**
 * A program that sleeps or waits uses no CPU time, so it is stopped by the clock alone, at twice the limit plus 1 s. That
 * also stops a program that a very busy machine keeps waiting.
 */
export function mustStop(used: TimeUsed, limitSeconds: number): boolean {
  return isOverLimit(used, limitSeconds) || used.wallSeconds > 2 * limitSeconds + 1;
}
