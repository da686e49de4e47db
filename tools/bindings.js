// The TypeScript types of the calls into the core, as the C++ itself declares them.
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT, run } from './shell.js';

export const BINDINGS_FILE = join(ROOT, 'wasm', 'library', 'core-api', 'bindings.ts');

/** It needs the native build. */
export async function declaredBindings() {
  const text = run(join(ROOT, 'build', 'native', 'declare_bindings'), [], { stdout: 'pipe' });
  return format(text, { ...(await resolveConfig(BINDINGS_FILE)), filepath: BINDINGS_FILE });
}
