import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Many tests start processes, and no test is about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: { name: 'node', include: ['test/**/*.test.ts'], exclude: ['test/playground/browser/**'] },
      },
      { extends: true, test: { name: 'browser', include: ['test/playground/browser/*.test.ts'] } },
    ],
  },
});
