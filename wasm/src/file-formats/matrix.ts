import { applyMatrix } from './apply/matrix.js';
import { NO_FIT, type Fit, type TableFormat } from './format.js';
import { holdsMarks, holdsQuantities } from './guess/matrix-doubts.js';
import { proposeMatrix } from './guess/matrix.js';
import type { Table } from './table.js';

function fit({ sample }: Table): Fit {
  if (holdsMarks(sample)) return { level: 'shape', why: 'marks' };
  const verdict = holdsQuantities(sample);
  if (verdict === true) return { level: 'shape', why: 'quantities' };
  return verdict ? { level: 'weak', why: verdict.why } : NO_FIT;
}

export const matrix: TableFormat = {
  form: 'matrix',
  best: 'shape',
  fit,
  read: (table, layout, options) => applyMatrix(table, proposeMatrix(table.sample, options, layout), layout.notes),
};
