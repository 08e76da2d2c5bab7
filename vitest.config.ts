// Every test file belongs to exactly one of three projects: unit, slow or browser. See docs/development.md#tests.
import { defineConfig } from 'vitest/config';

/**
 * Unit tests run straight from src/, and need no build, compiler or browser. In these folders, a file that needs one of
 * those, or that takes more than a few seconds, is named NAME.slow.test.ts and so is left out.
 */
const UNIT = [
  'test/{task,solver,tables,generate,judge,export,playground,bench,cli/class}/!(*.slow).test.ts',
  'test/{docs,layout,library}.test.ts',
];
const BROWSER = ['test/playground/browser/*.test.ts'];

export default defineConfig({
  test: {
    // Many tests start processes, and no test is about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    projects: [
      // Without isolation, the files share their imports and their JIT-compiled code, which saves much of the time.
      { extends: true, test: { name: 'unit', include: UNIT, isolate: false } },
      { extends: true, test: { name: 'slow', include: ['test/**/*.test.ts'], exclude: [...UNIT, ...BROWSER] } },
      { extends: true, test: { name: 'browser', include: BROWSER, expect: { poll: { timeout: 30_000 } } } },
    ],
  },
});
