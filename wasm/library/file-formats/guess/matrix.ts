// A matrix of marks or quantities, such as a pivot table: rows are orders and columns are trucks, with or without names.
import type { Note } from '../../errors/error.js';
import { columnOf, isNumber, markOf } from '../cells.js';
import { fitsRole, namesDurations } from '../headings.js';
import { countsUnits, type ReadOptions } from '../options.js';
import { ask, type Findings, type TableReading } from '../reading.js';
import type { Row } from '../table.js';
import { CROSSES } from '../words/cells.js';
import { shapeOf } from './matrix-shape.js';
import type { Shape } from './shape.js';

function doubtsOf({ headings, headerRows, nameColumn, ignored, body }: Shape): Note[] {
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

export function proposeMatrix(sample: readonly Row[], options: ReadOptions, findings: Findings): TableReading {
  const shape = shapeOf(sample, options);
  const { first, headerRows, headings, body, nameColumn, products, totals, unclearTotal: name } = shape;
  const needed = (products.at(-1) ?? -1) + 1;
  const usual = Math.max(needed, headings.length, (nameColumn ?? -1) + 1);
  const hasCell = (holds: (cell: string) => boolean): boolean => products.some((at) => columnOf(body, at).some(holds));
  findings.reading = {
    form: 'matrix',
    firstLine: first.line,
    headerRows,
    headings,
    columns: { order: nameColumn, assembly: shape.durationColumn },
    products,
    readsOn: false,
    width: { least: shape.writesZeros ? needed : 0, usual, most: options.productColumns ? undefined : usual },
    steps: ['totals', 'repeated-header'],
    keepsUnits: countsUnits(options),
    totals,
    hasLoneCrosses: !hasCell((cell) => markOf(cell) !== false) && hasCell((cell) => CROSSES.includes(cell)),
  };
  if (name !== undefined && options.steps?.totals === undefined)
    ask({ code: 'unclearTotal', name }, [{ steps: { totals: true } }, { steps: { totals: false } }], findings);
  findings.notes.push(...doubtsOf(shape));
  return findings.reading;
}
