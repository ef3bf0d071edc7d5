import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these take over a display.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    globalSetup: '../e2e/support/global-setup.ts',
    // Orca falls behind on a busy machine, and only one can run.
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 100 } },
  },
});
