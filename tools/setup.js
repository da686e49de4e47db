// Finds the toolchain, and installs what is missing. It runs before any npm package is there.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, say, stop, which } from './shell.js';

/** @returns {string | undefined} */
export function findChromium() {
  const usualPlaces = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ];
  // The headless shell has no window of its own to set up for each test, which halves the tests' time.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const onPath = names.flatMap((name) => which(name) ?? []);
  // Ubuntu's chromium-browser can be a stub that only asks for a snap.
  return (
    process.env.CHROMIUM ?? [...onPath, ...usualPlaces].find((path) => spawnSync(path, ['--version']).status === 0)
  );
}

function hasCatch2() {
  const probe = join(ROOT, 'build', 'probe');
  mkdirSync(probe, { recursive: true });
  writeFileSync(
    join(probe, 'CMakeLists.txt'),
    'cmake_minimum_required(VERSION 3.21)\nproject(probe CXX)\nfind_package(Catch2 REQUIRED)\n',
  );
  return spawnSync('cmake', ['-S', probe, '-B', join(probe, 'out')]).status === 0;
}

const isUbuntu = () =>
  existsSync('/etc/os-release') && /^ID(_LIKE)?=.*ubuntu/m.test(readFileSync('/etc/os-release', 'utf8'));

/** @type {Record<string, { found: () => unknown, apt: string, elsewhere: string }>} */
const TOOLS = {
  CMake: { found: () => which('cmake'), apt: 'cmake', elsewhere: 'https://cmake.org/download/, or brew install cmake' },
  Make: {
    found: () => which('ninja', 'make'),
    apt: 'ninja-build',
    elsewhere: 'https://ninja-build.org, or brew install ninja',
  },
  Emscripten: {
    found: () => which('emcmake'),
    apt: 'emscripten',
    elsewhere: 'https://emscripten.org/docs/getting_started/, or brew install emscripten',
  },
  'a C++20 compiler': { found: () => which('c++', 'g++', 'cl'), apt: 'g++', elsewhere: 'GCC 11, Clang 14 or later' },
  Catch2: { found: hasCatch2, apt: 'catch2', elsewhere: 'brew install catch2, or vcpkg install catch2' },
  Chromium: {
    found: findChromium,
    apt: isUbuntu() ? 'chromium-browser' : 'chromium-headless-shell',
    elsewhere: 'install Chrome or Chromium, or set CHROMIUM to its path',
  },
  WebKitWebDriver: { found: () => which('WebKitWebDriver'), apt: 'webkit2gtk-driver', elsewhere: 'Linux only' },
  Xvfb: { found: () => which('xvfb-run'), apt: 'xvfb', elsewhere: 'Linux only' },
  xauth: { found: () => which('xauth'), apt: 'xauth', elsewhere: 'Linux only' },
  'rsvg-convert': { found: () => which('rsvg-convert'), apt: 'librsvg2-bin', elsewhere: 'brew install librsvg' },
  'clang-format': { found: () => which('clang-format'), apt: 'clang-format', elsewhere: 'brew install clang-format' },
  'clang-tidy': { found: () => which('clang-tidy'), apt: 'clang-tidy', elsewhere: 'brew install llvm' },
};

export const ALL_TOOLS = Object.keys(TOOLS);
export const FOR_BUILD = ['CMake', 'Make', 'Emscripten'];
export const FOR_NATIVE = ['CMake', 'Make', 'a C++20 compiler', 'Catch2'];

/** @param {string[]} names */
export function ensureTools(names) {
  const missingNow = () => Object.entries(TOOLS).filter(([name, { found }]) => names.includes(name) && !found());
  let missing = missingNow();
  const isRoot = process.getuid?.() === 0;
  if (missing.length > 0 && which('apt-get') && (isRoot || which('sudo'))) {
    const packages = missing.map(([, { apt }]) => apt);
    say(`Installing ${missing.map(([name]) => name).join(', ')}: apt-get install ${packages.join(' ')}`);
    for (const args of [
      ['update', '-qq'],
      ['install', '-y', '-qq', ...packages],
    ]) {
      run(isRoot ? 'env' : 'sudo', ['DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args], { stdout: 2 });
    }
    missing = missingNow();
  }
  if (missing.length > 0) {
    const advice = missing.map(
      ([name, { apt, elsewhere }]) => `  ${name}: apt-get install ${apt}; elsewhere, ${elsewhere}`,
    );
    stop(`Install these, then run the command again:\n${advice.join('\n')}`);
  }
}

/** @param {string} folder with a package-lock.json */
export function ensurePackages(folder = ROOT) {
  const stamp = join(folder, 'node_modules', '.lock-hash');
  const hash = createHash('sha256')
    .update(readFileSync(join(folder, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  // As a `prepare` script this runs straight after npm's own install, which must not be repeated under it.
  if (process.env.npm_lifecycle_event !== 'prepare' || !existsSync(join(folder, 'node_modules', 'vite'))) {
    say(`Installing the npm packages of ${join(folder, 'package.json')}`);
    run(
      'npm',
      [
        'ci',
        '--ignore-scripts',
        '--include=dev',
        '--no-audit',
        '--no-fund',
        '--no-dry-run',
        '--no-global',
        '--prefix',
        folder,
      ],
      { cwd: folder, stdout: 2 },
    );
  }
  writeFileSync(stamp, hash);
}
