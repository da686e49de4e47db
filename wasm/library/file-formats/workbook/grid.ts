// Collects a sheet's cells into rows, and words numbers and dates the same way for either kind of workbook.
import { fail } from '../../errors/error.js';
import { LIMITS } from '../../model/limits.js';
import { toRow, type DateValue, type Row } from '../table.js';

export interface Sheet {
  name: string;
  isHidden: boolean;
  rows: Row[];
  /** The lines of formulas that were saved without a result. */
  uncomputed: number[];
}

const MOST_COLUMNS = 2 ** 14;
/** A few bytes can repeat a cell, or place one far to the right. This is as many as the largest text file holds. */
const MOST_CELLS = LIMITS.fileBytes / 2;
const CELLS_A_ROW = 20;
const DAY_MS = 86_400_000;

/** Whole numbers keep every digit, as they may be IDs. Others are rounded as a spreadsheet shows them. */
export function numberText(stored: string): string {
  if (/^(0|-?[1-9]\d*)$/.test(stored)) return stored;
  const value = Number(stored);
  if (stored.trim() === '' || !Number.isFinite(value)) return stored;
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d+)\.?(\d*)(?:e\+?(\d+))?$/i.exec(stored) ?? [];
  const digits = whole.length + Number(exponent);
  if (Math.abs(value) >= 1e15 && whole !== '' && digits <= 30)
    return sign + (whole + fraction).padEnd(digits, '0').slice(0, digits);
  return String(Number(value.toPrecision(15)));
}

/** `days` counts from 30 December 1899. A time of day alone falls on that day. */
export function dateText(days: number): string | undefined {
  const date = new Date(Date.UTC(1899, 11, 30) + Math.round(days * DAY_MS));
  return Number.isNaN(date.getTime())
    ? undefined
    : date.toJSON().replace(/^1899-12-30T|T00:00:00\.000Z|:00\.000Z/g, '');
}

export class Grid {
  readonly sheets: Sheet[] = [];
  #rows: Row[] = [];
  #cells: string[] = [];
  #values: Row['values'];
  #used = 0;

  put(column: number, text: string, value?: DateValue): void {
    if (text === '') return;
    if (!(column >= 0 && column < MOST_COLUMNS)) fail({ code: 'badWorkbook' });
    while (this.#cells.length < column) this.#cells.push('');
    this.#cells[column] = text;
    if (value !== undefined) (this.#values ??= new Map()).set(column, value);
  }

  endRow(line: number, isHidden: boolean, repeats = 1): void {
    const row = toRow(this.#cells, line);
    if (row) {
      this.#used += repeats * (row.width + CELLS_A_ROW);
      if (this.#used > MOST_CELLS) fail({ code: 'fileTooLarge', megabytes: LIMITS.fileBytes / 2 ** 20 });
      for (let copy = 0; copy < repeats; copy++)
        this.#rows.push({ ...row, line: line + copy, values: this.#values, isHidden });
    }
    this.#cells = [];
    this.#values = undefined;
  }

  endSheet(name: string, isHidden: boolean, uncomputed: number[] = []): void {
    if (this.#rows.length > 0) this.sheets.push({ name, isHidden, rows: this.#rows, uncomputed });
    this.#rows = [];
  }
}
