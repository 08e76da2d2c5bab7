// Stepping through the plan one rafting at a time, by hand or with Play.
import { countRaftings } from './raftings.js';
import type { State } from './state.js';

/** How many of the plan's raftings the picture shows. */
export function currentStep({ step, plan }: State): number {
  return step ?? countRaftings(plan);
}

/** Whether the picture shows only the start of the plan. */
export function isPartWay(state: State): boolean {
  return currentStep(state) < countRaftings(state.plan);
}

export function stepTo(state: State, wanted: number): State {
  const step = Math.max(0, Math.min(countRaftings(state.plan), wanted));
  return { ...state, step, isPlaying: false, cell: undefined };
}

export function stepBy(state: State, raftings: number): State {
  return stepTo(state, currentStep(state) + raftings);
}

/** Play goes on from the current step, or starts again if the plan is at its end. */
export function playOrPause(state: State): State {
  const total = countRaftings(state.plan);
  if (state.isPlaying || total === 0) return { ...state, isPlaying: false };
  const step = currentStep(state);
  return { ...stepTo(state, step === total ? 0 : step), isPlaying: true };
}

/** One tick of Play's timer. Play stops at the end of the plan. */
export function advancePlay(state: State, raftings: number): State {
  const next = stepBy(state, raftings);
  return { ...next, isPlaying: isPartWay(next) };
}
