// The one reader. It goes by content, not by a file's name.
import { swapSides, type Instance } from '../instance.js';
import { attempt, choiceIndex, CrossdockError, fail } from '../errors/error.js';
import type { Problem } from '../errors/facts.js';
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
import { checkOptions, FORMS, isTableForm, TABLE_FORMS, withOptions } from './options.js';
import type { Form, Reading, ReadOptions, Step } from './options.js';
import { offersAmong } from './offers.js';
import { ask, type Findings, type Inspection } from './reading.js';
import { adopt, Source } from './source.js';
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
function build(form: Form, text: string, table: () => Table, options: ReadOptions, found: Findings): InstanceBuilder {
  found.form = form;
  if (!isTableForm(form)) return TEXT_READERS[form](text, found.notes);
  const rows = table();
  if (rows.sample.length === 0) fail({ code: 'emptyFile' });
  found.reading = PROPOSERS[form](rows.sample, options, found);
  return (form === 'matrix' ? applyMatrix : applyLists)(rows, found.reading, found.notes);
}

/** Spaces part cells only on good evidence. When asking, they are worth a try without it. */
function spacedTries(source: Source, text: string, options: ReadOptions): ReadOptions[] {
  const sample = attempt(() => source.table(text, { ...options, delimiter: ' ' }, { notes: [] }).sample);
  if (sample instanceof CrossdockError || widestOf(sample) < 2) return [];
  return triesFor(choose({ text: '', sample, isSpaced: true }).fits, sample).map((own) => ({ delimiter: ' ', ...own }));
}

function buildChosen(
  source: Source,
  whole: string | undefined,
  options: ReadOptions,
  found: Findings,
): InstanceBuilder {
  const text = (options.delimiter ?? options.skipLines ?? options.headerRows) === undefined ? (whole ?? '') : '';
  const name = foreignFormat(text);
  // Odd names can make an exported file look like anything.
  if (name && attempt(() => writeTyped(readTyped(text))) !== text) fail({ code: 'foreignFormat', name });
  // What is learnt in making a table counts only if the file is one.
  const learnt: Findings = { notes: [] };
  const made = attempt(() => source.table(whole, options, learnt));
  const sample = made instanceof CrossdockError ? [] : made.sample;
  const table = (): Table => {
    adopt(found, learnt);
    if (made instanceof CrossdockError) throw made;
    return made;
  };
  const { fits, winner } = choose({ text, sample, isSpaced: learnt.delimiter === ' ' });
  const forms = [...fits.map(({ form }) => form), ...(winner ? TABLE_FORMS : ['order-lines'])];
  Object.assign(found, { rows: learnt.rows, forms: FORMS.filter((form) => forms.includes(form)) });
  if (winner) {
    found.why = winner.why;
    // Benchmark text that wins on thin evidence fails, and another form may be the right one.
    if (winner.form === 'benchmark' && winner.level === 'statistics') found.tries = triesFor(fits, sample);
    return build(winner.form, text, table, options, found);
  }
  const { problem, header } = questionAbout(fits, table().sample);
  found.header = header;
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
  const { form = ofLines.some((option) => option !== undefined) ? 'order-lines' : undefined } = options;
  if (form && text === undefined) choiceIndex('form', form, TABLE_FORMS);
  const builder = form
    ? build(form, text ?? '', () => source.table(text, options, found), options, found)
    : buildChosen(source, text, options, found);
  found.lacksDurations = builder.lacksDurations();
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
