// Whatever the reader does to a table can be overruled, and an offer is exactly what its flags will do.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { readInstance } from '../../dist/index.js';
import { parseArguments } from '../../wasm/cli/arguments.ts';
import { hintFor, overrulingOf, READ_FLAGS, READ_SWITCHES, readOptions } from '../../wasm/cli/read-flags.ts';
import { STEPS } from '../../wasm/library/file-formats/options.ts';
import { crossdock, fixture, fixturePath, read } from '../support.js';
import { arcsOf, problemOf, typedOf } from './file-formats-support.js';
import { xlsx } from './workbooks.js';

const sizeOf = (instance) => [instance.inbound.length, instance.outbound.length, arcsOf(instance)];
const optionsOf = (flags) => readOptions(parseArguments(flags.split(' ').filter(Boolean), READ_FLAGS, READ_SWITCHES));
const offeredIn = (text) =>
  [...text.matchAll(/(?:work: |; )(--.*?) \(n = (\d+), m = (\d+)\)/g)].map(([, ...rest]) => rest);

const MISREAD = Papa.parse(fixture('misread/expected.csv').trim(), { header: true }).data;

test.each(MISREAD)('$file', async ({ file, outcome, trucks, orders, arcs }) => {
  const bytes = readFileSync(fixturePath(`misread/${file}`));
  const size = [trucks, orders, arcs].map(Number);
  const { instance, notes, cause } = await readInstance(bytes).catch((error) => error);
  if (instance) {
    expect([outcome === 'ask', sizeOf(instance)]).toEqual([false, size]);
    if (outcome === 'warn') expect(notes).not.toEqual([]);
    return;
  }
  expect(outcome).toMatch(/ask$/);
  const offered = await Promise.all(offeredIn(hintFor(cause)).map(([flags]) => read(bytes, optionsOf(flags))));
  if (outcome !== 'ask') expect(offered.map(sizeOf)).toContainEqual(size);
});

/** For each step: a file, what it gives with the step, and without. An object is the problem that stops the file. */
const BY_STEP = {
  totals: [',Milk,Tea,Total\nN,1,2,3\nS,,4,4', 'N: Milk, Tea\nS: Tea', 'N: Milk, Tea, Total\nS: Tea, Total'],
  'as-above': ['order,product\nN,Milk\n,Tea', 'N: Milk, Tea', { code: 'emptyCell', line: 3 }],
  'no-product': ['order,product,remark\nN,Milk,\nS,,soon', 'N: Milk', 'N: Milk\nS:'],
  'repeated-header': ['order,product\nN,Milk\norder,product', 'N: Milk', 'N: Milk\norder: product'],
  'same-heading': ['order,item,item\nN,Milk,Tea\nS,Tea,', 'N: Milk, Tea\nS: Tea', 'N: Milk\nS: Tea'],
  counts: ['order,items\nN,"2, Milk, 3, Tea"\nS,"1, Tea"', 'N: Milk, Tea\nS: Tea', 'N: 2, Milk, 3, Tea\nS: Tea, 1'],
  fillers: ['oats,figs\nfigs,None', 'B1: oats, figs\nB2: figs', 'B1: oats, figs\nB2: figs, None'],
  'same-number': ['order,product\nN,8\nS,8.0', 'N: 8\nS: 8', 'N: 8\nS: 8.0'],
  'equals-quotes': ['order,product\nN,="012"', 'N: 012', 'N: "=""012"""'],
  'whole-rows': ['"oats,figs"\n"figs,tea"', 'B1: oats, figs\nB2: figs, tea', 'B1: "oats,figs"\nB2: "figs,tea"'],
  quotes: ['order,product\nN,"Tea"', 'N: Tea', 'N: """Tea"""'],
  'bad-rows': ['order,product\nN,Milk\nPrinted today\nS,Tea', 'N: Milk\nS: Tea', { code: 'wrongWidth', line: 3 }],
  'any-mark': [',Milk,Tea\nN,x,1\nS,x,ja\nE,nein,x', 'N: Milk, Tea\nS: Milk, Tea\nE: Tea', { code: 'badMark' }],
};
const OFF_AT_FIRST = ['bad-rows', 'any-mark'];

describe.each(STEPS)('the step %s', (step) => {
  const [file, withIt, withoutIt] = BY_STEP[step];
  const text = `${file}\n`;
  const outcome = (flags) =>
    typedOf(text, optionsOf(flags)).then(
      (typed) => typed.trimEnd(),
      ({ cause }) => cause,
    );

  test('can be switched on and off', async () => {
    const form = step === 'any-mark' ? '--form matrix' : '';
    expect(await outcome(`${form} --with ${step}`)).toBe(withIt);
    const off = await outcome(`${form} --without ${step}`);
    expect(off).toEqual(typeof withoutIt === 'string' ? withoutIt : expect.objectContaining(withoutIt));
  });

  if (OFF_AT_FIRST.includes(step)) return;
  test('is taken unasked', async () => expect(await outcome('')).toBe(withIt));
  if (step === 'quotes') return;
  test('has a note that says how to switch it off', async () => {
    expect((await readInstance(text)).notes.map(overrulingOf)).toContain(` To switch that off: --without ${step}.`);
  });
});

test.each([
  ['sizes in brackets', 'order,items\nN,"Bolt (8), Bolt (10)"', '--without counts', 'N: "Bolt (8)", "Bolt (10)"'],
  [
    'one code on all its rows',
    'order,dish,UPC\nN,Milk,X\nN,Tea,X\nS,Tea,X',
    '--truck-column 2',
    'N: Milk, Tea\nS: Tea',
  ],
  ['an empty column of codes', 'order,dish,UPC\nN,Milk,\nN,Tea,\nS,Tea,', '--truck-column 2', 'N: Milk, Tea\nS: Tea'],
  ['a footer', 'order,product\nN,Milk\nPrinted today\nS,Tea', '--with bad-rows', 'N: Milk\nS: Tea'],
  ['a time with no product', 'order,product,unload time\nN,Milk,\nS,,3', '--with bad-rows', 'N: Milk'],
  ['marks of its own', ',Milk,Tea,Jam\nN,●,●,●\nS,●,,●', '--with any-mark', 'N: Milk, Tea, Jam\nS: Milk, Jam'],
  ['lone crosses', ',Milk,Tea\nN,✗,✗\nS,,✗', '--with any-mark', 'N: Milk, Tea\nS: Tea'],
  ['an order on two rows of a matrix', ',Milk,Tea\nN,1,0\nN,0,1', '--with same-heading', 'N: Milk, Tea'],
  ['a stray quote', 'order,product\nN,"24 wide', '--without quotes', 'N: """24 wide"'],
  ['sizes on lines of their own', '3\n3\n1 1 0\n0 1 1\n0 0 1', '--skip-lines 2', '# 3\nB1: A1, A2\nB2: A2, A3\nB3: A3'],
  ['a row that adds up', ',Milk,Tea\nN,2,0\nS,3,1\nE,5,1', '--without totals', 'N: Milk\nS: Milk, Tea\nE: Milk, Tea'],
  ['quantities after colons', 'order,items\nN,A:2|B:1\nS,A:3', '--with counts', 'N: A, B\nS: A'],
  [
    'one unknown heading',
    'Shop,Goods,Goods\nN,Milk,Tea\nS,Tea,Milk',
    '--product-columns 2,3',
    'N: Milk, Tea\nS: Milk, Tea',
  ],
])('a table with %s is offered a way on', async (_kind, file, flag, typed) => {
  const [flags] = offeredIn(hintFor(await problemOf(`${file}\n`))).find(([each]) => each.includes(flag));
  expect(await typedOf(`${file}\n`, optionsOf(flags))).toBe(`${typed}\n`);
});

test.each([
  ['quantities between spaces', 'order,items\nN,AB12C 2 DE34F 5\nS,DE34F 1', '', 'N: AB12C, DE34F\nS: DE34F'],
  ['quantities between cells', 'order,items\nN,Milk,2,Tea,5\nS,Tea,1', '', 'N: Milk, Tea\nS: Tea'],
  ['a repeated heading over a short row', 'order,item,item\nN,Milk,Tea\nS,Jam', '', 'N: Milk, Tea\nS: Jam'],
  ['a header of two rows', 'Pedido,,Artículo\nNúmero,Fecha,Código\nN,3 May,Milk', '', 'N: Milk'],
  ['units under the header', 'order,product,assembly time\n,,min\nN,Milk,4', '', 'N (4): Milk'],
  ['a time on the order’s own row', 'order,product,assembly time,note\nN,,4,urgent\nN,Milk,,', '', 'N (4): Milk'],
  ['a code and a name under one heading', 'order,product,product\nN,7,Milk\nS,7,Milk', '', 'N: 7\nS: 7'],
  ['a product called Total', ',Milk,Total\nN,1,0\nS,0,1', '', 'N: Milk\nS: Total'],
  ['placeholders beside codes', 'order,SKU,EAN\nN,-,17\nS,-,18', '', 'N: 17\nS: 18'],
  ['headings that are numbers', ',0,1\n0,N,Milk\n1,S,Tea', '--order-column 0 --truck-column 1', 'N: Milk\nS: Tea'],
  [
    'pointing past them',
    ',2,1\n0,N,Milk\n1,S,Tea',
    '--header-rows 1 --order-column 3 --truck-column 2',
    'Milk: N\nTea: S',
  ],
  [
    'no column of orders',
    'Main,Day,Side\nRice,Mon,Tea',
    '--header-rows 1 --order-column none --product-columns 1,3',
    'B1: Rice, Tea',
  ],
  [
    'a matrix with its names inside',
    'Milk,Shop,Tea\n1,7,0\n0,8,1',
    '--form matrix --header-rows 1 --order-column Shop',
    '7: Milk\n8: Tea',
  ],
])('%s', async (_kind, file, flags, typed) => {
  expect(await typedOf(`${file}\n`, optionsOf(flags))).toBe(`${typed}\n`);
});

const cell = fc.oneof(
  fc.integer({ min: 0, max: 5 }).map(String),
  fc.constantFrom(
    '',
    'x',
    'Milk',
    'Tea',
    'Rye bread',
    'A1',
    'A2',
    '2.0',
    'NA',
    'Total',
    'order',
    'item',
    '08:10',
    'Poco X3',
  ),
);

test('each offer gives what it says, as options and as flags', async () => {
  const tables = fc
    .integer({ min: 1, max: 5 })
    .chain((width) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width + 1 }), { minLength: 1, maxLength: 8 }),
    );
  const given = fc.constantFrom('', '', '--swap', '--skip-lines 1', '--without totals', '--delimiter space');
  let count = 0;
  const property = fc.asyncProperty(
    tables,
    fc.constantFrom(',', ';', ' ', 'xlsx'),
    given,
    async (rows, kind, flags) => {
      const input = kind === 'xlsx' ? xlsx(rows) : rows.map((cells) => `${cells.join(kind)}\n`).join('');
      const { cause = {} } = await readInstance(input, optionsOf(flags)).catch((error) => error);
      const printed = offeredIn(hintFor(cause));
      expect(printed).toHaveLength(cause.offers?.length ?? 0);
      for (const [place, [offeredFlags, n, m]] of printed.entries()) {
        const { options, trucks, orders, arcs } = cause.offers[place];
        const instance = await read(input, options);
        expect([sizeOf(instance), +n, +m]).toEqual([[trucks, orders, arcs], trucks, orders]);
        expect(await read(input, optionsOf(offeredFlags))).toEqual(instance);
        count++;
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(count).toBeGreaterThan(500);
});

test('pointing at the header and the columns is enough, whatever else a table holds', async () => {
  const junk = fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 3 });
  const record = fc.array(cell, { minLength: 4, maxLength: 4 });
  const lines = fc.array(fc.tuple(fc.nat(3), fc.nat(3), record), { minLength: 1, maxLength: 8 });
  const places = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2, maxLength: 2 });
  const property = fc.asyncProperty(
    junk,
    fc.array(record, { maxLength: 2 }),
    lines,
    places,
    async (above, header, body, [order, truck]) => {
      const headings = header.map((cells) => cells.with(order, 'Whom'));
      const data = body.map(([name, product, cells]) => cells.with(order, `N${name}`).with(truck, `${product}`));
      const text = [...above, ...headings, ...data].map((cells) => `${cells.join()}\n`).join('');
      const columns = { order: order + 1, truck: truck + 1 };
      const options = { delimiter: ',', skipLines: above.length, headerRows: header.length, columns };
      const { inbound, outbound } = await read(text, options);
      const arcs = outbound.flatMap(({ name, needs }) => needs.map((each) => `${name} ${inbound[each].name}`));
      expect(new Set(arcs)).toEqual(new Set(body.map(([name, product]) => `N${name} ${product}`)));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('the command line prints a note’s flag, and refuses a step or a column that cannot be', () => {
  const run = (flags) => crossdock(['convert', '-', ...flags.split(' ')], `${BY_STEP.totals[0]}\n`);
  expect(run('--to typed').stderr).toContain('Totals left out: “Total”. To switch that off: --without totals.');
  for (const [flags, message] of [
    ['--without sums', 'A step cannot be “sums”'],
    ['--with totals --without totals', 'both'],
    ['--product-columns 3-2', 'as in 2,5-7'],
  ])
    expect(run(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
