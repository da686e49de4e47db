// Bundling takes seconds, and an edit to a test alone should not wait for it.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.js';

const SOURCES = [
  ...['web', 'wasm', 'tools', 'index.html', 'LICENSE', 'package.json', 'package-lock.json', 'tsconfig.json'],
  ...['build/wasm/core.js', 'build/wasm/core.wasm'],
];
const STAMP = join(ROOT, 'build', 'bundled');

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isFile() ? [path] : readdirSync(path).flatMap((name) => filesAt(join(path, name)));
}

/** @param {string[]} paths */
function digestOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => filesAt(join(ROOT, path)))) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** @param {() => Promise<void>} bundle */
export async function unlessUpToDate(bundle) {
  // The sources are read first, so that an edit during the bundling counts as a change next time.
  const sources = digestOf(SOURCES);
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources + digestOf(['dist'])) return;
  await bundle();
  writeFileSync(STAMP, sources + digestOf(['dist']));
}
