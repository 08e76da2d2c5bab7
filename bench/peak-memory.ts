// Preloaded into an untimed run, to write its peak memory in KiB to standard error.
import { readFileSync, writeSync } from 'node:fs';

process.on('exit', (): void => {
  // On Linux maxRSS also counts the process that started this one.
  const own = process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
  writeSync(2, own || String(process.resourceUsage().maxRSS));
});
