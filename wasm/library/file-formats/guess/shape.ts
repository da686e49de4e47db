import type { TableReading } from '../reading.js';
import type { Frame } from './header.js';

/** What each column of a matrix holds. */
export interface Shape extends Frame {
  nameColumn: number | undefined;
  /** Holds each row's duration. A row with such a heading holds each column's, and is not in the body. */
  durationColumn: number | undefined;
  /** The columns of marks or quantities. */
  products: number[];
  /** Named columns of other text, such as remarks. */
  ignored: number[];
  /** Where "no arc" is always written out, a short row has lost cells. Where it is left blank, it has not. */
  writesZeros: boolean;
  totals?: TableReading['totals'];
  /** A row or column that adds up, with nothing else to show that it is a total. */
  unclearTotal?: string;
}
