// The project as others install it, outside the checkout.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { GENERATOR } from '../../tools/cmake.js';
import { fixturePath, inScratchFolder, ROOT, VERSION } from '../support.js';
import { whileServing } from './serving.js';

const run = async (command, args, options) => (await promisify(execFile)(command, args, options)).stdout;

const PROGRAM = `import { loadCore, readInstance, type Solution } from 'crossdock';
const { instance } = await readInstance('B1: A1\\nB2: A1');
const solution: Solution = (await loadCore()).solve(instance, { algorithm: 'pd2' });
console.log(solution.makespan);
// @ts-expect-error: fails only if the types are really there
export const wrong: string = solution.makespan;
`;

test('the tarball gives the command and a typed import, with no toolchain', () =>
  inScratchFolder(async (folder) => {
    // Packing in the checkout would rebuild dist/ under the other tests.
    const copy = join(folder, 'copy');
    for (const name of ['dist', 'docs', 'README.md', 'LICENSE'])
      cpSync(join(ROOT, name), join(copy, name), { recursive: true });
    const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    writeFileSync(
      join(copy, 'package.json'),
      JSON.stringify({ ...manifest, scripts: { ...manifest.scripts, prepare: '' } }),
    );
    const tarball = (await run('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: copy })).trim();

    const cwd = join(folder, 'app');
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{"type": "module"}');
    await run('npm', ['install', '--offline', '--prefix', cwd, join(folder, tarball)], { cwd });
    const onlyNode = join(folder, 'bin');
    mkdirSync(onlyNode);
    symlinkSync(process.execPath, join(onlyNode, 'node'));
    const command = join(cwd, 'node_modules', '.bin', 'crossdock');
    expect(await run(command, ['solve', fixturePath('order-lines.xlsx')], { env: { PATH: onlyNode } })).toContain(
      'makespan 26, proved optimal',
    );
    await whileServing(command, async (address) =>
      expect(await (await fetch(address)).text()).toContain('<title>Crossdock Lab'),
    );

    writeFileSync(join(cwd, 'program.ts'), PROGRAM);
    await run(
      join(ROOT, 'node_modules', '.bin', 'tsc'),
      ['--strict', '--module', 'nodenext', '--target', 'es2022', 'program.ts'],
      { cwd },
    );
    expect(await run(process.execPath, ['program.js'], { cwd })).toBe('3\n');
    const notices = readFileSync(join(cwd, 'node_modules', 'crossdock', 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of ['preact', 'papaparse', 'fflate', 'saxen', 'comlink', 'Emscripten'])
      expect(notices).toContain(name);
  }));

test('the manual’s command installs from git where npm refuses git by default, as npm 12 does', () =>
  inScratchFolder(async (folder) => {
    const [source, cwd] = ['source', 'app'].map((name) => join(folder, name));
    for (const made of [source, cwd]) mkdirSync(made);
    // It stands in for the checkout, which `prepare` would take a minute to build again.
    const scripts = { prepare: "node --eval \"fs.writeFileSync('built.txt', 'built')\"" };
    writeFileSync(join(source, 'package.json'), JSON.stringify({ name: 'crossdock', version: '1.0.0', scripts }));
    writeFileSync(join(cwd, 'package.json'), '{}');
    for (const words of ['init', 'add .', '-c user.name=test -c user.email=test@example.org commit --message first'])
      await run('git', words.split(' '), { cwd: source });

    const [, command] = /`npm (install [^`]*git\+file[^`]*)`/.exec(
      readFileSync(join(ROOT, 'docs', 'guides', 'programming.md'), 'utf8'),
    );
    await run('npm', [...command.replace('/path/to/checkout', source).split(' '), '--offline', '--prefix', cwd], {
      cwd,
      env: { ...process.env, npm_config_allow_git: 'none' },
    });
    expect(readFileSync(join(cwd, 'node_modules', 'crossdock', 'built.txt'), 'utf8')).toBe('built');
  }));

async function configureConsumer(folder, setting) {
  const build = join(folder, 'build');
  await run('cmake', [
    '-S',
    join(ROOT, 'tests', 'consumer'),
    '-B',
    build,
    setting,
    '-DCMAKE_DISABLE_FIND_PACKAGE_Catch2=ON',
    ...GENERATOR,
  ]);
  return build;
}

test('a C++ project can use the core through find_package', () =>
  inScratchFolder(async (folder) => {
    await run('cmake', ['--install', join(ROOT, 'build', 'native'), '--prefix', join(folder, 'prefix')]);
    const build = await configureConsumer(folder, `-DCMAKE_PREFIX_PATH=${join(folder, 'prefix')}`);
    await run('cmake', ['--build', build]);
    expect(await run(join(build, 'consumer'))).toBe('16 12\n');
    const versionFile = join(ROOT, 'build', 'native', 'crossdock-config-version.cmake');
    expect(readFileSync(versionFile, 'utf8')).toContain(`set(PACKAGE_VERSION "${VERSION}")`);
  }));

// `npm run sanitize` builds that project and runs it.
test('a C++ project that takes the core through FetchContent needs no Catch2, and gets none of its tests', () =>
  inScratchFolder(async (folder) => {
    const build = await configureConsumer(folder, `-DCROSSDOCK_SOURCE=${ROOT}`);
    const targets = await run('cmake', ['--build', build, '--target', 'help']);
    expect(targets).toContain('crossdock_core');
    expect(targets).not.toContain('core_tests');
  }));
