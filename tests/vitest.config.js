import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { HANG_MS } from './hang.js';

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: ['tests/{package,webkit}/*.test.js'],
    maxWorkers: '100%',
    testTimeout: HANG_MS.test,
    hookTimeout: HANG_MS.test,
    expect: { poll: { timeout: HANG_MS.step } },
    // The tests load the built package as Node would.
    server: { deps: { external: [/\/dist\//] } },
  },
});
