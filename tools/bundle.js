// Writes dist/ from the TypeScript sources and the WebAssembly module.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { bundlePage, filled, inAscii } from './bundle-page.js';
import { embedWasm } from './embed-wasm.js';
import { collectPackages, noticesFor } from './notices.js';
import { ROOT, runPackage, say } from './shell.js';

const DIST = join(ROOT, 'dist');

export async function bundle() {
  say('Bundling dist/');
  rmSync(DIST, { recursive: true, force: true });
  /** @type {Set<string>} */
  const packages = new Set();
  /** @type {import('vite').InlineConfig} */
  const shared = {
    configFile: false,
    root: ROOT,
    publicDir: false,
    logLevel: 'warn',
    plugins: [embedWasm(), collectPackages(packages)],
    build: { outDir: DIST, target: 'es2022', rolldownOptions: { checks: { bundlerTimings: false } } },
  };

  const page = await bundlePage(shared);
  await build({
    ...shared,
    build: {
      ...shared.build,
      minify: false,
      lib: { entry: { index: 'wasm/library/index.ts', cli: 'wasm/cli/main.ts' }, formats: ['es'] },
      rolldownOptions: {
        ...shared.build?.rolldownOptions,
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
  const escaped = inAscii(licences.replaceAll('&', '&amp;').replaceAll('<', '&lt;'));
  writeFileSync(join(DIST, 'index.html'), filled(page, '<template id="notices">', escaped));
}
