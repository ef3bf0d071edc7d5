import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';
import { WxtVitest } from 'wxt/testing/vitest-plugin';
import { iconComponents } from './scripts/icon-components.ts';
import { inBrowsers } from './tests/e2e/config.ts';

// Tests and their browsers inherit these, so that dates and numbers come out alike on every machine.
Object.assign(process.env, { TZ: 'UTC', LC_ALL: 'en_US.UTF-8', LANGUAGE: 'en_US' });

const setupFiles = ['tests/setup.ts'];

export default defineConfig({
  test: {
    // Vitest would leave a core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        plugins: [WxtVitest()],
        test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], setupFiles, testTimeout: 60_000 },
      },
      {
        plugins: [WxtVitest(), vue(), iconComponents()],
        test: {
          name: 'components',
          include: ['tests/components/**/*.test.ts'],
          environment: 'happy-dom',
          setupFiles,
          // Limits are generous, because a test only ever waits for something to happen.
          testTimeout: 60_000,
          expect: { poll: { timeout: 20_000, interval: 5 } },
        },
      },
      inBrowsers('main-paths', 'tests/e2e/main'),
      inBrowsers('e2e', 'tests/e2e'),
    ],
  },
});
