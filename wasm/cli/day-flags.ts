// The flags for a day's tables, and which of them answers each of the reader's questions.
import { DATE_ORDERS, type DayColumn, type DayOptions } from '../library/day/tables/options.js';
import type { Note, Problem } from '../library/errors/error.js';
import type { ReadOptions } from '../library/file-formats/options.js';
import type { Arguments } from './arguments.js';

/** Any of these asks for the times in a table. */
export const DAY_FLAGS = [
  'deliveries',
  'start',
  'dates',
  'arrival-column',
  'arrival-date-column',
  'due-column',
  'due-date-column',
  'delivery-sheet',
  'delivery-truck-column',
  'delivery-product-column',
  'delivery-quantity-column',
] as const;

const COLUMN_FLAGS = {
  order: 'order-column',
  product: 'truck-column',
  quantity: 'quantity-column',
  due: 'due-column',
  dueDate: 'due-date-column',
  assembly: 'assembly-column',
  truck: 'delivery-truck-column',
  deliveredProduct: 'delivery-product-column',
  deliveredQuantity: 'delivery-quantity-column',
  arrival: 'arrival-column',
  arrivalDate: 'arrival-date-column',
  unload: 'unload-column',
} as const satisfies Record<DayColumn, string>;

const HINTS: Partial<Record<Problem['code'], string>> = {
  noOrdersTable: 'ORDERS --deliveries FILE',
  missingStart: '--start 06:00',
  unclearDate: '--dates day-first, or --dates month-first',
  badTime: 'if that is the wrong column: --arrival-column, --due-column',
  badMinutes: 'if that is the wrong column: --unload-column, --assembly-column',
};

export const DAY_OVERRULING: Partial<Record<Note['code'], string>> = {
  startAtArrival: '--start',
  startDated: '--start with a date',
  noCommonProduct: '--truck-column, --delivery-product-column',
  unreadSheets: '--sheet, --delivery-sheet',
  noTimeColumn: '--arrival-column, --due-column',
  longMinutes: '--unload-column, --assembly-column',
  oneMinute: '--unload-time, --assembly-time',
};

type DayArguments = Arguments<(typeof DAY_FLAGS)[number] | (typeof COLUMN_FLAGS)[DayColumn]>;

export const asksForDay = (args: DayArguments): boolean => DAY_FLAGS.some((flag) => args.has(flag));

export const dayHint = (problem: Problem): string | undefined =>
  problem.code === 'missingDayColumn' ? `--${COLUMN_FLAGS[problem.role]}` : HINTS[problem.code];

/** `usual` holds the other flags for reading, of which those that point into a table are about the orders. */
export function dayOptions(args: DayArguments, usual: ReadOptions): DayOptions {
  const { encoding, delimiter, skipHidden, times, sheet, skipLines, headerRows, noHeader, split } = usual;
  const columns = Object.entries(COLUMN_FLAGS).map(
    ([role, flag]) => [role, args.text(flag) === 'none' ? null : args.text(flag)] as const,
  );
  const deliverySheet = args.text('delivery-sheet');
  return {
    encoding,
    delimiter,
    skipHidden,
    times,
    start: args.text('start'),
    dates: args.choice('dates', DATE_ORDERS),
    columns: Object.fromEntries(columns),
    orders: { sheet, skipLines, headerRows: headerRows ?? (noHeader ? 0 : undefined), split },
    deliveries: deliverySheet === 'none' ? null : { sheet: deliverySheet },
  };
}
