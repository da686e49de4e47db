// What a caller gives the reader of a day's tables, and what it gets back.
import { checkedChoice, type Note } from '../../errors/error.js';
import { checkOptions } from '../../file-formats/check-options.js';
import type { ReadOptions } from '../../file-formats/options.js';
import type { Instance } from '../../model/instance.js';
import { parseStart } from '../../model/clock.js';

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export const COLUMNS_OF = {
  orders: ['order', 'product', 'quantity', 'due', 'dueDate', 'assembly'],
  deliveries: ['truck', 'deliveredProduct', 'deliveredQuantity', 'arrival', 'arrivalDate', 'unload'],
} as const;

export type DateOrder = (typeof DATE_ORDERS)[number];
export type TableKind = keyof typeof COLUMNS_OF;
export type DayColumn = (typeof COLUMNS_OF)[TableKind][number];

/** A column of times may have its dates in another. */
export const DATE_ROLES: Partial<Record<DayColumn, DayColumn>> = { due: 'dueDate', arrival: 'arrivalDate' };

export interface DayFile {
  /** For messages, and a hint of what the file holds. */
  name: string;
  content: Uint8Array | string;
}

interface TableOptions extends Pick<ReadOptions, 'sheet' | 'skipLines' | 'headerRows' | 'split'> {
  /** Its place among the files, from 0. */
  file?: number;
}

/** Each option overrides what the reader would otherwise work out. */
export interface DayOptions extends Pick<ReadOptions, 'encoding' | 'delimiter' | 'skipHidden' | 'times'> {
  /** As "06:00" or "2026-03-02 06:00". */
  start?: string;
  /** For dates such as 03/04/2026. */
  dates?: DateOrder;
  /** A heading, or a number from 1. Null leaves the column out. */
  columns?: Partial<Record<DayColumn, string | number | null>>;
  orders?: TableOptions;
  /** Null reads the orders alone. */
  deliveries?: TableOptions | null;
}

/** Where a table was found, and which column was taken for what. */
export interface DayTable {
  kind: TableKind;
  file: number;
  sheet?: string;
  header: string[];
  /** Numbered from 1. */
  columns: Partial<Record<DayColumn, number>>;
}

export interface DayReading {
  instance: Instance;
  /** Empty if the file is an instance in another form, such as JSON. */
  tables: DayTable[];
  notes: Note[];
}

export function checkDayOptions({ start, dates, columns = {}, orders, deliveries, ...shared }: DayOptions): void {
  if (start !== undefined) parseStart(start);
  if (dates !== undefined) checkedChoice('dates', dates, DATE_ORDERS);
  for (const role of Object.keys(columns)) checkedChoice('column', role, Object.values(COLUMNS_OF).flat());
  for (const table of [orders, deliveries]) checkOptions({ ...shared, ...table });
}
