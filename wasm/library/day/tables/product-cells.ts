// The products that a row names. The usual reader works out how they are written: in several columns of one
// heading, as a list in a cell, with quantities among them, or with a number spelt in two ways.
import { attempt, CrossdockError, type Note } from '../../errors/error.js';
import { numberKey } from '../../file-formats/cells.js';
import { proposeOrderLines } from '../../file-formats/guess/order-lines.js';
import { countedList, itemsOf } from '../../file-formats/list-cells.js';
import type { ReadOptions } from '../../file-formats/options.js';
import type { Findings, TableReading } from '../../file-formats/reading.js';
import type { Row } from '../../file-formats/table.js';
import { COLUMNS_OF, type DayOptions } from './options.js';
import type { Placed } from './products.js';

/** Its quantity is written beside it, or stands in a column, or is not given. */
export interface Item {
  name: string;
  count?: number;
  quantityColumn?: number;
}

const KEPT_NOTES: Note['code'][] = ['sameHeading', 'splitCells', 'countsInCells', 'looksLikeLineNumbers'];

export function proposeReading(
  { kind, sheet, table, frame, columns, notes }: Placed,
  options: DayOptions,
): TableReading {
  const [name = 0, product = 0, quantity] = COLUMNS_OF[kind].map((role) => columns[role]);
  const heading = frame.headings[product] ?? '';
  // A column that is named by its heading brings the others of that heading along.
  const isFirstOfHeading = /\p{L}/u.test(heading) && frame.headings.indexOf(heading) === product;
  const truck = isFirstOfHeading ? heading : product + 1;
  const { split = quantity === undefined && name !== product ? undefined : null } = options[kind] ?? {};
  const propose = (steps: ReadOptions['steps']): TableReading => {
    const found: Findings = { notes: [], sheet };
    const pointed = { order: name === product ? null : name + 1, truck, unload: null, assembly: null };
    const reading = proposeOrderLines(
      table.sample.slice(table.sample.indexOf(frame.first)),
      { skipLines: 0, headerRows: frame.headerRows, columns: pointed, split, steps },
      found,
    );
    notes.push(...found.notes.filter(({ code }) => KEPT_NOTES.includes(code)));
    // A footer is one short row.
    return { ...reading, width: { ...reading.width, least: 1 } };
  };
  // Where a number could be a quantity or a part of the name, the name stays whole.
  const reading = attempt(() => propose({}));
  return reading instanceof CrossdockError ? propose({ counts: false }) : reading;
}

export function itemsIn({ cells }: Row, reading: TableReading, quantity: number | undefined): Item[] {
  const { products, headings, split, counts } = reading;
  const written = products.map((column) => cells[column] ?? '');
  if (counts) return countedList(itemsOf(written, split), counts);
  return products.flatMap((column, place) => {
    // In "Product, Quantity, Product, Quantity" each product has its own.
    const own = quantity === undefined ? undefined : quantity + column - (products[0] ?? 0);
    const quantityColumn = headings[own ?? -1] === headings[quantity ?? -1] ? own : quantity;
    return itemsOf([written[place] ?? ''], split).map((name) => ({ name, quantityColumn }));
  });
}

/** Gives each name the spelling in which its number was first written, if the reading joins 8, 008 and 8.0. */
export function spellerFor({ steps }: TableReading, note: (note: Note) => void): (name: string) => string {
  const spellings = new Map<string, string>();
  return (name) => {
    const key = steps.includes('same-number') ? numberKey(name) : undefined;
    if (key === undefined) return name;
    const first = spellings.get(key) ?? name;
    spellings.set(key, first);
    if (first !== name) note({ code: 'sameNumber', name: first, other: name });
    return first;
  };
}
