import { hasProc, LINUX } from './linux.js';
import type { System } from './system.js';
import { UNIX } from './unix.js';
import { WINDOWS } from './windows.js';

export const system: System = process.platform === 'win32' ? WINDOWS : hasProc() ? LINUX : UNIX;
