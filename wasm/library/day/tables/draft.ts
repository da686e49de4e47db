// Puts the rows of the orders and the deliveries together into a day that lacks only its arcs.
import type { Goods, Lots } from '../../core-api/bindings.js';
import type { Note } from '../../errors/error.js';
import { SIDES, type Side } from '../../model/sides.js';
import { applyTimes } from '../../file-formats/times.js';
import { at, createInstance, type Instance } from '../../model/instance.js';
import { Listing } from './listing.js';
import type { DayColumn, DayOptions, DayTable } from './options.js';
import { matchProducts, type Placed } from './products.js';
import { within, type Sheet } from './sheets.js';
import { TimeColumn } from './time-column.js';
import { timelineOf } from './timeline.js';

export interface DayDraft {
  /** With `goods`, it has no arcs yet. */
  instance: Instance;
  goods?: Goods & { orderedProducts: string[] };
}

export interface DayFindings {
  /** Every table that the files hold. */
  sheets: Pick<Sheet, 'file' | 'sheet' | 'place'>[];
  /** `roles` are the purposes that a column of the table can have. */
  tables: (DayTable & { roles: DayColumn[] })[];
  /** On each side, how many operations the tables give no duration. */
  lacking: Record<Side, number>;
  notes: Note[];
}

const CREWS = { inbound: 'unload', outbound: 'assembly' } as const;

/** Where one side of the day is listed: as a table's owners, or as the products that stand in for trucks. */
interface Origin {
  listing: Listing;
  /** In the listing's builder. */
  side: Side;
  times: TimeColumn | undefined;
}

function fillDurations(side: Side, origin: Origin, hasStart: boolean, options: DayOptions, found: DayFindings): void {
  const { builder, table } = origin.listing;
  const crew = CREWS[side];
  const lacking = builder.entries[origin.side].flatMap(({ name = '', duration }) =>
    duration === undefined ? name : [],
  );
  const [rule, [name], count] = [options.times?.[crew], lacking, lacking.length];
  found.lacking[side] = count;
  const layout = { notes: table.notes };
  if (rule)
    within(table.place, () => applyTimes(builder, { times: { [crew]: rule }, swap: origin.side !== side }, layout));
  else if (name !== undefined && hasStart) table.notes.push({ code: 'oneMinute', side, count, name });
  else if (name !== undefined) table.notes.push({ code: 'defaultDurations', count, name });
}

function noteMissingTimes(side: Side, { listing, times, side: own }: Origin, known: ReadonlyMap<number, number>): void {
  const { builder, table } = listing;
  const count = builder.count(own) - known.size;
  if (!times) table.notes.push({ code: 'noTimeColumn', side });
  else if (count > 0) {
    let index = 0;
    while (known.has(index)) index++;
    table.notes.push({ code: 'withoutTime', side, count, name: builder.nameOf(own, index) });
  }
}

const finish = ({ builder, table }: Listing): Instance => within(table.place, () => builder.finish(table.notes));
const namesOf = ({ inbound }: Instance): string[] => inbound.map(({ name }) => name);

function goodsOf(
  orders: Listing,
  deliveries: Listing,
  ordered: string[],
  brought: string[],
  notes: Note[],
): DayDraft['goods'] {
  const numbers = matchProducts(ordered, brought, notes);
  const lotsOf = ({ lots }: Listing, names: string[]): Lots => ({
    ...lots,
    products: lots.products.map((product) => numbers.get(at(names, product)) ?? product),
  });
  // A table's own note says that such names were kept apart.
  const isJoined = (note: Note): boolean =>
    note.code === 'similarNames' && numbers.has(note.first) && numbers.get(note.first) === numbers.get(note.second);
  for (const { table } of [orders, deliveries]) {
    const place = table.notes.findIndex(isJoined);
    if (place >= 0) table.notes.splice(place, 1);
  }
  if (orders.builder.hasUnits !== deliveries.builder.hasUnits) notes.push({ code: 'oneSidedQuantities' });
  return {
    productCount: numbers.size,
    orderedProducts: ordered,
    wanted: lotsOf(orders, ordered),
    brought: lotsOf(deliveries, brought),
    hasQuantities: orders.builder.hasUnits && deliveries.builder.hasUnits,
  };
}

export function draftOf(
  orders: Placed,
  deliveries: Placed | undefined,
  options: DayOptions,
  found: DayFindings,
): DayDraft {
  const [arrivals, due] = [TimeColumn.of(deliveries ?? orders, 'inbound'), TimeColumn.of(orders, 'outbound')];
  const columns = [arrivals, due].filter((column) => column !== undefined);
  const countsNumbers = options.start === undefined && TimeColumn.holdNumbers(columns);
  for (const column of columns) column.takesNumbers ||= countsNumbers;
  const isOnClock = options.start !== undefined || (columns.length > 0 && !countsNumbers);
  const list = (table: Placed, owners: TimeColumn | undefined, products?: TimeColumn): Listing =>
    within(table.place, () => new Listing(table, { owners, products }, isOnClock, options));
  const wanted = list(orders, due, deliveries ? undefined : arrivals);
  const brought = deliveries && list(deliveries, arrivals);
  const origins: Record<Side, Origin> = {
    inbound: { listing: brought ?? wanted, side: brought ? 'outbound' : 'inbound', times: arrivals },
    outbound: { listing: wanted, side: 'outbound', times: due },
  };

  const nameOf = (side: Side, index: number): string => origins[side].listing.builder.nameOf(origins[side].side, index);
  const { start, times } = timelineOf(columns, nameOf, options, found.notes);
  for (const side of SIDES) {
    fillDurations(side, origins[side], start !== undefined, options, found);
    noteMissingTimes(side, origins[side], times[side]);
  }
  const [ordered, delivered] = [finish(wanted), brought && finish(brought)];
  const instance = createInstance({
    title: ordered.title,
    start,
    inbound: (delivered?.outbound ?? ordered.inbound).map(({ name, duration }, index) => ({
      name,
      duration,
      arrival: times.inbound.get(index),
    })),
    outbound: ordered.outbound.map((order, index) => ({
      ...order,
      needs: delivered ? [] : order.needs,
      due: times.outbound.get(index),
    })),
  });
  return {
    instance,
    goods: brought && delivered && goodsOf(wanted, brought, namesOf(ordered), namesOf(delivered), found.notes),
  };
}
