import { CMS } from './cms.js';
import { KATTIS } from './kattis.js';
import type { TaskFormat } from './task-format.js';

/** The judges' formats, by the value of --format. */
export const TASK_FORMATS: Record<string, TaskFormat> = { cms: CMS, kattis: KATTIS };
