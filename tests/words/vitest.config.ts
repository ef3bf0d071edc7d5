import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these need the sources that scripts/words/ installs.
export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('../..', import.meta.url)) } },
  test: { name: 'words', include: ['tests/words/*.test.ts'], testTimeout: 60_000 },
});
