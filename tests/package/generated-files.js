// Seeded files of every form and size, each with the orders that it was written from.
import { ods, xlsx } from './workbooks.js';

const WORDS = (
  'milk tea bread eggs oats figs rice jam salt honey soup cake beans corn flour butter cheese apples pears plums ' +
  'onions leeks pasta sugar cocoa coffee lemons olives nuts yeast'
).split(' ');
const RUSSIAN = 'Молоко Чай Хлеб Яйца Овёс Рис Соль Мёд Суп Мука Масло Сыр Лук Сахар Кофе'.split(' ');
const PLACES = 'North South East West Harbour Mill Hill Park Bridge Market'.split(' ');
const nth = (words, index) => words[index % words.length];
const worded = (words) => (index) =>
  nth(words, index) + (index < words.length ? '' : ` ${nth(words, Math.floor(index / words.length) - 1)}`);

const PRODUCT_NAMES = {
  words: worded(WORDS),
  Russian: worded(RUSSIAN),
  codes: (index) => `A${index + 1}`,
  SKUs: (index) => `${nth('KMT', index)}-${100 + 7 * index}`,
  numbers: (index) => String(index + 11),
  'small numbers': (index) => String(index + 1),
};
const ORDER_NAMES = {
  places: (index) => nth(PLACES, index) + (index < PLACES.length ? '' : ` ${index}`),
  codes: (index) => `B${index + 1}`,
  numbers: (index) => String(index + 1),
  padded: (index) => String(index + 1).padStart(2, '0'),
  invoices: (index) => String(70_001 + index),
};
/** The least and the most products in an order. */
const LENGTHS = { one: [1, 1], two: [2, 2], three: [3, 3], mixed: [1, 5] };
export const SIZES = [1, 2, 3, 4, 5, 8, 12, 30, 100, 300];

const delimited = (rows, separator) => rows.map((cells) => `${cells.join(separator)}\n`).join('');
const linesOf = (orders) => orders.flatMap(({ name, needs }) => needs.map((product) => [name, product]));
const productsOf = (orders) => [...new Set(orders.flatMap(({ needs }) => needs))];
const widestOf = (orders) => Math.max(...orders.map(({ needs }) => needs.length));
const padded = (needs, orders) => Array.from({ length: widestOf(orders) }, (_, place) => needs[place] ?? '');
const marksOf = ({ needs }, orders, mark, none) =>
  productsOf(orders).map((product, column) => (needs.includes(product) ? mark(column) : none));
const matrixOf = (corner, mark, none) => (orders) => [
  [corner, ...productsOf(orders)],
  ...orders.map((order) => [order.name, ...marksOf(order, orders, mark, none)]),
];
const typed = (colon, comma, time) => (orders) =>
  orders.map(({ name, needs }) => `${name}${colon}${needs.map((each) => each + time).join(comma)}\n`).join('');

/** Each gives rows of cells, or a whole file. */
const WRITERS = {
  baskets: (orders) => orders.map(({ needs }) => needs),
  'baskets, sorted': (orders) => orders.map(({ needs }) => needs.toSorted()),
  'baskets, padded': (orders) => orders.map(({ needs }) => padded(needs, orders)),
  'baskets in a workbook': (orders) => xlsx(orders.map(({ needs }) => needs)),
  'order lines': (orders) => [['order', 'product'], ...linesOf(orders)],
  'order lines, row index': (orders) => [
    ['', 'Order Number', 'SKU', 'Units'],
    ...linesOf(orders).map((line, index) => [index, ...line, 1 + (index % 4)]),
  ],
  'order lines, an export': (orders) => [
    ['InvoiceNo', 'StockCode', 'Date', 'Price'],
    ...linesOf(orders).map((line, index) => [...line, '2026-03-02', `${index % 9}.50`]),
  ],
  'order lines, lists': (orders) => [
    ['Order', 'Items'],
    ...orders.map(({ name, needs }) => [name, `"${needs.join(', ')}"`]),
  ],
  'order lines, no header': linesOf,
  'order lines in a workbook': (orders) => ods([['Заказ', 'Товар'], ...linesOf(orders)]),
  'order rows': (orders) => orders.map(({ name, needs }) => [name, ...needs]),
  'order rows, numbered': (orders) => [
    ['Order', ...padded([], orders).map((_, place) => `Item ${place + 1}`)],
    ...orders.map(({ name, needs }) => [name, ...padded(needs, orders)]),
  ],
  'matrix of 0 and 1': matrixOf('', () => 1, 0),
  'matrix of crosses': matrixOf('Order', () => 'x', ''),
  'matrix of quantities': matrixOf('Order', (column) => 1 + (column % 4), 0),
  'matrix, bare': (orders) => orders.map((order) => marksOf(order, orders, () => 1, 0)),
  typed: typed(': ', ', ', ''),
  'typed, tight': typed(':', ', ', ''),
  'typed, tight and timed': typed(':', ', ', ' (1)'),
  'typed, no spaces': typed(':', ',', ''),
  arrows: (orders) =>
    delimited(
      linesOf(orders).map((line) => line.toReversed()),
      ' -> ',
    ),
  JSON: (orders) => JSON.stringify({ inbound: productsOf(orders).map((name) => ({ name })), outbound: orders }),
  benchmark(orders) {
    const products = productsOf(orders);
    const lists = orders.map(({ needs }) => [needs.length, ...needs.map((name) => products.indexOf(name))]);
    return delimited([[products.length], [orders.length], products.map(() => 1), orders.map(() => 1), ...lists], ' ');
  },
};
export const KINDS = Object.keys(WRITERS);

const describe = (orders) => orders.map(({ name, needs }) => `${name}: ${needs.toSorted().join(', ')}`).join('\n');

/** What a reading is compared by. */
export const contentOf = ({ inbound, outbound }) =>
  describe(outbound.map(({ name, needs }) => ({ name, needs: needs.map((truck) => inbound[truck].name) })));

function expectedOf(kind, orders) {
  const products = productsOf(orders);
  const isBare = /bare|benchmark/.test(kind);
  return describe(
    orders.map(({ name, needs }, index) => ({
      name: isBare || kind.startsWith('baskets') ? `B${index + 1}` : name,
      needs: isBare ? needs.map((product) => `A${products.indexOf(product) + 1}`) : needs,
    })),
  );
}

/** `count` files of each size. */
export function* generatedFiles(kind, count, seed = 1) {
  let state = seed;
  const below = (limit) =>
    Math.floor(((state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32) * limit);
  const oneOf = (table) => nth(Object.entries(table), below(Object.keys(table).length));
  for (const size of SIZES.flatMap((each) => Array(count).fill(each))) {
    const [[products, productName], [, orderName], [lengths, [least, most]]] = [
      PRODUCT_NAMES,
      ORDER_NAMES,
      LENGTHS,
    ].map(oneOf);
    const catalogue = nth([6, 12, 30, 80], below(4));
    const orders = Array.from({ length: size }, (_, index) => {
      const [needs, length] = [new Set(), least + below(most - least + 1)];
      while (needs.size < length) needs.add(productName(below(catalogue)));
      return { name: orderName(index), needs: [...needs] };
    });
    const written = WRITERS[kind](orders);
    const input = Array.isArray(written) ? delimited(written, nth(',,;\t', below(4))) : written;
    yield { kind, size, products, lengths, input, expected: expectedOf(kind, orders) };
  }
}

/** "right", "wrong", "refused", or where among the offers the right reading stands. */
export async function outcomeOf(readInstance, { input, expected }) {
  const isRight = async (options) => contentOf((await readInstance(input, options)).instance) === expected;
  try {
    return (await isRight()) ? 'right' : 'wrong';
  } catch (error) {
    for (const [place, { options }] of (error.cause.offers ?? []).entries())
      if (await isRight(options)) return place === 0 ? 'first offer' : 'later offer';
    return 'refused';
  }
}
