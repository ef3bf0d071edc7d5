import { resolve } from 'node:path';
import { defineConfig, mergeConfig } from 'vitest/config';
import { inBrowsers } from '../e2e/config.ts';

const globalSetup = [resolve(import.meta.dirname, 'global-setup.ts')];

export default defineConfig(mergeConfig(inBrowsers('web', 'tests/web'), { test: { globalSetup } }));
