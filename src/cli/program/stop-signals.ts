// The program has a session of its own, which Ctrl-C and Ctrl-Z do not reach. So we end it first, and then obey.
import { constants } from 'node:os';
import { system } from '../../judge/systems/current.js';

export class StopSignals {
  private readonly stopper: AbortController = new AbortController();
  private pauser: AbortController = new AbortController();
  readonly signal: AbortSignal = this.stopper.signal;
  readonly nextPause = (): AbortSignal => this.pauser.signal;

  constructor() {
    for (const name of system.stopSignals) process.on(name, this.stop);
    if (system.suspendSignal) process.once(system.suspendSignal, this.pause);
  }

  /** Stops listening, and dies of the signal if one came. */
  release(): void {
    for (const name of system.stopSignals) process.off(name, this.stop);
    if (system.suspendSignal) process.off(system.suspendSignal, this.pause);
    if (!this.signal.aborted) return;
    const name: NodeJS.Signals = this.signal.reason;
    system.dieOf?.(name);
    process.exit(128 + constants.signals[name]);
  }

  private readonly stop = (name: NodeJS.Signals): void => this.stopper.abort(name);

  /** Nobody would hold the program to its limits while we sleep, so its run is ended, and repeated later. */
  private readonly pause = (name: NodeJS.Signals): void => {
    this.pauser.abort();
    this.pauser = new AbortController();
    process.kill(process.pid, name);
    process.once(name, this.pause);
  };
}
