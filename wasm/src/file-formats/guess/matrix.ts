// A matrix of marks or quantities, such as a pivot table: rows are orders and columns are trucks, with or without names.
import { fail } from '../../errors/error.js';
import type { Note } from '../../errors/facts.js';
import { columnOf, isNumber, markOf } from '../cells.js';
import { fitsRole, namesDurations } from '../headings.js';
import { countsUnits, type ReadOptions } from '../options.js';
import { ask, stepsOf, type Findings, type TableReading } from '../reading.js';
import type { Row } from '../table.js';
import { CROSSES } from '../words/cells.js';
import { shapeOf, type Shape } from './matrix-shape.js';
import { totalsOf } from './totals.js';

function doubtsOf({ headings, headerRows, nameColumn, ignored }: Shape, body: readonly Row[]): Note[] {
  const notes: Note[] = [];
  if (ignored.length > 0)
    notes.push({ code: 'ignoredColumns', names: ignored.map((column) => headings[column] ?? '') });
  if (headerRows === 0 || nameColumn === undefined) return notes;
  const names = columnOf(body, nameColumn);
  const isLettered =
    names.every((name) => /^A\d+$/.test(name)) && headings.slice(1).every((name) => /^B\d+$/.test(name));
  const timesTrucks = headings.some((heading) => namesDurations(heading) && fitsRole(heading, 'unload'));
  if (headerRows === 1 && (isLettered || timesTrucks || fitsRole(headings[0] ?? '', 'truck')))
    notes.push({ code: 'looksSwapped' });
  if (names.length > 1 && names.every((name) => !isNumber(name) && headings.includes(name)))
    notes.push({ code: 'sameNames' });
  return notes;
}

/** Crosses with no ticks could mean either. */
function refuseLoneCrosses(body: readonly Row[], products: readonly number[]): void {
  if (body.some(({ cells }) => products.some((column) => markOf(cells[column] ?? '') !== false))) return;
  for (const { cells, line } of body) {
    const column = cells.findIndex((cell) => CROSSES.includes(cell));
    if (column >= 0) fail({ code: 'badMark', text: cells[column] ?? '', column: column + 1, line });
  }
}

export function proposeMatrix(sample: readonly Row[], options: ReadOptions, findings: Findings): TableReading {
  const shape = shapeOf(sample, options);
  const { first, headerRows, headings, nameColumn, durationColumn, writesZeros } = shape;
  const { columns, rows, except, products, body, unclear } = totalsOf(shape, options);
  const needed = (products.at(-1) ?? -1) + 1;
  const usual = Math.max(needed, headings.length, (nameColumn ?? -1) + 1);
  const steps = stepsOf(['totals', 'repeated-header'], options);
  const reading: TableReading = (findings.reading = {
    form: 'matrix',
    firstLine: first.line,
    headerRows,
    headings,
    columns: { order: nameColumn, assembly: durationColumn },
    products,
    readsOn: false,
    width: { least: writesZeros ? needed : 0, usual, most: options.productColumns ? undefined : usual },
    steps,
    keepsUnits: countsUnits(options),
    totals: { columns: columns.map((column) => headings[column] ?? ''), rows, except },
    crossesAreArcs:
      steps.includes('any-mark') && !body.some(({ cells }) => products.some((at) => markOf(cells[at] ?? ''))),
  });
  if (unclear !== undefined && options.steps?.totals === undefined)
    ask({ code: 'unclearTotal', name: unclear }, [{ steps: { totals: true } }, { steps: { totals: false } }], findings);
  if (!steps.includes('any-mark')) refuseLoneCrosses(body, products);
  findings.notes.push(...doubtsOf(shape, body));
  return reading;
}
