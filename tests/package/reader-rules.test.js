// Each rule and each doubt has an ordinary file that needs it: without the rule, that file is taken another way.
import { expect, test } from 'vitest';
import { BASKET_DOUBTS } from '../../wasm/library/file-formats/guess/basket-doubts.ts';
import { QUANTITY_DOUBTS } from '../../wasm/library/file-formats/guess/matrix-doubts.ts';
import { RULES } from '../../wasm/library/file-formats/guess/rules.ts';
import { inspectFile, readInstance } from '../../wasm/library/file-formats/read.ts';
import { generatedFiles, KINDS, outcomeOf } from './generated-files.js';

const rows = (count, row) => Array.from({ length: count }, (_, index) => row(index)).join('\n');
const goods = (index) => ['Roll', 'Tea', 'Jam', 'Soup', 'Cake'][index % 5];
const ASKS = 'a question';

/** By the rule's name: the form that the file is read as, and the file. */
const FILES = {
  braces: ['json', '{"inbound": [], "outbound": []}'],
  'two counts': ['benchmark', '2\n1\n3 4\n5\n2 0 1'],
  'plain headings': ['order-lines', 'order,product\nN,Milk'],
  colons: ['typed', 'N: Milk, Tea'],
  arrows: ['arrows', 'Milk -> N'],
  'headings of an export': ['order-lines', 'InvoiceNo,StockCode\n1,Milk'],
  'numbered columns': ['order-rows', 'Shop,Item 1,Item 2\nN,Milk,Tea'],
  'products past the header': ['order-rows', 'order,items\nN,Milk,Tea\nS,Tea'],
  marks: ['matrix', '1,0\n0,1'],
  quantities: ['matrix', 'Order,Milk,Tea\nN,12,\nS,3,4'],
  'counts that do not add up': [ASKS, '3 2\n4 7 5\n6 2\n2 0 1'],
  'codes first': ['order-rows', 'T1,oats,figs\nT2,figs,tea\nT3,oats'],
  baskets: ['baskets', 'oats,figs\nfigs'],

  'a column of dates': [ASKS, '2026-05-01,Tea\n2026-05-02,Jam\n2026-05-01,Roll'],
  'a column of prices': [ASKS, '2.50,3.10\n3.10,4.75\n1.20,2.50'],
  'numbers beside words': [ASKS, '7,Tea\n8,Jam\n7,Jam'],
  'marks and gaps': [ASKS, '1,1\n1,,2,1\n,1,1\n1,,1'],
  comments: [ASKS, 'oats,figs\n# Tuesday\nfigs,tea'],
  code: [ASKS, 'width=3\nheight=4'],
  prose: [ASKS, 'Dear all,\nthe trucks will come on Monday'],
  'a header': [ASKS, 'Shop,Goods\nNorth,Tea\nSouth,Jam'],
  'a column of orders': ['order lines first', rows(12, (index) => `S${index >> 1},${goods(index)}`)],
  'names first': [ASKS, 'North,oats,figs\nSouth,figs,tea\nEast,oats'],
  'nothing changes column': [ASKS, 'North,Milk\nNorth,Tea\nSouth,Tea'],
  'one column apart': [
    ASKS,
    rows(12, (index) => `${goods(index)},${goods(index + 2)},${['van', 'car', 'bus'][index % 3]}`),
  ],
  'repeats within rows': [ASKS, 'good,good,bad\nbad,good,bad\ngood,bad,bad'],
  'a list of edges': [ASKS, '2,3\n2,4\n3,4\n3,5\n4,5'],
  'words between spaces': [ASKS, 'oats figs tea\nfigs oats'],
  'a plain list': [ASKS, rows(10, (index) => `user${index}`)],

  'no names': [ASKS, 'Day,Milk,Tea\n2026-05-01,2,0\n2026-05-02,0,3'],
  'headings of measures': [ASKS, 'Order,Gross weight,Number of lines\nN,2,0\nS,0,3'],
  fractions: [ASKS, 'Shop,Rain,Snow\nN,2.5,0\nS,0,3.1'],
  'flags beside counts': [ASKS, `Animal,Fur,Legs\n${rows(12, (index) => `a${index},${index % 2},${2 * (index % 3)}`)}`],
  'few gaps': [ASKS, 'Pupil,Maths,Art\nAnn,4,5\nBob,3,4'],
};

function outcome(text) {
  const { form, problem } = inspectFile(`${text}\n`);
  if (!problem) return form;
  return problem.offers ? ASKS : problem.code;
}

const firstOffer = (text) => inspectFile(`${text}\n`).problem.offers[0].options.form;
const lists = [...Object.values(RULES), BASKET_DOUBTS, QUANTITY_DOUBTS];

test.each(lists.flatMap((list) => Object.keys(list).map((name) => [name, list])))('%s', (name, list) => {
  const [expected, text] = FILES[name];
  const judge = expected === 'order lines first' ? () => (firstOffer(text) === 'order-lines' ? expected : '') : outcome;
  expect(judge(text)).toBe(expected);
  const rule = list[name];
  list[name] = Array.isArray(rule) ? rule.with(2, () => false) : () => false;
  try {
    expect(judge(text)).not.toBe(expected);
  } finally {
    list[name] = rule;
  }
});

/** The bytes of these can have a second ordinary meaning, or be those of baskets. */
const MAY_ASK = /^baskets|no header|^order rows|quantities|no spaces/;

test.each(KINDS)('generated files: %s', async (kind) => {
  for (const file of generatedFiles(kind, 3)) {
    const found = await outcomeOf(readInstance, file);
    if (!MAY_ASK.test(kind)) expect(found, String(file.input)).toBe('right');
    else if (file.size >= 12) expect(found, String(file.input)).not.toBe('wrong');
    if (kind === 'baskets' && file.size >= 30 && file.lengths !== 'one')
      expect(found, file.input).toMatch(/right|offer/);
  }
});

test.each([
  'milk,tea',
  'milk\ntea',
  '07,12,15',
  '85123A,71053,22752',
  'K-100,M-107,M-128',
  'milk,tea\nbread,eggs',
  'milk,tea\nbread,tea',
  'Milk,tea\nBread,jam,tea',
  '1,2\n1\n1',
  'Organic whole milk 1 l,Green tea in 20 bags\nRye bread with seeds',
  'A2,A9\nA1,A7\nA8,A7,A9',
  '12,5,7\n5,9,12\n7,12,9',
  '10.1,10.2\n10.2\n10.3,10.1,10.2',
  rows(100, (index) => `${goods(index)},${goods(index + 1 + (index % 3))}`),
  rows(100, (index) => `${1 + (index % 7)},${1 + ((index + 1 + (index % 5)) % 7)}`),
])('baskets that the first release read: %#', (text) => {
  const { form, instance } = inspectFile(text);
  expect([form, instance?.outbound.length]).toEqual(['baskets', text.split('\n').length]);
});

test.each([
  '70001,85,14\n70002,63,90',
  '70001,oats,figs',
  'North,A8,A3\nSouth,A6,A9',
  'North,oats,figs\nSouth,figs,tea\nEast,oats',
  'North,Milk\nNorth,Tea\nSouth,Tea',
  '2,3\n2,4\n3,4\n3,5\n4,5',
])('where %j is a question, the released reading is the first offer', (text) =>
  expect(firstOffer(text)).toBe('baskets'),
);

test('one number a line is baskets, unless it may be benchmark text that is whole or cut short', () => {
  expect(outcome(rows(30, (index) => 1 + (index % 6)))).toBe('baskets');
  expect(outcome('4607001\n4607002\n4607001')).toBe('baskets');
  expect(outcome('1\n1\n4\n5\n0')).toBe('benchmark');
  expect(firstOffer('12\n15\n11\n12')).toBe('baskets');
});

test('numbers that fill numbered columns from the left may be quantities or codes', () => {
  const { offers } = inspectFile('Order,Item 1,Item 2,Item 3\nN,13,12,\nS,19,14,18\n').problem;
  expect(offers.slice(0, 2).map(({ options }) => options.form)).toEqual(['matrix', 'order-rows']);
});
