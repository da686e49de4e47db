/**
 * How long a test, or one wait in it, goes on before it counts as hung. No test measures time, so these are far beyond
 * what a slow and busy machine needs. At a desk `npm test` sets HANG_SECONDS lower, to report a failure sooner.
 */
export const HANG_MS = { test: 30 * 60_000, step: 1000 * Number(process.env.HANG_SECONDS ?? 180) };
