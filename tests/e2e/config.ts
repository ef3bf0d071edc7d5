import { resolve } from 'node:path';
import type { TestProjectInlineConfiguration } from 'vitest/config';

const ROOT = resolve(import.meta.dirname, '../..');

/** A project of the tests in one folder, which run in real headless browsers. */
export const inBrowsers = (name: string, folder: string): TestProjectInlineConfiguration => ({
  resolve: { alias: { '@': ROOT, '#catalogues': resolve(ROOT, '.wxt/catalogues') } },
  test: {
    name,
    root: resolve(ROOT, folder),
    include: ['*.test.ts'],
    globalSetup: resolve(import.meta.dirname, 'support/global-setup.ts'),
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
