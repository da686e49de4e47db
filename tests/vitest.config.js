import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: ['tests/package/*.test.js'],
    testTimeout: 120_000,
    // The tests load the built package as Node would.
    server: { deps: { external: [/\/dist\//] } },
  },
});
