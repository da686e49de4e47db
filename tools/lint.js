import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { configureCpp, emscriptenSysroot } from './cmake.js';
import { ROOT, run, runPackage, say, stop } from './shell.js';

/**
 * @param {string[]} folders
 * @param {RegExp} pattern
 */
const filesIn = (folders, pattern) =>
  folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name)),
  );

const CPP_FOLDERS = ['core', 'wasm/bindings', 'tests/core', 'tests/native', 'tests/consumer'];

async function clangTidy() {
  const native = ['-p', configureCpp('lint')];
  const common = ['--', '-std=c++20', '-Icore/include'];
  const sysroot = emscriptenSysroot();
  const wasm = [
    ...common,
    '--target=wasm32-unknown-emscripten',
    `--sysroot=${sysroot}`,
    '-isystem',
    join(sysroot, 'include/c++/v1'),
    '-isystem',
    join(sysroot, 'include/compat'),
  ];
  // tests/core/main.cpp is Catch2's own code.
  const jobs = filesIn(CPP_FOLDERS, /\.cpp$/)
    .filter((file) => file !== join('tests', 'core', 'main.cpp'))
    .map((file) => [file, ...(file.endsWith('module.cpp') ? wasm : file.includes('consumer') ? common : native)]);
  let failures = 0;
  const work = async () => {
    for (let job = jobs.pop(); job; job = jobs.pop()) {
      await promisify(execFile)('clang-tidy', ['--quiet', ...job], { cwd: ROOT, maxBuffer: 1 << 26 }).catch((error) => {
        failures++;
        process.stdout.write(error.stdout || String(error));
      });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failures > 0) stop(`clang-tidy objects to ${failures} files`);
}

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
  say('clang-format and clang-tidy');
  run('clang-format', ['--dry-run', '--Werror', ...filesIn(CPP_FOLDERS, /\.[ch]pp$/)]);
  await clangTidy();
}
