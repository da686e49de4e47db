import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeLink, DEFAULT_COMPARISON, encodeLink, writeInstance } from '../../dist/index.js';
import {
  CLI,
  core,
  crossdock,
  fixture,
  fixturePath,
  inScratchFolder,
  PAGE,
  PAGE_FILE,
  read,
  VERSION,
  worked,
} from '../support.js';
import { whileServing } from './serving.js';

const workedText = writeInstance(worked, 'typed');
const reports = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('solve --json prints the operations in the instance’s own order', () => {
  const [report] = reports(crossdock(['solve', '-', '--json', '--algorithm', 'pd2'], workedText));
  expect(Object.keys(report)).toEqual([
    'input',
    'algorithm',
    'makespan',
    'lowerBound',
    'optimal',
    'seconds',
    'inbound',
    'outbound',
  ]);
  expect(report).toMatchObject({ input: '-', algorithm: 'pd2', makespan: 8, lowerBound: 8, optimal: true });
  expect(report.inbound[0]).toEqual({ name: 'A1', start: 3, duration: 1 });
  expect(report.outbound.map(({ start }) => start)).toEqual([0, 6, 7, 2, 3, 4, 1]);
});

test('exact is the default, and "optimal" needs a proof', () => {
  const tight = crossdock(['generate', '--family', 'tight', '--k', '4']).stdout;
  expect(crossdock(['solve', '-'], tight).stdout).toContain('Exact solver: makespan 12, proved optimal');
  expect(reports(crossdock(['solve', '-', '--json', '--algorithm', 'greedy'], tight))[0]).toMatchObject({
    makespan: 16,
    lowerBound: 12,
    optimal: false,
  });
  const hard = crossdock([
    'generate',
    '--family',
    'tenth',
    '--trucks',
    '200',
    '--orders',
    '200',
    '--to',
    'benchmark',
  ]).stdout;
  expect(reports(crossdock(['solve', '-', '--json', '--time-limit', '0.2'], hard))[0].optimal).toBe(false);
});

test('a bad input gets one message, and the others are still solved', () =>
  inScratchFolder((folder) => {
    const bad = join(folder, 'bad.txt');
    writeFileSync(bad, 'B1: A1\nB2: A2 (2.5)\n');
    const result = crossdock(['solve', fixturePath('matrix.csv'), bad, fixturePath('instance.json'), '--json']);
    expect(result.status).toBe(2);
    expect(reports(result).map(({ makespan }) => makespan)).toEqual([8, 26]);
    expect(result.stderr).toMatch(
      /^crossdock: .*bad\.txt: line 2: The duration 2\.5 is not a whole number\. Multiply all durations by 10\b.*\n$/,
    );
  }));

test.each([
  [['solve', 'absent.txt'], 'absent.txt: There is no such file'],
  [['solve', '.'], 'This is a folder'],
  [['solve'], 'at least one input'],
  [['solve', '-', '--algorithm', 'best'], '--algorithm takes one of greedy, pd2, '],
  [['solve', '-', '--time-limit', 'soon'], '--time-limit takes a number'],
  [['solve', '-', '--fast'], "Unknown option '--fast'"],
  [['solve', '-', '--svg', 'absent/chart.svg'], 'absent/chart.svg: There is no such file or folder'],
  [['solve', 'https://example.org/#v1-AAAAAAAAAAAAAAAA'], 'damaged or cut short'],
  [['link', '-', '--base', 'lab'], '--base takes a whole address'],
  [['generate', '--family', 'd2', '--orders', '1'], 'orders must be from 2'],
  [['experiment', '--family', 'half', '--sweep', 'density'], 'has no density'],
  [['serve', '--port', '70000'], '--port must be from 0'],
  [['frobnicate'], 'There is no command'],
])('%j is refused', (args, message) => {
  const { status, stderr } = crossdock(args, workedText);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test('solve writes charts and a table', () =>
  inScratchFolder((folder) => {
    const [svg, tikz, csv] = ['a.svg', 'a.tex', 'a.csv'].map((name) => join(folder, name));
    crossdock(['solve', fixturePath('typed.txt'), '--svg', svg, '--tikz', tikz, '--csv', csv]);
    expect(readFileSync(svg, 'utf8')).toContain('data-name="Harbour"');
    expect(readFileSync(tikz, 'utf8')).toContain('{Monday}');
    expect(readFileSync(csv, 'utf8').trim().split('\n')).toHaveLength(15);
  }));

test('a link is short, points at the built page, and is an input itself', () => {
  const link = crossdock(['link', '-'], `# The paper’s worked example\n${workedText}`).stdout.trim();
  expect(link.startsWith(`${PAGE}#v1-`)).toBe(true);
  expect(link.split('#')[1].length).toBeLessThan(100);
  expect(reports(crossdock(['solve', link, '--json']))[0].makespan).toBe(8);
  expect(reports(crossdock(['solve', '-', '--json'], link))[0].makespan).toBe(8);
  expect(crossdock(['link', link, '--base', 'https://example.org/lab/#old']).stdout).toBe(
    `https://example.org/lab/#${link.split('#')[1]}\n`,
  );
});

test('a link opens with its sentence’s punctuation stuck to it, and a cut one still does not', () => {
  const link = crossdock(['link', '-', '--base', 'https://example.org/'], workedText).stdout.trim();
  const fragment = link.split('#')[1];
  const whole = ['.', ')', '»', ',', ').', '?!', '…', '_', '%C2%BB', '%22.'].map((marks) => link + marks);
  const inputs = [...whole, `(${link})`, `«${link}»,`, `« ${link} »`, `<${link}>`, `${fragment}.`, `"${fragment}"`];
  expect(reports(crossdock(['solve', ...inputs, '--json'])).map(({ makespan }) => makespan)).toEqual(
    inputs.map(() => 8),
  );
  expect(reports(crossdock(['solve', '-', '--json'], `${link}.\n`))[0].makespan).toBe(8);
  for (const bad of [`${link.slice(0, -1)}.`, `${link.slice(0, -9)}…`, `${link}a`, `${link},${link}`, `${link}%C2`])
    expect(() => decodeLink(bad)).toThrow('damaged or cut short');
});

test.skipIf(!existsSync('/dev/full'))('a full disk gives one line, whether it takes nothing or only a part', () =>
  inScratchFolder((folder) => {
    const inShell = (script) =>
      spawnSync('sh', ['-c', script, process.execPath, CLI], { cwd: folder, encoding: 'utf8' });
    for (const command of ['generate', '--help', 'experiment --samples 1']) {
      expect(inShell(`"$0" "$1" ${command} > /dev/full`)).toMatchObject({
        status: 2,
        stderr: 'crossdock: standard output: The disk is full.\n',
      });
    }
    expect(inShell('ulimit -f 1; "$0" "$1" generate --trucks 99 > cut.json')).toMatchObject({
      status: 2,
      stderr: 'crossdock: standard output: The file is larger than the system allows.\n',
    });
    expect(inShell('"$0" "$1" solve absent.txt 2> /dev/full').status).toBe(2);
    expect(inShell('"$0" "$1" generate --trucks 900 --orders 900 | head -c 1')).toMatchObject({
      stdout: '{',
      stderr: '',
    });
  }),
);

test('flags correct how a table is read', async () => {
  const text = fixture('order-lines.csv').replace(/.*/, 'Shop,Goods,In,Out');
  expect(crossdock(['convert', '-'], text).stderr).toContain('--order-column');
  const { stdout, stderr } = crossdock(
    ['convert', '-', '--order-column', 'Shop', '--truck-column', '2', '--unload-column', 'In', '--swap'],
    text,
  );
  expect((await read(stdout)).outbound[0]).toEqual({ name: 'Apples', duration: 3, needs: [0, 1] });
  expect(stderr).toContain('Columns ignored: “Out”');
});

test('generate and experiment give what the library gives', async () => {
  const size = ['--trucks', '9', '--orders', '8', '--seed', '5'];
  const recipe = { trucks: 9, orders: 8, seed: 5 };
  expect(await read(crossdock(['generate', '--family', 'sparse', '--durations', 'long', ...size]).stdout)).toEqual(
    core.generate({ family: 'sparse', durations: 'long', ...recipe }),
  );
  const [{ points }] = reports(crossdock(['experiment', '--json', '--values', '0.2,0.4', '--samples', '3', ...size]));
  expect(points[1].trials[2]).toEqual(core.trial({ ...DEFAULT_COMPARISON, ...recipe }, 0.4, 2));
  const links = crossdock(['generate', '--exercises', 'd2', '--count', '3', ...size])
    .stdout.trim()
    .split('\n');
  expect(links.map((link) => decodeLink(link).instance)).toEqual(
    core.searchExercises({ kind: 'd2', count: 3, ...recipe }).advance(1e6).instances,
  );
  expect(crossdock(['generate', '--exercises', 'greedyNotOptimal', '--trucks', '2', '--orders', '2'])).toMatchObject({
    status: 1,
    stdout: '',
  });
});

test('serve gives the page on loopback, and nothing else', () =>
  whileServing(CLI, async (address) => {
    expect(await (await fetch(address)).text()).toBe(readFileSync(PAGE_FILE, 'utf8'));
    expect((await fetch(`${address}cli.js`)).status).toBe(404);
    expect(crossdock(['serve', '--port', new URL(address).port]).stderr).toContain('is in use');
  }));

const aLink = encodeLink(worked);

test.each([
  ['generate --exercises d2 --durations long --family sparse --to typed', '--family, --durations, --to'],
  ['generate --count 3 --base https://example.org/', '--count, --base'],
  ['generate --family tight --seed 4 --trucks 5', '--trucks, --seed'],
  ['generate --family sparse --density 0.5 --k 3', '--density, --k'],
  ['generate --family cota --s 4', '--s'],
  ['experiment --samples 1 --density 0.5', '--density'],
  ['experiment --samples 1 --family sparse --orders 9', '--orders'],
  ['experiment --samples 1 --family sparse --density 0.5', '--density'],
  ['solve typed.txt --algorithm pd2 --time-limit 5 --seed 2', '--time-limit, --seed'],
  ['solve order-lines.csv --sheet Orders --skip-hidden', '--sheet, --skip-hidden'],
  ['convert order-lines.xlsx --encoding utf-8', '--encoding'],
  ['convert matrix.csv --form matrix --order-column 1 --split comma', '--split, --order-column'],
  ['link instance.json --form json --delimiter comma', '--delimiter'],
  [`solve ${aLink} --unload-time 5 --form json --swap --doors 2`, '--form, --unload-time, --swap'],
])('%s works, and says which flags did nothing', (command, flags) => {
  const { status, stderr } = crossdock(
    command.split(' ').map((word) => (/^[\w-]+\.[a-z]+$/.test(word) ? fixturePath(word) : word)),
  );
  expect(stderr).toMatch(new RegExp(`^crossdock: ${flags} (has|have) no effect `));
  expect(status).toBe(0);
});

test('flags that all apply get no warning, and a repeated one does', () => {
  expect(crossdock(['solve', aLink, '--doors', '2', '--seed', '3']).stderr).toBe('');
  expect(crossdock(['generate', '--density', '0.5', '--durations', 'long']).stderr).toBe('');
  expect(crossdock(['generate', '--seed', '1', '--seed', '2']).stderr).toContain('only the last counts');
});

test('--version prints the package’s version', () => {
  expect(crossdock(['--version']).stdout).toBe(`${VERSION}\n`);
});
