// Walks the rows of data that a reading names, and keeps count of those that it leaves out.
import { fail } from '../../errors/error.js';
import type { Note, Problem } from '../../errors/facts.js';
import type { TableReading } from '../reading.js';
import type { Row, Table } from '../table.js';

type Tallied = 'asAbove' | 'negativeQuantities' | 'repeatedHeader' | 'leftOutNoProduct' | 'leftOutBadRows';

export class DataRows {
  /** The first cell above the table. */
  title = '';
  readonly #reading: TableReading;
  readonly #notes: Note[];
  readonly #tallies = new Map<Tallied, { count: number }>();

  constructor(reading: TableReading, notes: Note[]) {
    this.#reading = reading;
    this.#notes = notes;
  }

  /** The first time makes a note, and later ones add to its count. */
  tally(code: Tallied, line: number): void {
    const note = { code, count: 0, first: line };
    if (!this.#tallies.has(code)) this.#notes.push(note);
    const tally = this.#tallies.get(code) ?? note;
    this.#tallies.set(code, tally);
    tally.count++;
  }

  /** A row that cannot be read stops the file, unless the reading leaves such rows out. */
  refuse(problem: Problem & { line: number }): void {
    if (!this.#reading.steps.includes('bad-rows')) fail(problem);
    this.tally('leftOutBadRows', problem.line);
  }

  forEach(table: Table, visit: (row: Row) => void): void {
    const { firstLine, headerRows, steps } = this.#reading;
    const { least, usual, most = Infinity } = this.#reading.width;
    const dropsCopies = steps.includes('repeated-header');
    const header: string[][] = [];
    const skipped = { code: 'skippedRows' as const, count: 0 };
    let hasShortRows = false;
    table.forEach((row) => {
      const { cells, line, width } = row;
      if (line < firstLine) {
        if (skipped.count++ > 0) return;
        this.title = cells.find((cell) => cell !== '')?.replace(/^#/, '') ?? '';
        this.#notes.push(skipped);
      } else if (header.length < headerRows) header.push(cells);
      else if (dropsCopies && repeats(cells, header)) this.tally('repeatedHeader', line);
      else if (width < usual && !hasShortRows && table.stopsIn(row)) this.refuse({ code: 'cutFile', line });
      else if (cells.length > most || width < least)
        this.refuse({ code: 'wrongWidth', expected: usual, found: width, line });
      else {
        hasShortRows ||= width < usual;
        visit(row);
      }
    });
  }
}

function repeats(cells: readonly string[], header: readonly string[][]): boolean {
  for (const headings of header)
    if (headings[0] === cells[0] && headings.every((heading, column) => cells[column] === heading)) return true;
  return false;
}
