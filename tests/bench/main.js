// npm run bench -- [PART...] [--seed N] [--file BASKETS.csv] [--against OTHER/dist]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { doors, doorsLarge, doorsPeer } from './doors.js';
import { frontier, large, limits, literature, open, peers, structured } from './exact.js';
import { marking } from './marking.js';
import { page } from './page.js';
import { rules, scale } from './scale.js';

const PARTS = {
  literature,
  frontier,
  open,
  structured,
  large,
  limits,
  scale,
  rules,
  marking,
  page,
  doors,
  'doors-large': doorsLarge,
  peers,
  'doors-peer': doorsPeer,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string' }, file: { type: 'string' }, against: { type: 'string' } },
});
const unknown = positionals.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part “${unknown}”. The parts are ${Object.keys(PARTS).join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  await PARTS[name]({ seed: values.seed && Number(values.seed), file: values.file, against: values.against });
}
// CP-SAT's idle threads would keep the process alive.
process.exit();
