import { resolve } from 'node:path';
import { defineProject } from 'vitest/config';

export default defineProject({
  resolve: { alias: { '@': resolve(import.meta.dirname, '../..') } },
  test: {
    name: 'e2e',
    include: ['**/*.test.ts'],
    globalSetup: 'support/global-setup.ts',
    // Limits are generous, because a test only ever waits for something to happen.
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000, interval: 25 } },
    // A browser test spends half its time waiting.
    maxWorkers: 4,
    // Each test has a browser of its own, so the files have nothing to keep apart.
    isolate: false,
    sequence: { groupOrder: 1 },
  },
});
