// Preloaded into a run of the command, so that it writes its peak memory in KiB to standard error as it ends.
import { readFileSync, writeSync } from 'node:fs';

process.on('exit', () => {
  // On Linux maxRSS also counts the process that started this one.
  const own = process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
  writeSync(2, own || String(process.resourceUsage().maxRSS));
});
