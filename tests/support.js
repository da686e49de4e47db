// Shared by the package tests, the browser tests and the benchmarks. They all use the built package.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { createInstance, loadCore, readInstance } from '../dist/index.js';
import { ROOT } from '../tools/shell.js';

export { ROOT };
export const CLI = join(ROOT, 'dist', 'cli.js');
export const PAGE_FILE = join(ROOT, 'dist', 'index.html');
export const PAGE = pathToFileURL(PAGE_FILE).href;

export const { version: VERSION } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export const core = await loadCore();
export const fixturePath = (name) => join(ROOT, 'tests', 'fixtures', name);
export const fixture = (name) => readFileSync(fixturePath(name), 'utf8');
export const read = async (input, options) => (await readInstance(input, options)).instance;
export const worked = await read(readFileSync(join(ROOT, 'web', 'examples', 'worked.txt')));

/** Names that break whatever treats text as markup, a formula or a separator. */
export const hostile = createInstance({
  title: '</title><b>x</b> & "y"',
  inbound: [{ name: '<script>alert(1)</script>' }, { name: `"a" & 'b'` }, { name: '=1+2' }],
  outbound: [
    { name: '<img src=x onerror=alert(1)>', needs: [0, 1] },
    { name: 'Щи: 5%_{\\x}, #1 (2)', needs: [2] },
  ],
});

export const crossdock = (args, input) =>
  spawnSync(process.execPath, [CLI, ...args], { input, encoding: 'utf8', maxBuffer: 1 << 28 });

export async function inScratchFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'crossdock-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The literature, frontier and open sets, with the bounds that a plain depth-first search reached. */
export async function benchmarkSets() {
  const files = unzipSync(readFileSync(fixturePath('benchmark-sets.zip')));
  const rows = strFromU8(files['bounds.csv']).trim().split(/\r?\n/).slice(1);
  return Promise.all(
    rows.map(async (row) => {
      const [file, lower, upper] = row.split(',');
      const [set, name] = file.replace('.txt', '').split('/');
      return { set, name, lower: Number(lower), upper: Number(upper), instance: await read(files[file]) };
    }),
  );
}

const FAMILIES = ['random', 'd2', 'mixed', 'half', 'tenth', 'sparse', 'fanout3', 'fanout5'];

export function nativeReference(
  { family, trucks, orders, density = 0.3, durations = 'unit', seed = 1, doors = { inbound: 1, outbound: 1 } },
  work,
) {
  const args = [
    FAMILIES.indexOf(family),
    trucks,
    orders,
    density,
    ['unit', 'short', 'long'].indexOf(durations),
    seed,
    work,
    doors.inbound,
    doors.outbound,
  ];
  return JSON.parse(
    spawnSync(join(ROOT, 'build', 'native', 'native_reference'), args.map(String), { maxBuffer: 1 << 28 }).stdout,
  );
}
