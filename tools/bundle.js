// Writes dist/ from the TypeScript sources and the WebAssembly module.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { embedWasm } from './embed-wasm.js';
import { collectPackages, noticesFor } from './notices.js';
import { ROOT, runPackage, say, stop } from './shell.js';

const DIST = join(ROOT, 'dist');

export async function bundle() {
  say('Bundling dist/');
  rmSync(DIST, { recursive: true, force: true });
  /** @type {Set<string>} */
  const packages = new Set();
  /** @type {import('vite').InlineConfig} */
  const shared = { configFile: false, root: ROOT, publicDir: false, logLevel: 'warn' };
  const plugins = () => [embedWasm(), collectPackages(packages)];
  const output = { outDir: DIST, emptyOutDir: false, target: 'es2022' };

  await build({
    ...shared,
    plugins: [...plugins(), viteSingleFile()],
    build: { ...output, modulePreload: false },
  });
  await build({
    ...shared,
    plugins: plugins(),
    build: {
      ...output,
      lib: { entry: 'web/solver/worker.ts', formats: ['iife'], name: 'solver', fileName: () => 'worker.js' },
    },
  });
  await build({
    ...shared,
    plugins: plugins(),
    build: {
      ...output,
      minify: false,
      lib: { entry: { index: 'wasm/src/index.ts', cli: 'wasm/cli/main.ts' }, formats: ['es'] },
      rolldownOptions: {
        external: /^node:/,
        output: {
          chunkFileNames: 'shared-[hash].js',
          banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  });
  chmodSync(join(DIST, 'cli.js'), 0o755);

  runPackage('tsc', ['--project', 'wasm/tsconfig.types.json']);
  writeFileSync(join(DIST, 'index.d.ts'), "export * from './types/index.js';\n");

  // The page travels alone, so it carries the notices too.
  const notices = noticesFor(packages);
  writeFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), notices);
  const licences = `${readFileSync(join(ROOT, 'LICENSE'), 'utf8')}\n${notices}`;
  fillPage('<template id="notices">', licences.replaceAll('&', '&amp;').replaceAll('<', '&lt;'));
  // In a script element only these can end the text early, and they occur only in strings and patterns.
  fillPage(
    '<script type="text/plain" id="solver">',
    readFileSync(join(DIST, 'worker.js'), 'utf8').replace(/<(?=\/?script|!--)/gi, '\\x3C'),
  );
  rmSync(join(DIST, 'worker.js'));
  fillPage('<script id="browser-check">', readFileSync(join(ROOT, 'web', 'browser-check.js'), 'utf8'));
  editPage((page) => page.replace(/<section id="unbuilt".*?<\/section>/s, ''));
  // A browser decodes and parses scripts in plain ASCII markedly faster.
  editPage((page) =>
    page.replace(/<script.*?<\/script>/gs, (script) =>
      script.replace(/[\u0080-\uFFFF]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`),
    ),
  );
}

/**
 * @param {string} tag the opening tag of an empty element of index.html
 * @param {string} content
 */
function fillPage(tag, content) {
  editPage((page) =>
    page.includes(`${tag}</`)
      ? page.replace(`${tag}</`, () => `${tag}${content}</`)
      : stop(`index.html has no empty ${tag}`),
  );
}

/** @param {(page: string) => string} edit */
function editPage(edit) {
  const path = join(DIST, 'index.html');
  writeFileSync(path, edit(readFileSync(path, 'utf8')));
}
