// What the npm scripts do. Each task first installs what it is missing.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { faultOfBuild } from './check-build.js';
import { buildCpp } from './cmake.js';
import { ALL_TOOLS, ensurePackages, ensureTools, FOR_BUILD, FOR_NATIVE } from './setup.js';
import { ROOT, run, runPackage, say, stop } from './shell.js';
import { test } from './test.js';
import { unlessUpToDate } from './up-to-date.js';

const [task = '', ...rest] = process.argv.slice(2);

/** @param {string[]} moreTools */
function buildModule(moreTools = []) {
  ensureTools([...FOR_BUILD, ...moreTools]);
  ensurePackages();
  buildCpp('wasm');
}

/** @param {string[]} moreTools */
async function build(moreTools = []) {
  buildModule(moreTools);
  await unlessUpToDate(async () => {
    const { bundle } = await import('./bundle.js');
    await bundle();
    const fault = faultOfBuild(join(ROOT, 'dist'));
    if (fault !== undefined) stop(fault);
  });
}

/** @type {Record<string, () => void | Promise<void>>} */
const TASKS = {
  build,
  /** All that the checks need, so that they can then run side by side. */
  install() {
    ensureTools(ALL_TOOLS);
    ensurePackages();
  },
  async start() {
    await build();
    run(process.execPath, ['dist/cli.js', 'serve', ...rest]);
  },
  async dev() {
    const { port } = parseArgs({ args: rest, options: { port: { type: 'string' } } }).values;
    buildModule();
    const { serveSources } = await import('./dev.js');
    await serveSources(port === undefined ? undefined : Number(port));
  },
  test: () => test(rest, build),
  async webkit() {
    await build(['WebKitWebDriver', 'Xvfb', 'xauth']);
    say('WebKit smoke test');
    runPackage('vitest', ['run', '--config', 'tests/vitest.config.js', 'tests/webkit']);
  },
  sanitize() {
    ensureTools(FOR_NATIVE);
    const folder = buildCpp('sanitized', ['core_tests', 'consumer']);
    say('A project that takes the core through FetchContent, and Catch2 (sanitized)');
    const printed = run(join(folder, 'consumer'), [], { stdout: 'pipe' }).trim();
    if (printed !== '16 12') stop(`The project printed “${printed}” for the makespans 16 and 12.`);
    run(join(folder, '_deps', 'crossdock-build', 'core_tests'), []);
  },
  async lint() {
    ensureTools([...FOR_BUILD, ...FOR_NATIVE, 'clang-format', 'clang-tidy']);
    ensurePackages();
    const { lint } = await import('./lint.js');
    await lint();
  },
  async bindings() {
    ensureTools(FOR_NATIVE);
    ensurePackages();
    buildCpp('native', ['declare_bindings']);
    const { BINDINGS_FILE, declaredBindings } = await import('./bindings.js');
    writeFileSync(BINDINGS_FILE, await declaredBindings());
  },
  async pictures() {
    await build(['Chromium']);
    const library = await import(pathToFileURL(join(ROOT, 'dist', 'index.js')).href);
    const folder = join(ROOT, 'docs', 'pictures');
    await (await import('./pictures/figures.js')).drawFigures(library, folder);
    await (await import('./pictures/screens.js')).takeScreens(library, folder);
  },
  async bench() {
    await build([...FOR_NATIVE, 'Chromium']);
    buildCpp('native', ['native_reference']);
    ensurePackages(join(ROOT, 'tests', 'bench'));
    run(process.execPath, ['--expose-gc', 'tests/bench/main.js', ...rest]);
  },
};

await (TASKS[task] ?? stop(`There is no task “${task}”. The tasks are ${Object.keys(TASKS).join(', ')}.`))();
