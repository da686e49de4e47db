// Puts the page, its workers and its styles into index.html, so that the page is one file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build } from 'vite';
import { ROOT, stop } from './shell.js';

/** @typedef {import('vite').InlineConfig} Config */

const ENTRY = 'page.js';

/**
 * @param {Config} config
 * @param {string} entry
 * @param {'iife' | 'cjs'} format
 * @returns {Promise<Record<string, string>>} the text of each output file, by name
 */
async function compile(config, entry, format) {
  const results = await build({
    ...config,
    mode: 'production',
    build: {
      ...config.build,
      write: false,
      rolldownOptions: {
        ...config.build?.rolldownOptions,
        // Or what the first screen shares with a later part would become a later part too.
        preserveEntrySignatures: 'allow-extension',
        // Each bundle takes from the package's one door only what it uses.
        treeshake: { moduleSideEffects: [{ test: /[\\/]wasm[\\/]library[\\/]/, sideEffects: false }] },
      },
      lib: { entry, formats: [format], name: 'worker', fileName: () => ENTRY, cssFileName: 'page' },
    },
  });
  const files = [results].flat().flatMap((result) => ('output' in result ? result.output : []));
  return Object.fromEntries(
    files.map((file) => [file.fileName, file.type === 'chunk' ? file.code : String(file.source)]),
  );
}

/**
 * The page is plain ASCII. One wider character makes Chromium hold all of it at two bytes a character, and open it a
 * tenth later.
 * @param {string} markup
 */
export const inAscii = (markup) => markup.replace(/[^\p{ASCII}]/gu, (char) => `&#${char.codePointAt(0) ?? 0};`);

/**
 * Only "</script" and "<!--" can end a script element early, and they occur only in strings and patterns.
 * @param {string} code
 */
const inlined = (code) =>
  code
    .replace(/<(?=\/?script|!--)/gi, '\\x3C')
    .replace(/[\u0080-\uFFFF]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * As web/chunks.ts unpacks it.
 * @param {string} name
 * @param {string} code
 */
const packed = (name, code) =>
  `<script type="text/plain" data-chunk="${name}">${deflateRawSync(code, { level: 9 }).toString('base64url')}</script>`;

/**
 * A CommonJS chunk as a script that stands alone.
 * @param {string} name
 * @param {string} code
 */
const enclosed = (name, code) =>
  `(function(exports,require){"use strict";${code}\n})((window.loadedChunks??={})["./${name}"]={},name=>loadChunk(name))`;

/**
 * @param {string} page
 * @param {string} tag the opening tag of an empty element
 * @param {string} content
 */
export function filled(page, tag, content) {
  return page.includes(`${tag}</`)
    ? page.replace(`${tag}</`, () => `${tag}${content}</`)
    : stop(`index.html has no empty ${tag}`);
}

/**
 * The root index.html tells someone who opens it how to build the page.
 * @param {string} page
 */
export const withoutBuildAdvice = (page) => page.replace(/<section id="unbuilt".*?<\/section>/s, '');

/**
 * @param {Config} config
 * @returns {Promise<string>}
 */
export async function bundlePage(config) {
  /** @param {string} entry */
  const worker = async (entry) => (await compile(config, entry, 'iife'))[ENTRY] ?? stop(`${entry} gave no code`);
  const { [ENTRY]: main = '', 'page.css': styles = '', ...chunks } = await compile(config, 'web/main.tsx', 'cjs');
  const later = [
    ...Object.entries(chunks).map(([name, code]) => packed(`./${name}`, enclosed(name, code))),
    packed('reader', await worker('web/files/reader-worker.ts')),
  ];
  /** @type {[tag: string, content: string][]} */
  const contents = [
    ['<script id="launch">', inlined(readFileSync(join(ROOT, 'web', 'launch.js'), 'utf8'))],
    ['<script type="text/plain" id="solver">', inlined(await worker('web/solver/worker.ts'))],
    ['<script type="text/plain" id="page">', inlined(enclosed(ENTRY, main))],
    ['<style id="styles">', styles],
  ];
  const source = inAscii(withoutBuildAdvice(readFileSync(join(ROOT, 'index.html'), 'utf8')))
    .replace('<section id="blocked" hidden>', '<section id="blocked">')
    .replace('</head>', () => `${later.join('\n')}\n</head>`);
  return contents.reduce((page, [tag, content]) => filled(page, tag, content), source);
}
