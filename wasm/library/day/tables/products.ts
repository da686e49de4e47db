// The two tables meet in their products, which two systems may spell differently.
import { group } from 'd3-array';
import type { Note } from '../../errors/error.js';
import { columnOf, filled, numberKey } from '../../file-formats/cells.js';
import { at } from '../../model/instance.js';
import { fitting, matching, type DayColumns } from './columns.js';
import type { DayColumn, DayOptions } from './options.js';
import type { Framed } from './sheets.js';
import { TRUCK } from './words.js';

export interface Placed extends Framed {
  columns: DayColumns;
}

/** A spreadsheet drops the zeros before a code, and people vary its case and spaces. */
const likenessOf = (name: string): string => numberKey(name) ?? name.toLowerCase().replace(/\s/g, '');

const truckColumnIn = ({ frame, columns }: Placed): number | undefined =>
  matching(frame.headings, TRUCK.slice(0, 2)).find(
    (column) => column === columns.product || !Object.values(columns).includes(column),
  );

/** Where orders name their trucks beside their products, an arrival is the truck's. */
export function preferTrucks(orders: Placed, options: DayOptions): void {
  if (options.columns?.product !== undefined || orders.columns.arrival === undefined) return;
  orders.columns.product = truckColumnIn(orders) ?? orders.columns.product;
}

function productChoices({ frame, kind, columns }: Placed, role: DayColumn, options: DayOptions): number[] {
  const taken = Object.values(columns);
  const others = options.columns?.[role] === undefined ? fitting(frame.headings, role, kind) : [];
  return [columns[role] ?? [], others.filter((column) => !taken.includes(column))].flat();
}

/** Tables often have both a code and a name. Of those, the pair that shares the most values is taken. */
export function alignProducts(orders: Placed, deliveries: Placed, options: DayOptions): void {
  const valuesIn = ({ frame }: Placed, column: number): Set<string> =>
    new Set(filled(columnOf(frame.body, column)).map(likenessOf));
  const [wantedIn, broughtIn] = [
    productChoices(orders, 'product', options),
    productChoices(deliveries, 'deliveredProduct', options),
  ];
  // Orders may name their trucks, or the loads on them, in place of products.
  const { truck } = deliveries.columns;
  const loadsIn = ({ frame, columns }: Placed): number[] =>
    matching(frame.headings, TRUCK.slice(0, 2)).filter((column) => !Object.values(columns).includes(column));
  if (wantedIn.length === 0 && options.columns?.product === undefined) wantedIn.push(...loadsIn(orders));
  if (broughtIn.length === 0 && truck !== undefined) broughtIn.push(truck, ...loadsIn(deliveries));
  let most = 0;
  for (const wanted of wantedIn) {
    for (const brought of broughtIn) {
      const onTrucks = valuesIn(deliveries, brought);
      const shared = [...valuesIn(orders, wanted)].filter((value) => onTrucks.has(value)).length;
      if (shared > most)
        [most, orders.columns.product, deliveries.columns.deliveredProduct] = [shared, wanted, brought];
    }
  }
}

/**
 * Gives each name of both tables its product's number. Those of the ordered products are places in `wanted`.
 * Names that are alike are one product, unless both tables keep two of them apart, or only one table has any.
 */
export function matchProducts(
  wanted: readonly string[],
  brought: readonly string[],
  notes: Note[],
): ReadonlyMap<string, number> {
  const numbers = new Map([...new Set([...wanted, ...brought])].map((name, product) => [name, product]));
  const [ordered, delivered] = [new Set(wanted), new Set(brought)];
  const loose = { code: 'matchedLoosely' as const, count: 0, name: '', other: '' };
  let sharesAny = false;
  for (const alike of group(numbers.keys(), likenessOf).values()) {
    const shared = alike.filter((name) => ordered.has(name) && delivered.has(name));
    const name = shared[0] ?? at(alike, 0);
    if (!ordered.has(name) || !alike.some((each) => delivered.has(each))) continue;
    sharesAny = true;
    if (shared.length > 1) continue;
    for (const other of alike.filter((each) => each !== name)) {
      numbers.set(other, numbers.get(name) ?? 0);
      if (loose.count++ === 0) [loose.name, loose.other] = [name, other];
    }
  }
  if (loose.count > 0) notes.push(loose);
  if (!sharesAny) notes.push({ code: 'noCommonProduct' });
  return numbers;
}
