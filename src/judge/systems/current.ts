import { hasProc, LINUX } from './linux.js';
import type { System } from './system.js';
import { UNIX } from './unix.js';
import { WINDOWS } from './windows.js';

/** The system that the judge is running on. A Linux without a readable /proc is treated as a plain Unix. */
export const system: System = process.platform === 'win32' ? WINDOWS : hasProc() ? LINUX : UNIX;
