import { applyLists } from './apply/lists.js';
import { NO_FIT, type Fit, type TableFormat } from './format.js';
import { guessColumns } from './guess/column-guess.js';
import { findHeader, firstFullRow, hasPlainHeadings } from './guess/header.js';
import { proposeOrderLines } from './guess/order-lines.js';
import { spillsOver } from './guess/order-rows.js';
import type { Table } from './table.js';
import { looksTyped } from './typed.js';

function fit({ sample }: Table): Fit {
  const header = findHeader(sample.filter(({ cells }) => !cells[0] || !looksTyped(cells[0])));
  if (header && spillsOver(sample, header)) return { level: 'weak', why: 'rowsPassHeader' };
  if (header) return { level: hasPlainHeadings(header) ? 'headings' : 'shape', why: 'knownHeadings' };
  return (firstFullRow(sample)?.cells.length ?? 0) > 1 ? { level: 'weak', why: 'unknownHeadings' } : NO_FIT;
}

export const orderLines: TableFormat = {
  form: 'order-lines',
  best: 'headings',
  fit,
  read: (table, layout, options) => applyLists(table, proposeOrderLines(table.sample, options, layout), layout.notes),
  suggest: ({ sample }) => guessColumns(sample),
};
