// The program has a session of its own, which Ctrl-C and Ctrl-Z do not reach. So we end it first, and then obey.
import { constants } from 'node:os';

const IS_WINDOWS: boolean = process.platform === 'win32';
const STOP_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', IS_WINDOWS ? 'SIGBREAK' : 'SIGQUIT'];

export class StopSignals {
  private readonly stopper: AbortController = new AbortController();
  private pauser: AbortController = new AbortController();
  readonly signal: AbortSignal = this.stopper.signal;
  readonly nextPause = (): AbortSignal => this.pauser.signal;

  constructor() {
    for (const name of STOP_SIGNALS) process.on(name, this.stop);
    if (!IS_WINDOWS) process.once('SIGTSTP', this.pause);
  }

  /** Stops listening, and dies of the signal if one came. */
  release(): void {
    for (const name of STOP_SIGNALS) process.off(name, this.stop);
    process.off('SIGTSTP', this.pause);
    if (!this.signal.aborted) return;
    const name: NodeJS.Signals = this.signal.reason;
    // Windows cannot die of a signal, and its way of trying exits with 1, which is a verdict.
    if (!IS_WINDOWS) process.kill(process.pid, name);
    process.exit(128 + constants.signals[name]);
  }

  private readonly stop = (name: NodeJS.Signals): void => this.stopper.abort(name);

  /** Nobody would hold the program to its limits while we sleep, so its run is ended, and repeated later. */
  private readonly pause = (): void => {
    this.pauser.abort();
    this.pauser = new AbortController();
    process.kill(process.pid, 'SIGTSTP');
    process.once('SIGTSTP', this.pause);
  };
}
