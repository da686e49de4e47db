// The one reader. It goes by content, not by a file's name.
import { swapSides, type Instance } from '../instance.js';
import { checkFileSize } from '../limits.js';
import { choiceIndex, CrossdockError, fail } from '../errors/error.js';
import type { Problem } from '../errors/facts.js';
import type { InstanceBuilder } from './builder.js';
import { ask, offersAmong, rank, tableCandidates, textCandidates, type Candidate } from './choose.js';
import { decodeText, startsWith } from './decode.js';
import { textTable, unwrapped } from './delimited.js';
import { foreignFormat } from './foreign.js';
import { literalTable } from './literal.js';
import {
  DELIMITERS,
  ENCODINGS,
  FORMS,
  LIST_SEPARATORS,
  TABLE_FORMS,
  type Form,
  type Layout,
  type Reading,
  type ReadOptions,
} from './options.js';
import type { Findings } from './reading.js';
import type { Table } from './table.js';
import { normaliseText, sampleLines } from './text.js';
import { applyTimes } from './times.js';
import { readTyped, writeTyped } from './typed.js';
import { workbookTable, type Rating } from './workbook/sheets.js';

const PREVIEW = { rows: 6, columns: 30 };

interface Source {
  /** Absent for a workbook. */
  text?: string;
  /** With what was learnt in making it, which counts only if a table's format is chosen. */
  table: () => { table: Table; layout: Layout };
}

const hasColumns = ({ columns = {}, noHeader, split }: ReadOptions): boolean =>
  noHeader === true ||
  typeof split === 'string' ||
  Object.values<unknown>(columns).some((column) => column !== undefined);

function rateSheet(table: Table): Rating {
  const { winner } = rank(tableCandidates(table));
  if (!winner) return 'doubtful';
  return winner.level === 'headings' ? 'plainHeadings' : winner.form === 'order-lines' ? 'knownHeadings' : 'readable';
}

function sourceOf(input: Uint8Array | string, options: ReadOptions, layout: Layout): Source {
  const withLayout =
    (make: (own: Layout) => Table): Source['table'] =>
    () => {
      const own: Layout = { notes: [] };
      const made = make(own);
      const table = options.form === undefined || options.delimiter === undefined ? unwrapped(made, own) : made;
      return {
        table,
        layout: {
          ...own,
          preview: table.sample.slice(0, PREVIEW.rows).map(({ cells }) => cells.slice(0, PREVIEW.columns)),
        },
      };
    };
  if (typeof input !== 'string') {
    if (startsWith(input, 0xd0, 0xcf, 0x11, 0xe0)) fail({ code: 'oldExcel' });
    if (startsWith(input, 0x50, 0x4b, 0x03, 0x04))
      return { table: withLayout(() => workbookTable(input, options, rateSheet, layout)) };
  }
  const text = typeof input === 'string' ? normaliseText(input) : decodeText(input, options.encoding, layout);
  if (!/\S/.test(text)) fail({ code: 'emptyFile' });
  const { delimiter } = options;
  return {
    text,
    table: withLayout((own) => (delimiter === undefined && literalTable(text)) || textTable(text, delimiter, own)),
  };
}

function attempt<Value>(action: () => Value): Value | CrossdockError {
  try {
    return action();
  } catch (error) {
    if (error instanceof CrossdockError) return error;
    throw error;
  }
}

function adopt(layout: Layout, { notes, ...learnt }: Layout): void {
  Object.assign(layout, learnt).notes.push(...notes);
}

/** Spaces part cells only on good evidence. When asking, they are worth a try without it. */
function spacedCandidates({ text }: Source, table: Table): Candidate[] {
  if (text === undefined || table.sample.some(({ cells }) => cells.length > 1) || !text.includes(' ')) return [];
  const spaced = attempt(() => textTable(text, ' ', { notes: [] }));
  return spaced instanceof CrossdockError ? [] : tableCandidates(spaced, { delimiter: ' ' });
}

function readNamed(source: Source, form: string, options: ReadOptions, layout: Layout): InstanceBuilder {
  let named = source.text === undefined ? undefined : textCandidates(source.text).find((each) => each.form === form);
  if (!named) {
    const place = choiceIndex('form', form, TABLE_FORMS);
    const { table, layout: learnt } = source.table();
    adopt(layout, learnt);
    if (table.sample.length === 0) fail({ code: 'emptyFile' });
    named = tableCandidates(table).find((each) => each.form === TABLE_FORMS[place]) ?? fail({ code: 'emptyFile' });
  }
  layout.form = named.form;
  return named.read(layout, options);
}

function readUnnamed(source: Source, options: ReadOptions, layout: Layout): InstanceBuilder {
  const text = options.delimiter === undefined ? source.text : undefined;
  const name = text === undefined ? undefined : foreignFormat(text);
  // Odd names can make an exported file look like anything.
  if (name !== undefined && attempt(() => writeTyped(readTyped(text ?? ''))) !== text)
    fail({ code: 'foreignFormat', name });
  const ofText = text === undefined ? [] : textCandidates(text);
  const made = attempt(source.table);
  const ofTable =
    made instanceof CrossdockError
      ? []
      : tableCandidates(made.table, made.layout.delimiter === ' ' ? { delimiter: ' ' } : {});
  const ranking = rank([...ofText, ...ofTable]);
  const { winner, fits } = ranking;
  // Any table can be made baskets. A format that did not look may work too.
  const isRuledOut = (form: Form): boolean =>
    fits.some((fit) => fit.form === form && fit.level === 'none' && form !== 'baskets');
  const isText = ofText.some(({ form }) => form === winner?.form);
  layout.forms = (isText ? [...ofText, ...ofTable] : ofTable)
    .map(({ form }) => form)
    .filter((form) => !isRuledOut(form));
  if (!isText) {
    if (made instanceof CrossdockError) throw made;
    adopt(layout, made.layout);
    if (!winner) ask(ranking, made.table, spacedCandidates(source, made.table), layout);
  }
  if (!winner) return fail({ code: 'emptyFile' });
  Object.assign(layout, { form: winner.form, why: winner.why });
  const builder = attempt(() => winner.read(layout, options));
  if (!(builder instanceof CrossdockError)) return builder;

  // The format won on thin evidence and then failed, so another may be the right one.
  const isThin = isText && winner.level === 'statistics';
  const offers = isThin ? offersAmong(fits.filter((other) => other !== winner)) : [];
  if (offers.length === 0) throw builder;
  layout.preview ??= sampleLines(text ?? '', PREVIEW.rows).map((content) => [content]);
  return fail({ ...builder.cause, offers });
}

function read(input: Uint8Array | string, options: ReadOptions, layout: Findings): Instance {
  checkFileSize(input.length);
  if (options.form !== undefined) choiceIndex('form', options.form, FORMS);
  if (options.encoding !== undefined) choiceIndex('encoding', options.encoding, ENCODINGS);
  if (options.delimiter !== undefined) choiceIndex('delimiter', options.delimiter, DELIMITERS);
  if (typeof options.split === 'string') choiceIndex('split', options.split, LIST_SEPARATORS);
  const source = sourceOf(input, options, layout);
  const form = options.form ?? (hasColumns(options) ? 'order-lines' : undefined);
  const builder = form === undefined ? readUnnamed(source, options, layout) : readNamed(source, form, options, layout);
  layout.lacksDurations = builder.lacksDurations();
  applyTimes(builder, options, layout);
  const listLike =
    layout.form === 'order-lines' && layout.split === undefined && builder.findName('inbound', /[,;|] ?\D/);
  if (listLike) layout.notes.push({ code: 'listInCell', name: listLike });
  const instance = builder.finish(layout.notes);
  return options.swap === true ? swapSides(instance) : instance;
}

export type Inspection = Reading | (Layout & { problem: Problem });

/** Like `readInstance`, but a failure comes back with what was worked out before it, for the user to correct. */
export function inspectFile(input: Uint8Array | string, options: ReadOptions = {}): Inspection {
  const layout: Layout = { notes: [] };
  const instance = attempt(() => read(input, options, layout));
  if (instance instanceof CrossdockError)
    return { ...layout, problem: { ...instance.cause, ...(layout.form && { form: layout.form }) } };
  return { ...layout, form: layout.form ?? 'typed', instance };
}

/** Reads any form, from bytes or text. Rejects with a `CrossdockError` that has the line, the cause and the form tried. */
export function readInstance(input: Uint8Array | string, options: ReadOptions = {}): Promise<Reading> {
  return new Promise((resolve) => {
    const inspection = inspectFile(input, options);
    resolve('problem' in inspection ? fail(inspection.problem) : inspection);
  });
}
