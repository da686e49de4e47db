// Walks the rows of data that a reading names, and keeps count of those that it leaves out.
import { fail, type Note, type Problem } from '../../errors/error.js';
import type { TableReading } from '../reading.js';
import type { Row, Table } from '../table.js';

type Tallied = 'asAbove' | 'negativeQuantities' | 'repeatedHeader' | 'leftOutNoProduct' | 'leftOutBadRows';

/** The first time makes a note, and later ones add to its count. */
export function tally(notes: Note[], code: Tallied, line: number): void {
  const note = notes.find((each): each is Note & { code: Tallied } => each.code === code);
  if (note) note.count++;
  else notes.push({ code, count: 1, first: line });
}

/** A row that cannot be read stops the file, unless the reading leaves such rows out. */
export function refuse(problem: Problem & { line: number }, { steps }: TableReading, notes: Note[]): void {
  if (!steps.includes('bad-rows')) fail(problem);
  tally(notes, 'leftOutBadRows', problem.line);
}

const repeats = (cells: readonly string[], headings: readonly string[]): boolean =>
  headings[0] === cells[0] && headings.every((heading, column) => cells[column] === heading);

/** Returns the title, which is the first cell above the table. */
export function walkRows(table: Table, reading: TableReading, notes: Note[], visit: (row: Row) => void): string {
  const { firstLine, headerRows, steps } = reading;
  const { least, usual, most = Infinity } = reading.width;
  const dropsCopies = steps.includes('repeated-header');
  const header: string[][] = [];
  const skipped = { code: 'skippedRows' as const, count: 0 };
  let [title, hasShortRows] = ['', false];
  table.forEach((row) => {
    const { cells, line, width } = row;
    if (line < firstLine) {
      if (skipped.count++ > 0) return;
      title = cells.find((cell) => cell !== '')?.replace(/^#/, '') ?? '';
      notes.push(skipped);
    } else if (header.length < headerRows) header.push(cells);
    else if (dropsCopies && header.some((headings) => repeats(cells, headings))) tally(notes, 'repeatedHeader', line);
    else if (width < usual && !hasShortRows && table.stopsIn(row)) refuse({ code: 'cutFile', line }, reading, notes);
    else if (cells.length > most || width < least)
      refuse({ code: 'wrongWidth', expected: usual, found: width, line }, reading, notes);
    else {
      hasShortRows ||= width < usual;
      visit(row);
    }
  });
  return title;
}
