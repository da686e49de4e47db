import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BINDINGS_FILE, declaredBindings } from '../../tools/bindings.js';
import { faultOfBuild } from '../../tools/check-build.js';
import { inScratchFolder, ROOT } from '../support.js';

test('the types of the calls into the core are what the C++ declares; `npm run bindings` writes them', async () => {
  expect(readFileSync(BINDINGS_FILE, 'utf8').replaceAll('\r\n', '\n')).toBe(await declaredBindings());
});

test('the module takes the binary and nothing else, whatever Emscripten’s own list is', () => {
  const glue = readFileSync(join(ROOT, 'build', 'wasm', 'core.js'), 'utf8');
  expect(glue).toContain('Module["wasmBinary"]');
  expect(glue).not.toMatch(/Module\["(preRun|postRun|onAbort|printErr)"\]/);
});

test('a build whose module ignores the binary fails its last step', () =>
  inScratchFolder((folder) => {
    cpSync(join(ROOT, 'dist'), folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
    expect(faultOfBuild(folder)).toBeUndefined();
    for (const name of readdirSync(folder).filter((file) => file.endsWith('.js'))) {
      const code = readFileSync(join(folder, name), 'utf8');
      writeFileSync(join(folder, name), code.replaceAll('Module["wasmBinary"]', 'undefined'));
    }
    expect(faultOfBuild(folder)).toContain('cannot solve');
  }));
