// Makes a plan's raftings one after another. However many there are, it takes a few seconds.
import type { Words } from './words/english.js';
import { say } from './words/language.js';

const SLOWEST_STEP_MS: number = 700;
const FASTEST_STEP_MS: number = 60;
const LONGEST_PLAY_MS: number = 10_000;

export class Player {
  private timer: number | undefined;

  get isPlaying(): boolean {
    return this.timer !== undefined;
  }

  /** `advance` makes that many more of the `total` raftings, and returns whether any are left. */
  play(total: number, advance: (steps: number) => boolean): void {
    const interval = Math.max(FASTEST_STEP_MS, Math.min(SLOWEST_STEP_MS, LONGEST_PLAY_MS / total));
    const steps = Math.max(1, Math.round((total * interval) / LONGEST_PLAY_MS));
    this.timer = setInterval((): void => {
      if (!advance(steps)) this.pause();
    }, interval);
    say('play', (words: Words): string => words.pause);
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    say('play', (words: Words): string => words.play);
  }
}
