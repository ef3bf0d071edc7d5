import { defineConfig } from 'vitest/config';
import e2e from '../e2e/vitest.config.ts';

// Apart from `npm test`, since these go through every screen many times.
export default defineConfig({
  resolve: e2e.resolve,
  test: {
    ...e2e.test,
    name: 'screens',
    root: import.meta.dirname,
    globalSetup: '../e2e/support/global-setup.ts',
  },
});
