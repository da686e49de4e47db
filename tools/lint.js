import { lintCpp } from './lint-cpp.js';
import { runPackage, say } from './shell.js';

export async function lint() {
  say('Type check');
  runPackage('tsc', []);
  runPackage('tsc', ['--project', 'docs/examples']);
  say('Oxlint, ESLint and Prettier');
  // It forbids circles of imports. ESLint's rule for that does not see imports of types.
  runPackage('oxlint', ['--config', 'tools/oxlint.json', 'wasm', 'web', 'tools']);
  runPackage('eslint', ['--config', 'tools/eslint.config.js', '--max-warnings', '0', '.']);
  runPackage('prettier', [
    '--check',
    '--log-level',
    'warn',
    'index.html',
    '{wasm,web,tools,tests,docs}/**/*.{ts,tsx,js,css}',
  ]);
  await lintCpp();
}
