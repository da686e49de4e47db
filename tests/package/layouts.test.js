// Seeded properties of every tabular layout: it reads back as what was written, and damage gives a clear error.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { core, read } from '../support.js';
import { edited, edits, expectValidOrClear } from './file-formats-support.js';
import { ods, xlsx, xlsxParts, zipped } from './workbooks.js';

const GOODS = ['Milk', 'Tea', 'Rye bread', 'Чай', 'Eggs', 'Jam', 'Figs', 'Oats', 'Salt'];
const all = (needs) => GOODS.filter((name) => needs.flat().includes(name));
const order = (index) => `T${100 + index}`;
const csv = (rows) => rows.map((cells) => `${cells.join(',')}\n`).join('');
const sum = (values) => values.reduce((total, value) => total + Number(value), 0);
const lines = (needs) => [
  ['order', 'product'],
  ...needs.flatMap((names, index) => names.map((name) => [order(index), name])),
];
const marks = (needs) => needs.map((names) => all(needs).map((name) => Number(names.includes(name))));

function pivot(needs) {
  const body = marks(needs).map((row, index) => row.map((mark, column) => (mark ? 2 + ((index + column) % 5) : '')));
  const rows = [...body, all(needs).map((_, column) => sum(body.map((row) => row[column])))];
  return csv([
    ['Row Labels', ...all(needs), 'Grand Total'],
    ...rows.map((row, index) => [index < body.length ? order(index) : 'Grand Total', ...row, sum(row)]),
  ]);
}

const LAYOUTS = {
  pivot,
  'as above': (needs) =>
    csv(lines(needs).map(([name, product], row, rows) => [name === rows[row - 1]?.[0] ? '' : name, product])),
  'numbered columns': (needs) =>
    csv([
      ['Order', ...GOODS.map((_, index) => `Product ${index + 1}`)],
      ...needs.map((names, index) => [order(index), ...GOODS.map((_, place) => names[place] ?? '')]),
    ]),
  'lists in cells': (needs) =>
    csv([['order', 'items'], ...needs.map((names, index) => [order(index), `"${names.join('; ')}"`])]),
  Markdown: (needs) =>
    lines(needs)
      .map((cells, row) => `| ${cells.join(' | ')} |\n${row === 0 ? '|---|---|\n' : ''}`)
      .join(''),
  arrows: (needs) =>
    lines(needs)
      .slice(1)
      .map(([name, product]) => `${product} -> ${name}\n`)
      .join(''),
  baskets: csv,
  xlsx: (needs) => xlsx(lines(needs)),
  ods: (needs) => ods(lines(needs)),
  'spaced marks': (needs) =>
    marks(needs)
      .map((row) => `${row.join(' ')}\n`)
      .join(''),
  'bracketed marks': (needs) => JSON.stringify(marks(needs)),
};

const days = fc
  .record({ seed: fc.nat(), orders: fc.integer({ min: 10, max: 30 }) })
  .map((recipe) =>
    core
      .generate({ ...recipe, family: 'sparse', trucks: GOODS.length })
      .outbound.map(({ needs }) => needs.map((truck) => GOODS[truck])),
  );

test.each(Object.entries(LAYOUTS))('%s reads back', async (layout, write) => {
  const property = fc.asyncProperty(days, async (needs) => {
    const { inbound, outbound } = await read(write(needs));
    const nameOf = (truck) => (layout.endsWith('marks') ? all(needs)[truck] : inbound[truck].name);
    expect(outbound.map((each) => each.needs.map(nameOf).sort())).toEqual(needs.map((names) => names.toSorted()));
    expect(inbound).toHaveLength(all(needs).length);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

const [day] = fc.sample(days, { seed: 1, numRuns: 1 }).map((needs) => needs.slice(0, 4));

test.each(Object.entries(LAYOUTS))('damage to %s', async (_layout, write) => {
  const property = fc.asyncProperty(edits, (list) => expectValidOrClear(() => read(edited(write(day), list))));
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test('damage to the XML within a workbook', async () => {
  const parts = xlsxParts(lines(day));
  const property = fc.asyncProperty(fc.constantFrom(...Object.keys(parts)), edits, (name, list) =>
    expectValidOrClear(() => read(zipped({ ...parts, [name]: edited(parts[name], list) }))),
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
