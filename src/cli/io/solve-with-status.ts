import type { Progress } from '../../solver/progress.js';
import { solveValid } from '../../solver/solve.js';
import type { Plan, Problem } from '../../task/problem.js';
import { clearStatus, showStatus } from './output.js';

const FIRST_STATUS_MS = 1000;
const REDRAW_MS = 100;

/**
 * Solves a valid problem, and shows the progress on a terminal if that takes long. It sets no signal handler, so Ctrl-C
 * ends the process at once.
 */
export function solveWithStatus(problem: Problem): Plan {
  const start = Date.now();
  let nextStatusAt = FIRST_STATUS_MS;
  const onProgress = ({ pass, round, rounds }: Progress): void => {
    const elapsed = Date.now() - start;
    if (elapsed < nextStatusAt) return;
    nextStatusAt = elapsed + REDRAW_MS;
    showStatus(`Solving: pass ${pass}, round ${round} of ${rounds}, ${(elapsed / 1000).toFixed(1)} s`);
  };
  const plan = solveValid(problem, { onProgress });
  clearStatus();
  return plan;
}
