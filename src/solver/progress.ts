// Turns the solver's many small pieces of work into a few progress reports. O(1) a piece.

/** Where a solve stands. It cannot tell in advance how many passes it will make: a hard input takes about ten. */
export interface Progress {
  /** Counts from 1. */
  pass: number;
  /** The round within this pass, from 1 to `rounds`. */
  round: number;
  rounds: number;
}

/** A few milliseconds of work. */
const STEPS_PER_REPORT: number = 100_000;

export class ProgressMeter {
  private readonly progress: Progress = { pass: 0, round: 0, rounds: 0 };
  private unreportedSteps: number = 0;

  constructor(private readonly onProgress?: (progress: Progress) => void) {}

  startPass(rounds: number): void {
    this.progress.pass++;
    this.progress.round = 1;
    this.progress.rounds = rounds;
    this.report();
  }

  finishRound(): void {
    this.progress.round++;
  }

  count(steps: number): void {
    this.unreportedSteps += steps;
    if (this.unreportedSteps >= STEPS_PER_REPORT) this.report();
  }

  private report(): void {
    this.unreportedSteps = 0;
    this.onProgress?.({ ...this.progress });
  }
}
