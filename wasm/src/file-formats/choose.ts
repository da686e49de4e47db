// The one place that chooses a format. It goes by what each says of its fit, and asks unless one is clearly best.
import { CrossdockError, fail } from '../errors/error.js';
import type { Offer, Problem } from '../errors/facts.js';
import { arrows } from './arrows.js';
import { baskets } from './guess/baskets.js';
import { benchmark } from './benchmark.js';
import type { InstanceBuilder } from './builder.js';
import { LEVELS, type Fit, type Format } from './format.js';
import { firstFullRow, recognise } from './guess/header.js';
import { json } from './json.js';
import { matrix } from './matrix.js';
import type { Form, Layout, ReadOptions } from './options.js';
import { orderLines } from './order-lines.js';
import { orderRows } from './guess/order-rows.js';
import { isComment, type Table } from './table.js';
import { typed } from './typed.js';

const TEXT_FORMATS = [json, typed, benchmark, arrows];
const TABLE_FORMATS = [orderLines, orderRows, matrix, baskets];
const MOST_OFFERS = 4;

/** A format together with the input that it would read. */
export interface Candidate {
  form: Form;
  best: Fit['level'];
  fit: () => Fit;
  read: (layout: Layout, options: ReadOptions) => InstanceBuilder;
  suggest: () => ReadOptions[];
}

function bind<Input>(formats: Format<Input>[], input: Input, needed: ReadOptions = {}): Candidate[] {
  return formats.map(({ form, best, fit, read, suggest }) => ({
    form,
    best,
    fit: () => fit(input),
    read: (layout, options) => read(input, layout, options),
    suggest: () =>
      (suggest?.(input) ?? (fit(input).level === 'none' ? [] : [{ form }])).map((options) => ({
        ...needed,
        ...options,
      })),
  }));
}

export const textCandidates = (text: string): Candidate[] => bind(TEXT_FORMATS, text);
/** `needed` is what it takes to get this table from the file again. */
export const tableCandidates = (table: Table, needed?: ReadOptions): Candidate[] => bind(TABLE_FORMATS, table, needed);

export interface Ranking {
  /** Best first, without those that had no chance. */
  fits: (Candidate & Fit)[];
  winner: (Candidate & Fit) | undefined;
}

export function rank(candidates: readonly Candidate[]): Ranking {
  const strength = ({ level }: Fit): number => LEVELS.indexOf(level);
  const fits: Ranking['fits'] = [];
  for (const candidate of candidates.toSorted(
    (left, right) => LEVELS.indexOf(right.best) - LEVELS.indexOf(left.best),
  )) {
    if (fits.some((other) => strength(other) > LEVELS.indexOf(candidate.best))) break;
    fits.push({ ...candidate, ...candidate.fit() });
  }
  fits.sort((left, right) => strength(right) - strength(left));
  const [best, second] = fits;
  const isClear =
    best !== undefined &&
    strength(best) >= LEVELS.indexOf('statistics') &&
    (!second || strength(best) > strength(second));
  return { fits, winner: isClear ? best : undefined };
}

/** Each is tried on the whole file, so that none is offered that would then fail. */
export function offersAmong(candidates: readonly Candidate[]): Offer[] {
  const offers: Offer[] = [];
  for (const candidate of candidates) {
    for (const options of candidate.suggest()) {
      if (offers.length === MOST_OFFERS) return offers;
      try {
        const layout: Layout = { notes: [] };
        const size = candidate.read(layout, options).size();
        const heading = (role: 'order' | 'truck'): string[] =>
          layout.header?.slice((layout.columns?.[role] ?? 0) - 1).slice(0, 1) ?? [];
        if (size.arcs > 0)
          offers.push({
            options: { ...options, form: candidate.form },
            headings: [...heading('order'), ...heading('truck')],
            ...size,
          });
      } catch (error) {
        if (!(error instanceof CrossdockError)) throw error;
      }
    }
  }
  return offers;
}

/** Says why no format won, with the table's first row to choose columns from. */
export function ask({ fits }: Ranking, table: Table, others: readonly Candidate[], layout: Layout): never {
  const { cells, line } =
    firstFullRow(table.sample.filter((row) => !isComment(row))) ?? table.sample[0] ?? fail({ code: 'emptyFile' });
  layout.header = cells;
  const { order, truck } = recognise(cells);
  const doubts = fits.flatMap(({ form, why }) => (why ? [{ form, why }] : []));
  const lacksProduct =
    order !== undefined && truck === undefined && cells.length > 1 && fits[0]?.form === 'order-lines';
  const problem: Problem = lacksProduct
    ? { code: 'missingColumn', role: 'truck' }
    : { code: 'ambiguousTable', cells, doubts };
  return fail({ ...problem, line, offers: offersAmong([...others, ...fits]) });
}
