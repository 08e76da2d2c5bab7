import type { Progress } from '../../solver/progress.js';
import { solveValid } from '../../solver/solve.js';
import type { Plan, Problem } from '../../task/problem.js';
import { clearStatus, showStatus } from './output.js';

const QUIET_MS: number = 1000;
const REDRAW_MS: number = 100;

/** Solves a valid problem, and tells a terminal if that takes long. No handler is set, so Ctrl-C ends it at once. */
export function solveWithStatus(problem: Problem): Plan {
  const start = Date.now();
  let dueAt = QUIET_MS;
  const onProgress = ({ pass, round, rounds }: Progress): void => {
    const elapsed = Date.now() - start;
    if (elapsed < dueAt) return;
    dueAt = elapsed + REDRAW_MS;
    showStatus(`Solving: pass ${pass}, round ${round} of ${rounds}, ${(elapsed / 1000).toFixed(1)} s`);
  };
  const plan = solveValid(problem, { onProgress });
  clearStatus();
  return plan;
}
