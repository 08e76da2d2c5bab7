// Calls the user's progress callback now and then. The solver counts its steps here, which is cheaper than asking a clock.

/** How far a solve has come. The number of passes is not known in advance: a hard input takes about a dozen. */
export interface Progress {
  /** Counts from 1. */
  pass: number;
  /** The round within this pass, from 1 to `rounds`. */
  round: number;
  rounds: number;
}

/** This many steps take a few milliseconds. */
const STEPS_PER_REPORT = 100_000;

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

  /** Notes that work was done: one step for each entry made, or pair of entries tried. */
  count(steps: number): void {
    this.unreportedSteps += steps;
    if (this.unreportedSteps >= STEPS_PER_REPORT) this.report();
  }

  private report(): void {
    this.unreportedSteps = 0;
    this.onProgress?.({ ...this.progress });
  }
}
