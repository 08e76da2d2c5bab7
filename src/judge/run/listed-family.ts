// Without /proc, a helper lists processes. Its list is only ever read: nothing on it is signalled.
import type { Family, Usage } from './family.js';
import { askHelper } from './helper.js';

/** The program's process group, by ps. */
export const PS_FAMILY: Family = {
  environment: {},
  sampleMs: 50,
  async measure(leader: number, signal?: AbortSignal): Promise<Usage | undefined> {
    const list = await askHelper(['ps', '-A', '-o', 'pgid=', '-o', 'rss=', '-o', 'time='], signal);
    const rows = Array.from(list?.matchAll(/^ *(\d+) +(\d+) +(?:\d+-)?([\d:.,]+)/gm) ?? []);
    if (rows.length === 0) return undefined;
    const usage = { bytes: 0, cpuSeconds: 0 };
    for (const [, group, kibibytes, time] of rows) {
      if (Number(group) !== leader) continue;
      usage.bytes += 1024 * Number(kibibytes);
      const parts = time.replace(',', '.').split(':').map(Number);
      usage.cpuSeconds += parts.reduce((larger: number, part: number): number => 60 * larger + part);
    }
    return usage;
  },
};

/** The program alone, by tasklist. */
export const WINDOWS_FAMILY: Family = {
  environment: {},
  sampleMs: 100,
  async measure(leader: number, signal?: AbortSignal): Promise<Usage | undefined> {
    const list = await askHelper(['tasklist', '/fi', `pid eq ${leader}`, '/fo', 'csv', '/nh'], signal);
    // The last column is in KiB, with whatever separators the user's language has.
    const memory = list?.match(new RegExp(`^".*","${leader}",.*,"([^"]*\\d[^"]*)"`, 'm'))?.[1];
    return memory === undefined ? undefined : { bytes: 1024 * Number(memory.replace(/\D/g, '')) };
  },
};
