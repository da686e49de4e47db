// What planners and students bring: each file is read rightly, or asked about, and never guessed at.
import { expect, test } from 'vitest';
import { readInstance } from '../../dist/index.js';
import { crossdock, read } from '../support.js';
import { arcsOf, problemOf, typedOf } from './file-formats-support.js';

const NAMED = 'North: Milk, Tea\nSouth: Tea\n';
const UNNAMED = 'B1: A1, A2\nB2: A2, A3\n';
const WIDE = 'North: oats, figs\nSouth: figs, tea, rice\nEast: rice\n';
const lines = (header, row = (order, product) => `${order},${product}`) =>
  [header, row('North', 'Milk', 1), row('North', 'Tea', 2), row('South', 'Tea', 1)].join('\n');

test.each([
  [
    'a pivot table',
    'Sum of Qty,Column Labels,,\nRow Labels,Milk,Tea,Grand Total\nNorth,12,4,16\nSouth,,6,6\nGrand Total,12,10,22',
    NAMED,
    'leftOutTotals',
  ],
  [
    'a Russian pivot table',
    'Склад;(Все)\n\nСумма по полю Шт;Названия столбцов\nНазвания строк;Milk;Tea;(пусто);Общий итог\nNorth;1,5;4;;5,5\nSouth;;6;;6\n(пусто);;;;\nОбщий итог;1,5;10;;11,5',
    NAMED,
    'leftOutTotals',
  ],
  [
    'totals in another language',
    ',Milk,Tea,Yhteensä\nNorth,2,4,6\nSouth,0,6,6\nYhteensä,2,10,12',
    NAMED,
    'leftOutTotals',
  ],
  ['totals of marks', 'Order,Milk,Tea,Total\nNorth,x,x,2\nSouth,,x,1\nTotal,1,2,3', NAMED, 'leftOutTotals'],
  ['quantities', 'Shop,Milk,Tea\nNorth,12,24\nSouth,0,3', NAMED, 'quantitiesAsArcs'],
  [
    'lines with subtotals',
    'Order,Product,Qty\nNorth,Milk,1\n,Tea,2\nNorth Total,,3\nSouth,Tea,1\nGrand Total,,4',
    NAMED,
    'asAbove',
  ],
  [
    'an order above its lines',
    'Заказ покупателя;Номенклатура;Количество\nNorth;;3\n;Milk;1\n;Tea;2\nSouth;;1\n;Tea;1\nИтого;;4',
    NAMED,
    'asAbove',
  ],
  [
    'numbered product columns',
    'Customer,Date,Item 1,Item 2,Item 3\nNorth,5.1.26,oats,figs,\nSouth,5.1.26,figs,tea,rice\nEast,6.1.26,rice,,',
    WIDE,
    'ignoredColumns',
  ],
  ['products past the header', 'order,items,,\nNorth,oats,figs,\nSouth,figs,tea,rice\nEast,rice,,', WIDE],
  [
    'codes before baskets',
    'T1,oats,figs\nT2,figs,tea,rice\nT3,rice',
    'T1: oats, figs\nT2: figs, tea, rice\nT3: rice\n',
    'firstColumnNames',
  ],
  ['padded numbers before codes', '09,A1,A2\n10,A2\n11,A3,A1', '09: A1, A2\n10: A2\n11: A1, A3\n', 'firstColumnNames'],
  ['a count before numbered columns', 'Item(s),Item 1,Item 2\n2,oats,figs\n1,figs,', 'B1: oats, figs\nB2: figs\n'],
  ['a program’s numbered columns', 'V1,V2\noats,figs\nfigs,', 'B1: oats, figs\nB2: figs\n', 'assumedHeader'],
  [
    'products called Item 1',
    'Item 1,Item 2\nItem 2,Item 3\nItem 3',
    'B1: Item 1, Item 2\nB2: Item 2, Item 3\nB3: Item 3\n',
  ],
  ['rows padded with NA', 'V1,V2\noats,figs\nfigs,NA', 'B1: oats, figs\nB2: figs\n', 'fillers'],
  ['a pivot from pandas', 'product,Milk,Tea\norder,,\nNorth,6.0,2.0\nSouth,0.0,3.0', NAMED],
  ['lists in cells', 'order,product\nNorth,"Milk, Tea"\nSouth,Tea', NAMED, 'splitCells'],
  ['lists on several lines', 'order,items\nNorth,"Milk\nTea"\nSouth,Tea', NAMED, 'splitCells'],
  ['a program’s lists', `order,product\nNorth,"['Milk', 'Tea']"\nSouth,['Tea']`, NAMED, 'splitCells'],
  [
    'commas in names',
    'order,product\nN,"Milk, whole"\nS,"Milk, low"',
    'N: "Milk, whole"\nS: "Milk, low"\n',
    'listInCell',
  ],
  ['whole rows in quotes', lines('"order,product"', (order, product) => `"${order},${product}"`), NAMED, 'splitCells'],
  [
    'line numbers beside materials',
    lines('Sales Document,Item,Material', (order, product, line) => `${order},0000${line}0,${product}`),
    NAMED,
    'passedLineNumbers',
  ],
  [
    'a shop’s export with SKUs missing',
    lines('Name,Lineitem name,Lineitem sku', (order, product, line) => `${order},${product},${line > 1 ? 'T' : ''}`),
    NAMED,
  ],
  ...[
    'InvoiceNo,StockCode',
    'SalesOrderID,ProductID',
    'PO Number,Part Number',
    'Transaction,Item',
    'Name,Lineitem sku',
    'Заказ покупателя,Материал',
    'Номер чека,Штрихкод',
    'Nº de pedido,Código del artículo',
    'id_pedido,Produto',
    'BestellID,ProduktID',
    'Auftrags-Nr.,Artikelbezeichnung',
    'Номер заявки,ИД товара',
    'Order Reference,Order Lines/Product',
    'name,order_line/product_id/name',
    'PARENT_ITEM,CHILD_ITEM',
    'Product,Component',
  ].map((header) => [header, lines(header), NAMED]),
  ['a child before its parent', lines('Component,Assembly', (order, product) => `${product},${order}`), NAMED],
  ['bars', lines('order|product', (...cells) => cells.slice(0, 2).join('|')), NAMED],
  ['Markdown', '| **Order** | Product |\n|:--|--:|\n| North | Milk |\n| North | Tea |\n| South | Tea |', NAMED],
  [
    'a database’s table',
    '+-------+------+-----+\n|       | Milk | Tea |\n+-------+------+-----+\n| North | 1 | 1 |\n| South |  | 1 |\n+--+--+--+',
    NAMED,
  ],
  ['columns lined up', 'order   product\nNorth   Rye bread\nSouth   Tea', 'North: Rye bread\nSouth: Tea\n'],
  ['a printed data frame', '       Milk  Tea\nNorth     1    1\nSouth     0    1', NAMED],
  ...[
    '1 1 0\n0 1 1',
    '[[1 1 0]\n [0 1 1]]',
    'array([[1., 1.,\n 0.],\n [0., 1., 1.]])',
    '[[1,1,0],[0,1,1]]',
    'A = [1 1 0; 0 1 1];',
    '[1 1 0\n0 1 1]',
    '{{1,1,0},{0,1,1}}',
    '(1 1 0)\n(0 1 1)',
    '$$\\begin{pmatrix}1&1&0\\\\0&1&1\\end{pmatrix}$$',
    '     [,1] [,2] [,3]\n[1,]    1    1    0\n[2,]    0    1    1',
  ].map((text) => [text, text, UNNAMED]),
  ...['A1 -> B1\nA2 -> B1\nA2 -> B2\nA3 -> B2', 'A1 → B1, A2 → B1; A2→B2, A3→B2.', 'A1, A2 --> B1\nB2 <- A2, A3'].map(
    (text) => [text, text, UNNAMED],
  ),
  [
    'a quoted word',
    'order,product\nN,"Alpine" milk\nN,"Big, red" apple',
    'N: """Alpine"" milk", """Big, red"" apple"\n',
  ],
  ['invisible characters', `${lines('order,product')}\u200B\n\u200B\n\uFEFForder,product`, NAMED],
  ['numbers for names in typed text', '10:11, 12\n11:12', '10: 11, 12\n11: 12\n'],
  ['numbers that look like times', '01:27\n02:29, 19\n03:24, 18, 19', '01: 27\n02: 29, 19\n03: 19, 24, 18\n'],
  ['a saved row index', lines(',Order,SKU', (order, product, line) => `${line},${order},${product}`), NAMED],
  ['spaces between numbered products', '3 8 15 21 40\n8 21\n3 15', 'B1: 3, 8, 15, 21, 40\nB2: 8, 21\nB3: 3, 15\n'],
  ...[
    ['2x Milk, 1x Tea', '3x Tea'],
    ['Milk x2, Tea', 'Tea x 3'],
    ['Milk (2), Tea (1)', 'Tea (3)'],
    ['Milk - 2 шт, Tea - 1 шт.', 'Tea - 3 шт'],
  ].map(([north, south]) => [north, `Order;Items\nNorth;${north}\nSouth;${south}`, NAMED, 'countsInCells']),
  [
    'names that only look counted',
    'Order;Items\nNorth;Lamp X2, Eggs 10 pcs, 2x4 plank\nSouth;Bolt (8), Tea',
    'North: Lamp X2, Eggs 10 pcs, 2x4 plank\nSouth: "Bolt (8)", Tea\n',
  ],
  [
    'decimal commas in a list',
    'Номер заказа;Состав заказа\nN;Молоко 3,2%, Вода 1,5 л\nS;Ящик 1,2,Молоко 3,2%',
    'N: "Молоко 3,2%", "Вода 1,5 л"\nS: "Молоко 3,2%", Ящик 1, 2\n',
  ],
  ['a ditto mark', 'Order;Product\nNorth;Milk\n-//-;Tea\nSouth;Tea', NAMED, 'asAbove'],
  [
    'bold type',
    '| Order | Milk | Tea |\n|--|--|--|\n| **North** | 2 | 1 |\n| South | | 3 |\n| **Total** | **2** | **4** |',
    NAMED,
  ],
  ['ticks and crosses', ',Milk,Tea\nNorth,✓,✓\nSouth,✗,✓', NAMED],
  [
    'durations in a matrix’s margins',
    'Order,Milk,Tea,Assembly time\nNorth,1,1,5\nSouth,,1,3\nUnload time,3,2,',
    'trucks: Milk (3), Tea (2)\nNorth (5): Milk, Tea\nSouth (3): Tea\n',
  ],
])('%s', async (_kind, text, typed, note = undefined) => {
  expect(await typedOf(`${text}\n`)).toBe(typed);
  if (note) expect((await readInstance(text)).notes.map(({ code }) => code)).toContain(note);
});

const rows = (count, row) => Array.from({ length: count }, (_, index) => row(index)).join('\n');
const goods = (index) => ['Roll', 'Tea', 'Jam', 'Soup', 'Cake'][(index * 7) % 5];

test.each([
  ['dated records', rows(30, (index) => `2024-03-04,${index >> 1},${goods(index)}`)],
  ['times of day', rows(30, (index) => `08:${10 + index}, R${index >> 1}, ${goods(index)}`)],
  ['weekdays and times', rows(30, (index) => `Mon 9:${10 + index};R${index >> 1};${goods(index)}`)],
  ['stamps with a zone', rows(30, (index) => `2024-03-04T18:${10 + index}:00Z,${index >> 1},${100 + (index % 7)}`)],
  [
    'purchases with prices',
    rows(30, (index) => `c${index % 9},${goods(index)},${index}.50${index % 3 ? '' : ',gift'}`),
  ],
  [
    'a counter and ragged remarks',
    rows(30, (index) => `${index},shop ${index % 4},${goods(index)}${index % 3 ? '' : ',late'}`),
  ],
  [
    'categories',
    rows(30, (index) => `${['low', 'high'][index % 2]},${goods(index)},${['van', 'car', 'bus'][index % 3]}`),
  ],
  [
    'answers to a survey',
    rows(30, (index) => `${'yn'[index % 2]},${'ynn'[index % 3]},${'nyy'[index % 3]},${'yyn'[index % 3]}`),
  ],
  ['ratings', rows(30, (index) => `${1 + (index % 6)},${1 + ((index * 5) % 11)},${2 + (index % 4)}`)],
  ['edges by number', `# from to\n${rows(30, (index) => `${1 + (index % 7)} ${2 + (index % 5)}`)}`],
  [
    'edges under comments',
    `% bip unweighted\n% 30 7 5\n${rows(30, (index) => `${1 + (index % 7)} ${2 + (index % 5)}`)}`,
  ],
  [
    'flags and counts',
    `animal,fur,eggs,legs\n${rows(30, (index) => `a${index},${index % 2},${+(index % 3 > 0)},${2 * (index % 3)}`)}`,
  ],
  ['pairs of words', 'North Milk\nNorth Tea\nSouth Tea'],
  ['names before baskets', 'North,oats,figs\nSouth,figs,tea,rice\nEast,rice'],
  [
    'figures by month',
    `Shop,Jan,Feb,Mar\n${rows(9, (index) => `S${index},${index % 3},${(index + 1) % 3},${index * 4}`)}`,
  ],
  ['figures about orders', `Order,Lines,Weight,Price\n${rows(9, (index) => `${index},${2 + index},0,${index * 4}`)}`],
  ['a short list of orders', 'Order,Date,Boxes,Pieces,Returned\n1,2026-01-01,2,5,\n2,2026-01-02,3,7,'],
  ['measurements', `,length,width\n${rows(9, (index) => `${index},${index}.5,3.${index}`)}`],
  [
    'prose',
    'Dear all,\nthe trucks will come on Monday, as agreed\nand the orders go out on the day after that\nDear all,\nplease note the change of the gate',
  ],
])('%s are a question, and each reading offered works', async (_kind, text) => {
  const { code, offers } = await problemOf(text);
  expect(['ambiguousTable', 'missingColumn']).toContain(code);
  expect(offers).not.toEqual([]);
  for (const { options, trucks, orders, arcs } of offers) {
    const instance = await read(text, options);
    expect([instance.inbound.length, instance.outbound.length, arcsOf(instance)]).toEqual([trucks, orders, arcs]);
  }
});

test('the first reading offered is the likely one, and the command line gives its flags', () => {
  const text = rows(30, (index) => `2024-03-04 08:10,${index >> 1},${goods(index)},2.50`);
  const { status, stderr } = crossdock(['convert', '-'], text);
  expect([status, stderr]).toEqual([2, expect.stringContaining('As baskets: a column holds dates or times.')]);
  const [, flags] = /These work: (.*?) \(n = 5, m = 15\)/.exec(stderr);
  expect(crossdock(['convert', '-', '--to', 'typed', ...flags.split(' ')], text).stdout).toMatch(/^0: Roll, Jam\n/);
});

test.each([
  ['// a dock\ndigraph G {\n A1 -> B1;\n A2 -> B1;\n}', { code: 'foreignFormat', name: 'Graphviz' }],
  ['%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 1', { code: 'foreignFormat', name: 'Matrix Market' }],
  ['% data\nn = 2;\nneeds = [| 1, 0 | 0, 1 |];', { code: 'foreignFormat', name: 'MiniZinc' }],
  ['<table><tr><td>order</td></tr></table>', { code: 'foreignFormat', name: 'HTML / XML' }],
  ['1 -1 2 3 -1 -2\n2 -1 -2', { code: 'foreignFormat', name: 'SPMF' }],
  ['orders:\n  - name: North\n    needs: [Milk]', { code: 'foreignFormat', name: 'YAML' }],
  ["[['Milk'], ['Tea']]", { code: 'otherJson' }],
  ['[{"order": "N", "product": "Tea"}]', { code: 'otherJson', form: 'json' }],
  ['4\n3\n2\n1 0 1 0\n0 1 1 0', { code: 'wrongCount', form: 'benchmark', line: 3 }],
  ['A -> B\nB -> C', { code: 'bothSides', form: 'arrows', line: 2 }],
  ['A1 -> B1\nA2 -> B1\nA3 B2', { code: 'notAnArc', line: 3 }],
  ['order,product\nN,"Screen 24\\""\nS,"Cable"', { code: 'strayQuote', line: 2 }],
  ['order,product\nN,"24" wide"\n', { code: 'strayQuote', line: 2 }],
  ['order,product\n,Tea\n', { code: 'emptyCell', role: 'order', form: 'order-lines', line: 2 }],
])('%j is refused by name', async (text, expected) => {
  expect(await problemOf(text)).toMatchObject(expected);
});

test('durations that a file lacks come from its lines and quantities, and those that it has stay', async () => {
  const text = 'order,product,Qty,unload time\nN,Milk,10,\nN,Tea,5,7\nN,Milk,5,\nS,Milk,-2,\n';
  const durations = async (input, options) => {
    const { inbound, outbound } = await read(input, options);
    return [inbound, outbound].map((side) => side.map(({ duration }) => duration));
  };
  const times = { unload: { each: 2, perUnit: 0.2 }, assembly: { perLine: 1.5 } };
  expect(await durations(text, { times })).toEqual([
    [5, 7],
    [3, 2],
  ]);
  expect((await readInstance(text, { times })).notes).toEqual([{ code: 'negativeQuantities', count: 1, first: 5 }]);
  expect(await durations(',Milk,Tea\nN,10,5\nS,,x\n', { times })).toEqual([
    [4, 4],
    [3, 2],
  ]);
  expect(await durations('B1: A1, A2', { swap: true, times: { unload: { perLine: 3 } } })).toEqual([[6], [1, 1]]);
  await expect(read('B1: A1', { times })).rejects.toMatchObject({ cause: { code: 'noQuantities' } });
  await expect(read('order,product\nN,Tea', { times })).rejects.toMatchObject({
    cause: { code: 'missingColumn', role: 'quantity' },
  });
  await expect(read(text.replace('10', 'ten'), { times })).rejects.toMatchObject({
    cause: { code: 'badQuantity', line: 2 },
  });
  await expect(read(text, { times: { assembly: { perLine: 1e6 } } })).rejects.toMatchObject({
    cause: { code: 'longDuration', name: 'N' },
  });
  const flags = '--unload-time 2 --unload-per-unit 0.2 --assembly-per-line 1.5'.split(' ');
  expect(crossdock(['convert', '-', '--to', 'typed', ...flags], text).stdout).toBe(
    'trucks: Milk (5), Tea (7)\nN (3): Milk, Tea\nS (2): Milk\n',
  );
});

test('a long file with no quotes can be scanned many times over, as asking does', async () => {
  for (const rows of [100_000, 1_000_000]) {
    const { cause } = await read('milk,bread\ntea,sugar\n'.repeat(rows / 2)).catch((error) => error);
    expect(cause.offers.some(({ options }) => options.form === 'baskets')).toBe(rows <= 200_000);
  }
});

test('one basket over and over is baskets', async () => {
  expect((await read('milk,bread\n'.repeat(10))).outbound).toHaveLength(10);
  await expect(read('milk,bread\n'.repeat(200_001))).rejects.toMatchObject({ cause: { code: 'tooManyOperations' } });
});

test.each([
  ['doors: 2, 3\nN: Milk', { code: 'strayDoors', name: 'doors' }],
  ['Ворота: 2 + 3\nN: Milk', { code: 'strayDoors', name: 'Ворота' }],
  ['doors = 2, 3\norder,product\nN,Milk', { code: 'strayDoors', name: 'doors = 2' }],
  ['order,product\nN,Milk\ndoors = 2, 3', { code: 'strayDoors', name: 'doors = 2' }],
  ['N: Milk x2, Tea\nS: Milk x3', { code: 'similarNames', first: 'Milk x2', second: 'Milk x3' }],
  ['trucks: Oil (30), Rice\nN: Rice, Oill\nS: Oil', { code: 'unlistedTrucks', name: 'Oill', count: 1, first: 2 }],
  ['Milk: 2.50\nTea: 3.10', { code: 'figuresAsNames', name: '2.50' }],
  ['Молоко: 89,90\nХлеб: 45,50', { code: 'figuresAsNames', name: 'Молоко: 89,90' }],
  ['time,open,moving\n10:00,0,1\n10:05,1,1', { code: 'figuresAsNames', name: '10:00' }],
  ['Order,Product,Qty\nN,Milk,2\nTotal,,2\nPrinted today,Page 1,', { code: 'belowTotals', name: 'Printed today' }],
  ['Product,N,S,Unload time\nMilk,1,0,3\nTea,1,1,2', { code: 'looksSwapped' }],
])('%j is read with a doubt', async (text, note) => {
  expect((await readInstance(text)).notes).toContainEqual(note);
});

test.each(['doors: Milk, Tea\nN: Milk', 'B1: 10,11\nB2: 11,12', 'N: Tea\ntrucks: Tea, Oil'])(
  '%j raises no doubt',
  async (text) => {
    expect((await readInstance(text)).notes).toEqual([]);
  },
);

test('crosses with no ticks could mean either, and are refused', async () => {
  expect(await problemOf(',Milk,Tea\nNorth,✗,✗\nSouth,,✗\n')).toMatchObject({ code: 'badMark', text: '✗', line: 2 });
});

test('quantities in a list count as units, and a time that is not used is said to be', async () => {
  const times = { unload: { perUnit: 2 } };
  const { inbound } = await read('Order;Items\nN;2x Milk, Tea\nS;3x Tea', { times });
  expect(inbound.map(({ duration }) => duration)).toEqual([4, 8]);
  const { notes } = await readInstance('N: Milk (3)', { times: { unload: { each: 9 }, assembly: { each: 9 } } });
  expect(notes).toEqual([{ code: 'keptDurations', crew: 'unload' }]);
});
