// Preloaded into a Node program, so that it writes its peak memory in KiB and its CPU time in microseconds to standard
// error as it ends.
import { readFileSync, writeSync } from 'node:fs';

process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  // On Linux maxRSS also counts the process that started this one.
  const own = process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
  writeSync(2, `${own || maxRSS} ${userCPUTime + systemCPUTime}`);
});
