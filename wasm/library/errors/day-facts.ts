// What can be wrong with a day's tables, and what their reader can remark on.
import type { Side } from './facts.js';

export type NeededColumn = 'order' | 'truck' | 'product' | 'quantity' | 'deliveredProduct' | 'deliveredQuantity';

export interface DayProblemFacts {
  dayFileCount: object;
  noOrdersTable: object;
  missingDayColumn: { role: NeededColumn; header: readonly string[] };
  unnamedRow: { side: Side };
  badTime: { text: string; heading: string };
  badMinutes: { text: string; heading: string };
  farTime: { text: string; start: string };
  twoTimes: { side: Side; name: string; text: string; first: string; firstLine: number };
  twoZones: { text: string; first: string };
  missingStart: { text: string };
  /** The two meanings, each as 2026-03-04. */
  unclearDate: { text: string; dayFirst: string; monthFirst: string };
  /** Without `first`, the date contradicts the option. */
  mixedDates: { text: string; first?: string };
}

export interface DayNoteFacts {
  allocated: object;
  /** The first few of `count`. `short` is given where both tables have quantities. */
  inStock: { count: number; products: readonly { name: string; short?: number }[] };
  noCommonProduct: object;
  matchedLoosely: { count: number; name: string; other: string };
  oneSidedQuantities: object;
  unreadSheets: { names: readonly string[] };
  startAtArrival: { start: string };
  startDated: { start: string };
  timesAsNumbers: object;
  midnightsAsDates: object;
  ignoredZone: { text: string };
  withoutTime: { side: Side; count: number; name: string };
  noTimeColumn: { side: Side };
  oneMinute: { side: Side; count: number; name: string };
  // In these, `first` is a line.
  emptyQuantities: { count: number; first: number };
  nameFromAbove: { count: number; first: number };
  roundedMinutes: { count: number; first: number };
  longMinutes: { text: string; first: number };
}
