// Chooses a form by the rules, or says what to try where they choose none.
import { fail, type Problem } from '../../errors/error.js';
import type { Reason } from '../../errors/phrases.js';
import { filled, isMark, widestOf } from '../cells.js';
import { recognise } from '../headings.js';
import type { Form, ReadOptions } from '../options.js';
import type { Layout } from '../layout.js';
import { isComment, type Row } from '../table.js';
import { guessColumns } from './column-guess.js';
import { firstFullRow } from './header.js';
import { headerKind, RULES } from './rules.js';

/** A rule that holds: without a doubt, with a mild one, or with a grave one. */
export interface Fit {
  form: Form;
  why: Reason;
  level: string;
  holds: 'surely' | 'perhaps' | 'hardly';
}

/** A workbook has no text, and text that is no table has no sample. */
export function choose(sample: readonly Row[], text = '', isSpaced = false): { fits: Fit[]; winner?: Fit } {
  const evidence = { text, sample, isSpaced, header: headerKind(sample) };
  const fits: Fit[] = [];
  for (const [level, rules] of Object.entries(RULES)) {
    for (const [form, why, test] of Object.values(rules)) {
      const verdict = test(evidence);
      if (verdict === true) fits.push({ form, why, level, holds: 'surely' });
      else if (verdict) fits.push({ form, why: verdict.why, level, holds: verdict.isMild ? 'perhaps' : 'hardly' });
    }
    const [best, ...rivals] = fits.filter(({ holds }) => holds === 'surely');
    if (best) return { fits, winner: rivals.every(({ form }) => form === best.form) ? best : undefined };
  }
  return { fits };
}

/** A matrix of marks under lines that give its size. */
export function matrixUnderSizes(rows: readonly Pick<Row, 'cells' | 'line'>[]): ReadOptions[] {
  const width = rows.at(-1)?.cells.length ?? 0;
  const start = rows.findLastIndex(({ cells }) => cells.length !== width || !cells.every(isMark)) + 1;
  const sizes = rows.slice(0, start).flatMap(({ cells }) => cells.join().split(/\D+/));
  const line = rows[start]?.line;
  return line && width > 1 && sizes.includes(String(width)) ? [{ form: 'matrix', skipLines: line - 1 }] : [];
}

/** The readings to try, the likeliest first. Any table of several columns may be order lines. */
export function triesFor(fits: readonly Fit[], sample: readonly Row[]): ReadOptions[] {
  const forms = (holds: (fit: Fit) => boolean): ReadOptions[] => fits.filter(holds).map(({ form }) => ({ form }));
  const hasHeader = fits.some(({ why }) => why === 'startsWithHeader');
  const marks = new Set(filled(sample.slice(1).flatMap(({ cells }) => cells.slice(1))));
  const hasOwnMarks = hasHeader && widestOf(sample) > 2 && marks.size <= 2;
  return [
    ...(hasOwnMarks ? [{ form: 'matrix', steps: { 'any-mark': true } } as const] : []),
    ...forms(({ holds }) => holds === 'surely'),
    ...forms(({ holds }) => holds === 'perhaps'),
    ...forms(({ form, holds }) => form === 'order-rows' && holds === 'hardly' && !hasHeader),
    ...guessColumns(sample),
    ...forms(({ form, why }) => form !== 'baskets' || why !== 'columnOfDates'),
    ...(hasHeader ? [{ form: 'baskets', headerRows: 1 } as const] : []),
  ];
}

/** Why no form won. The table's first row becomes the header to choose columns from. */
export function questionAbout(fits: readonly Fit[], sample: readonly Row[], layout: Layout): Problem {
  const first = firstFullRow(sample.filter((row) => !isComment(row))) ?? sample[0];
  const { cells, line } = first ?? fail({ code: 'emptyFile' });
  layout.header = cells;
  const { order, truck } = recognise(cells);
  const lacksProduct = order !== undefined && truck === undefined && filled(cells).length > 1;
  if (lacksProduct && !fits.some(({ holds }) => holds === 'surely'))
    return { code: 'missingColumn', role: 'truck', line };
  const doubts = fits.map(({ form, why }) => ({ form, why }));
  if (widestOf(sample) > 1 && !fits.some(({ form }) => form === 'order-lines'))
    doubts.unshift({ form: 'order-lines', why: 'unknownHeadings' });
  return { code: 'ambiguousTable', cells, doubts, line };
}
