// Catches Ctrl-C and the other signals that stop a command, so that the command can clean up before it ends. The judge
// must first kill the judged program, which runs in its own process session, where Ctrl-C and Ctrl-Z do not reach it.
// `writeFolder` must first finish or undo its write.
import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { system } from '../../judge/systems/current.js';

export class StopSignals {
  private readonly stopper: AbortController = new AbortController();
  private pauser: AbortController = new AbortController();
  /** Aborts when a stop signal arrives. Its `reason` is the signal's name. */
  readonly signal: AbortSignal = this.stopper.signal;
  /** Returns an AbortSignal that aborts at the next Ctrl-Z. */
  readonly nextPause = (): AbortSignal => this.pauser.signal;

  constructor() {
    for (const name of system.stopSignals) process.on(name, this.stop);
    if (system.suspendSignal) process.once(system.suspendSignal, this.pause);
  }

  /** Whether a stop signal has arrived, including one that came during synchronous work and is still in the queue. */
  async hasArrived(): Promise<boolean> {
    // Node delivers signals when its event loop polls. The first wait may end before the next poll, the second cannot.
    await setImmediate();
    await setImmediate();
    return this.signal.aborted;
  }

  /** Stops listening. If a stop signal has arrived, ends the process by that signal, as the shell expects. */
  release(): void {
    for (const name of system.stopSignals) process.off(name, this.stop);
    if (system.suspendSignal) process.off(system.suspendSignal, this.pause);
    if (!this.signal.aborted) return;
    const name: NodeJS.Signals = this.signal.reason;
    system.exitBySignal?.(name);
    process.exit(128 + constants.signals[name]);
  }

  private readonly stop = (name: NodeJS.Signals): void => this.stopper.abort(name);

  /** A suspended judge cannot enforce the limits, so the current run is ended first, and is repeated after resuming. */
  private readonly pause = (name: NodeJS.Signals): void => {
    this.pauser.abort();
    this.pauser = new AbortController();
    // `once` has removed this listener, so sending the signal again has its default effect: it suspends the process.
    process.kill(process.pid, name);
    process.once(name, this.pause);
  };
}
