// Run in a process of its own: reads a file and solves it, and prints the time and memory that took.
import { readFileSync } from 'node:fs';
import { loadCore, readInstance } from '../../dist/index.js';

const core = await loadCore();
const before = process.resourceUsage().maxRSS;
const started = performance.now();
const { instance } = await readInstance(readFileSync(process.argv[2]));
const [greedy, pd2] = ['greedy', 'pd2'].map((algorithm) => core.solve(instance, { algorithm }).seconds);
const peak = process.resourceUsage().maxRSS;
console.log(
  JSON.stringify({
    seconds: (performance.now() - started) / 1000,
    greedy,
    pd2,
    added: (peak - before) / 1024,
    peak: peak / 1024,
  }),
);
