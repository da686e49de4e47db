// Serves the page from its sources. Vite reloads it after an edit to TypeScript or CSS, and this file after one to C++.
import { join, relative } from 'node:path';
import { createServer } from 'vite';
import { withoutBuildAdvice } from './bundle-page.js';
import { rebuildCpp } from './cmake.js';
import { embedWasm, VIRTUAL_IDS } from './embed-wasm.js';
import { ROOT, say } from './shell.js';

const CPP_SOURCE = /^(core|wasm[\\/]bindings)[\\/].*\.(cpp|hpp|inc)$|^CMakeLists\.txt$/;

/** @returns {import('vite').Plugin} */
function pageFromSources() {
  return {
    name: 'page-from-sources',
    transformIndexHtml: {
      order: 'pre',
      handler: (page) => ({
        html: withoutBuildAdvice(page),
        tags: [{ tag: 'script', attrs: { type: 'module', src: '/web/main.tsx' }, injectTo: 'body' }],
      }),
    },
  };
}

/** @param {import('vite').ViteDevServer} server */
function watchCpp({ watcher, ws, environments: { client } }) {
  let builds = Promise.resolve();
  watcher.on('all', (_event, path) => {
    if (!CPP_SOURCE.test(relative(ROOT, path))) return;
    builds = builds.then(async () => {
      if (!(await rebuildCpp('wasm'))) {
        ws.send({ type: 'error', err: { message: 'The C++ build failed. See the terminal.', stack: '' } });
        return;
      }
      for (const id of VIRTUAL_IDS) {
        const module = client.moduleGraph.getModuleById(id);
        if (module) client.moduleGraph.invalidateModule(module);
      }
      ws.send({ type: 'full-reload' });
    });
  });
}

/** @param {number} [port] by default Vite's own, or the next that is free */
export async function serveSources(port) {
  // Vite takes `import.meta.env.DEV` from here, and an earlier build or the user's shell may have set it otherwise.
  process.env.NODE_ENV = 'development';
  const server = await createServer({
    configFile: false,
    root: ROOT,
    publicDir: false,
    clearScreen: false,
    plugins: [embedWasm({ quickly: true }), pageFromSources()],
    dev: { sourcemap: { js: true, css: true } },
    // Found late, a worker's packages would make the page load twice.
    optimizeDeps: { entries: ['web/main.tsx', 'web/solver/worker.ts', 'web/files/reader-worker.ts'] },
    server: { host: '127.0.0.1', port, watch: { ignored: ['build', 'dist'].map((name) => join(ROOT, name, '**')) } },
  });
  watchCpp(server);
  await server.listen();
  say(`Crossdock Lab is at ${server.resolvedUrls?.local[0]}, and follows your edits`);
}
