// One sheet of an .xlsx or .ods workbook, as a table.
import { fail } from '../../errors/error.js';
import { choose } from '../guess/choose.js';
import type { Layout } from '../layout.js';
import type { ReadOptions } from '../options.js';
import { listedTable, type Row, type Table } from '../table.js';
import { Archive } from './archive.js';
import type { Sheet } from './grid.js';
import { readOds } from './ods.js';
import { readXlsx } from './xlsx.js';

function tableOf(rows: readonly Row[]): Table {
  // Unlike a line of text, a row of a sheet is never short.
  const width = rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  for (const row of rows) row.width = width;
  return listedTable(rows);
}

/** A short sheet that only looks readable must not win over a long one that needs a question. Known headings may. */
function likeliest(sheets: Sheet[]): Sheet {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const rated = visible.map((sheet) => ({ sheet, ...choose(tableOf(sheet.rows).sample) }));
  const [longest] = rated.toSorted((left, right) => right.sheet.rows.length - left.sheet.rows.length);
  const plain = rated.find(({ winner }) => winner?.level === 'headings');
  const known = longest?.winner ? undefined : rated.find(({ winner }) => winner?.form === 'order-lines');
  return (plain ?? known ?? longest)?.sheet ?? fail({ code: 'emptyFile' });
}

export function sheetsOf(bytes: Uint8Array): Sheet[] {
  const archive = new Archive(bytes);
  return (archive.has('content.xml') ? readOds : readXlsx)(archive);
}

export function sheetTable(sheets: Sheet[], options: ReadOptions, layout: Layout): Table {
  const names = (layout.sheets = sheets.map(({ name }) => name));
  const { sheet: chosen, skipHidden = false } = options;
  const sheet = chosen === undefined ? likeliest(sheets) : sheets[names.indexOf(chosen)];
  const { name, rows, uncomputed } = sheet ?? fail({ code: 'unknownSheet', name: chosen ?? '', choices: names });
  layout.sheet = name;
  if (names.length > 1)
    layout.notes.push({ code: 'ignoredSheets', sheet: name, names: names.filter((other) => other !== name) });
  const hidden = rows.filter(({ isHidden }) => isHidden);
  if (hidden[0])
    layout.notes.push({ code: 'hiddenRows', count: hidden.length, first: hidden[0].line, wereRead: !skipHidden });
  if (uncomputed[0] !== undefined)
    layout.notes.push({ code: 'uncomputed', count: uncomputed.length, first: uncomputed[0] });
  return tableOf(skipHidden ? rows.filter(({ isHidden }) => !isHidden) : rows);
}
