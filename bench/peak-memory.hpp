// Compiled into the C++ solution, so that it writes its peak memory in KiB to standard error as it ends. Linux only.
#include <cstdio>

static struct PeakMemory {
  ~PeakMemory() {
    std::FILE* status = std::fopen("/proc/self/status", "r");
    long kibibytes;
    for (char line[256]; status && std::fgets(line, sizeof line, status);) {
      if (std::sscanf(line, "VmHWM: %ld", &kibibytes) == 1) std::fprintf(stderr, "%ld", kibibytes);
    }
  }
} peakMemory;
