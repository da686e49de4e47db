// The one reader. It goes by content, not by a file's name.
import { swapSides, type Instance } from '../model/instance.js';
import { attempt, checkedChoice, CrossdockError, fail, type Problem } from '../errors/error.js';
import { applyLists } from './apply/lists.js';
import { applyMatrix } from './apply/matrix.js';
import { readArrows } from './arrows.js';
import { readBenchmark } from './benchmark.js';
import type { InstanceBuilder } from './builder.js';
import { widestOf } from './cells.js';
import { foreignFormat } from './foreign.js';
import { choose, matrixUnderSizes, questionAbout, triesFor } from './guess/choose.js';
import { proposeMatrix } from './guess/matrix.js';
import { proposeOrderLines } from './guess/order-lines.js';
import { proposeBaskets, proposeOrderRows } from './guess/order-rows.js';
import { readJson } from './json.js';
import { checkOptions } from './check-options.js';
import {
  FORMS,
  isTableForm,
  STEPS,
  TABLE_FORMS,
  withOptions,
  type Form,
  type ReadOptions,
  type Step,
  type TableForm,
} from './options.js';
import type { Reading } from './layout.js';
import { offersAmong } from './offers.js';
import { ask, type Findings, type Inspection } from './reading.js';
import { Source } from './source.js';
import type { Table } from './table.js';
import { applyTimes } from './times.js';
import { buildTyped, readTyped, writeTyped } from './typed.js';

const TEXT_READERS = { json: readJson, typed: buildTyped, benchmark: readBenchmark, arrows: readArrows };
const PROPOSERS = {
  'order-lines': proposeOrderLines,
  'order-rows': proposeOrderRows,
  matrix: proposeMatrix,
  baskets: proposeBaskets,
};
/** The step to switch, to get a table past each of these faults. */
const REMEDIES: Partial<Record<Problem['code'], [Step, boolean]>> = {
  wrongWidth: ['bad-rows', true],
  emptyCell: ['bad-rows', true],
  emptyName: ['bad-rows', true],
  badMark: ['any-mark', true],
  duplicateName: ['same-heading', true],
  strayQuote: ['quotes', false],
  unclosed: ['quotes', false],
};

/** A table is read in two steps: the reading is proposed, and then applied. */
function readTable(form: TableForm, table: Table, options: ReadOptions, found: Findings): InstanceBuilder {
  if (table.sample.length === 0) fail({ code: 'emptyFile' });
  const proposed = PROPOSERS[form](table.sample, options, found);
  const steps = STEPS.filter((step) => options.steps?.[step] ?? proposed.steps.includes(step));
  found.reading = { ...proposed, steps };
  return (form === 'matrix' ? applyMatrix : applyLists)(table, found.reading, found.notes);
}

/** Spaces part cells only on good evidence. When asking, they are worth a try without it. */
function spacedTries(source: Source, text: string, options: ReadOptions): ReadOptions[] {
  const sample = attempt(() => source.table(text, { ...options, delimiter: ' ' }, { notes: [] }).sample);
  if (sample instanceof CrossdockError || widestOf(sample) < 2) return [];
  return triesFor(choose(sample, '', true).fits, sample).map((own) => ({ delimiter: ' ', ...own }));
}

/** With the table, if one could be made on the way. */
function chooseForm(source: Source, whole: string | undefined, options: ReadOptions, found: Findings): [Form, Table?] {
  const text = (options.delimiter ?? options.skipLines ?? options.headerRows) === undefined ? (whole ?? '') : '';
  const name = foreignFormat(text);
  // Odd names can make an exported file look like anything.
  if (name && attempt(() => writeTyped(readTyped(text))) !== text) fail({ code: 'foreignFormat', name });
  const seen = { ...found, notes: [...found.notes] };
  const table = attempt(() => source.table(whole, options, seen));
  const sample = table instanceof CrossdockError ? [] : table.sample;
  const { fits, winner } = choose(sample, text, seen.delimiter === ' ');
  // What is learnt in making a table counts only if the file is one.
  Object.assign(found, !winner || isTableForm(winner.form) ? seen : { rows: seen.rows });
  const forms = [...fits.map(({ form }) => form), ...(winner ? TABLE_FORMS : ['order-lines'])];
  found.forms = FORMS.filter((form) => forms.includes(form));
  if (winner) {
    found.why = winner.why;
    // Benchmark text that wins on thin evidence fails, and another form may be the right one.
    if (winner.form === 'benchmark' && winner.level === 'statistics') found.tries = triesFor(fits, sample);
    return table instanceof CrossdockError ? [winner.form] : [winner.form, table];
  }
  if (table instanceof CrossdockError) throw table;
  const problem = questionAbout(fits, sample, found);
  const tries = triesFor(fits, sample);
  if (text !== '' && widestOf(sample) === 1)
    tries.splice(+(fits.at(-1)?.holds === 'perhaps'), 0, ...spacedTries(source, text, options));
  return ask({ ...problem, offers: [] }, tries, found);
}

function read(source: Source, options: ReadOptions, found: Findings): Instance {
  checkOptions(options);
  const text = source.text(options, found);
  const { columns = {}, noHeader, split, productColumns } = options;
  const ofLines = [...Object.values(columns), productColumns, split ?? undefined, noHeader || undefined];
  const given = options.form ?? (ofLines.some((option) => option !== undefined) ? 'order-lines' : undefined);
  const [form, table] = given ? [given] : chooseForm(source, text, options, found);
  if (text === undefined) checkedChoice('form', form, TABLE_FORMS);
  found.form = form;
  const builder = isTableForm(form)
    ? readTable(form, table ?? source.table(text, options, found), options, found)
    : TEXT_READERS[form](text ?? '', found.notes);
  applyTimes(builder, options, found);
  const instance = builder.finish(found.notes);
  return options.swap === true ? swapSides(instance) : instance;
}

function inspect(source: Source, options: ReadOptions): Inspection {
  const found: Findings = { notes: [] };
  const instance = attempt(() => read(source, options, found));
  if (!(instance instanceof CrossdockError)) return { ...found, form: found.form ?? 'typed', instance };
  const { form, rows = [] } = found;
  const [step, isOn] = (!form || isTableForm(form) ? REMEDIES[instance.cause.code] : undefined) ?? [];
  const remedies = step && options.steps?.[step] === undefined ? [{ steps: { [step]: isOn } }] : [];
  const tries = [...(options.skipLines === undefined ? matrixUnderSizes(rows) : []), ...(found.tries ?? remedies)];
  const problem = { ...instance.cause, ...(form && { form }) };
  return { ...found, problem, tries: tries.map((tried) => withOptions(options, { ...(form && { form }), ...tried })) };
}

/** Like `readInstance`, but a failure comes back with what was worked out before it, for the user to correct. */
export function inspectFile(input: Uint8Array | string, options: ReadOptions = {}): Inspection {
  const source = new Source(input);
  const inspection = inspect(source, options);
  if (!('problem' in inspection)) return inspection;
  const offers = offersAmong(inspection.tries ?? [], (tried) => inspect(source, tried));
  return offers.length > 0 ? { ...inspection, problem: { ...inspection.problem, offers } } : inspection;
}

/** Reads any form, from bytes or text. Rejects with a `CrossdockError` that has the line, the cause and the form tried. */
export function readInstance(input: Uint8Array | string, options: ReadOptions = {}): Promise<Reading> {
  return new Promise((resolve) => {
    const inspection = inspectFile(input, options);
    delete inspection.rows;
    delete inspection.reading;
    resolve('problem' in inspection ? fail(inspection.problem) : inspection);
  });
}
