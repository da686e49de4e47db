// The licence notices of whatever ends up in the bundles.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, stop } from './shell.js';

/**
 * @param {Set<string>} folders receives the folder of each package that a bundle holds
 * @returns {import('vite').Plugin}
 */
export function collectPackages(folders) {
  return {
    name: 'collect-packages',
    renderChunk(_code, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0];
        if (folder !== undefined) folders.add(folder);
      }
    },
  };
}

/**
 * @param {Set<string>} folders
 * @returns {string}
 */
export function noticesFor(folders) {
  /** @type {Map<string, string[]>} */
  const namesByText = new Map();
  for (const folder of [...folders].sort()) {
    const file =
      readdirSync(folder).find((name) => /^licen[cs]e/i.test(name)) ?? stop(`${basename(folder)} has no licence file`);
    const text = readFileSync(join(folder, file), 'utf8').trim();
    namesByText.set(text, [...(namesByText.get(text) ?? []), folder.replace(/.*\/node_modules\//, '')]);
  }
  const sections = [...namesByText].map(([text, names]) => `==== ${names.join(', ')} ====\n\n${text}\n`);
  return [
    'Crossdock Lab includes the following software.\n',
    readFileSync(join(ROOT, 'wasm', 'RUNTIME-NOTICES.txt'), 'utf8'),
    ...sections,
  ].join('\n');
}
