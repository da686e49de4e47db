// clang-format and clang-tidy.
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { configureCpp, emscriptenSysroot } from './cmake.js';
import { ROOT, run, say, stop } from './shell.js';

const FILES = ['core', 'wasm/bindings', 'tests/core', 'tests/native', 'tests/consumer'].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[ch]pp$/.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
);
/** tests/core/main.cpp is Catch2's own code. */
const SOURCES = FILES.filter((file) => file.endsWith('.cpp') && file !== 'tests/core/main.cpp');

/**
 * Most of clang-tidy's time on a file goes on the standard headers. So it gets the files of each of these folders as
 * one unit, as the native build does. The algorithms stay apart, as they may share private names.
 */
const UNITS = ['core/src/solvers/one_door', 'core/src/solvers', 'core/src', 'tests/core'];

/** @param {string} file */
const unitOf = (file) =>
  file.startsWith('core/src/algorithms/') ? undefined : UNITS.find((folder) => file.startsWith(`${folder}/`));

/**
 * @param {string} build the build folder
 * @param {string} unit
 * @returns {string} a file that includes the unit's sources
 */
function writeUnit(build, unit) {
  // clang-tidy takes the flags of the source with the most similar path. Its analyzer follows included sources only
  // from a file of this name.
  const file = join(build, unit, 'UnifiedSource.cpp');
  const members = SOURCES.filter((source) => unitOf(source) === unit);
  mkdirSync(join(build, unit), { recursive: true });
  writeFileSync(file, members.map((source) => `#include "${join(ROOT, source)}"  // NOLINT\n`).join(''));
  return file;
}

/** @returns {string[][]} the arguments of each run of clang-tidy, the long runs first */
function tidyJobs() {
  const build = configureCpp('lint');
  const native = ['-p', build];
  const common = ['--', '-std=c++20', '-Icore/include'];
  const sysroot = emscriptenSysroot();
  const wasm = [
    // For a target without threads, this check takes a constexpr variable template for a dynamic one.
    '--checks=-bugprone-dynamic-static-initializers',
    ...common,
    '-Icore/src',
    ...['--target=wasm32-unknown-emscripten', `--sysroot=${sysroot}`],
    ...['include/c++/v1', 'include/compat'].flatMap((folder) => ['-isystem', join(sysroot, folder)]),
  ];
  // Path analysis through Catch2's macros takes minutes; ASan and UBSan run those files instead.
  const forTests = '--checks=-clang-analyzer-*';
  // A missing include shows only where a file is compiled alone. The WebAssembly build does that with the core.
  const parseOnly = '--checks=-*,modernize-use-override';
  return [
    ...UNITS.map((unit) => [writeUnit(build, unit), ...native, ...(unit === 'tests/core' ? [forTests] : [])]),
    ...SOURCES.filter((file) => unitOf(file) === undefined).map((file) => [
      file,
      ...(file === 'wasm/bindings/module.cpp' ? wasm : file.startsWith('tests/consumer') ? common : native),
    ]),
    ...SOURCES.filter((file) => unitOf(file) === 'tests/core').map((file) => [file, ...native, parseOnly]),
  ];
}

export async function lintCpp() {
  say('clang-format and clang-tidy');
  run('clang-format', ['--dry-run', '--Werror', ...FILES]);
  const jobs = tidyJobs();
  let failures = 0;
  const work = async () => {
    for (let job = jobs.shift(); job; job = jobs.shift()) {
      await promisify(execFile)('clang-tidy', ['--quiet', ...job], { cwd: ROOT, maxBuffer: 1 << 26 }).catch((error) => {
        failures++;
        process.stdout.write(error.stdout || String(error));
      });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failures > 0) stop(`clang-tidy objects to ${failures} files`);
}
