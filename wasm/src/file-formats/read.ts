// The one reader. It goes by content, not by a file's name.
import { swapSides, type Instance } from '../instance.js';
import { checkFileSize } from '../limits.js';
import { choiceIndex, CrossdockError, fail } from '../errors/error.js';
import type { Problem } from '../errors/facts.js';
import { readBaskets } from './baskets.js';
import { looksLikeBenchmark, readBenchmark } from './benchmark.js';
import { decodeText, startsWith } from './decode.js';
import { findHeader, firstFullRow, recognise } from './header.js';
import { looksLikeJson, readJson } from './json.js';
import { looksLikeMatrix, readMatrix } from './matrix.js';
import { ENCODINGS, FORMS, TABLE_FORMS, type Form, type Layout, type Reading, type ReadOptions } from './options.js';
import { readOrderLines } from './order-lines.js';
import { textTable, type Row, type Table } from './table.js';
import { normaliseText } from './text.js';
import { looksTyped, readTyped } from './typed.js';
import { workbookTable } from './workbook.js';

const PREVIEW = { rows: 6, columns: 30 };
const TEXT_READERS = { json: readJson, typed: readTyped, benchmark: readBenchmark };

/** The first row of a table that looks like records, though its header is unknown or missing. */
function firstOfRecords(sample: readonly Row[]): Row | undefined {
  const first = firstFullRow(sample);
  if (!first || first.cells.length < 2) return undefined;
  const body = sample.slice(sample.indexOf(first) + 1);
  const isNumber = (cell = ''): boolean => /^[\d\s.,:]+$/.test(cell);
  const values = new Set(body.flatMap(({ cells }) => cells));
  const standsApart = first.cells.every((cell) => !values.has(cell) && !isNumber(cell));
  if (standsApart && Object.keys(recognise(first)).length > 0) return first;
  const fitting = body.filter(
    ({ cells, width }) => width === first.width && cells.length >= 2 && cells.length <= first.cells.length,
  );
  const isRegular = body.length >= 2 && fitting.length >= 0.9 * body.length;
  const isNumbered = [first, ...body].every(({ cells }) => isNumber(cells[0]) && !isNumber(cells[1]));
  return isRegular && (standsApart || isNumbered) ? first : undefined;
}

function tableForm({ sample }: Table, layout: Layout): Form {
  if (findHeader(sample)) return 'order-lines';
  if (looksLikeMatrix(sample)) return 'matrix';
  const first = firstFullRow(sample);
  if (first && first.cells.length > 1 && recognise(first).order !== undefined) return 'order-lines';
  const doubtful = firstOfRecords(sample);
  if (doubtful) {
    layout.header = doubtful.cells;
    fail({ code: 'ambiguousTable', cells: doubtful.cells, line: doubtful.line });
  }
  layout.notes.push({ code: 'readAsBaskets' });
  return 'baskets';
}

function readTable(table: Table, options: ReadOptions, layout: Layout): Instance {
  if (table.sample.length === 0) fail({ code: 'emptyFile' });
  layout.preview = table.sample.slice(0, PREVIEW.rows).map(({ cells }) => cells.slice(0, PREVIEW.columns));
  layout.form = options.form ?? (hasColumns(options) ? 'order-lines' : tableForm(table, layout));
  choiceIndex('form', layout.form, TABLE_FORMS);
  if (layout.form === 'order-lines') return readOrderLines(table, options, layout);
  return layout.form === 'matrix' ? readMatrix(table, layout) : readBaskets(table, layout);
}

const hasColumns = ({ columns = {}, noHeader }: ReadOptions): boolean =>
  noHeader === true || Object.values<unknown>(columns).some((column) => column !== undefined);

/** A title such as "Report: Monday" above a short table must not make it typed text. */
function hasKnownHeader(text: string): boolean {
  try {
    return (
      findHeader(
        textTable(text.slice(0, 1 << 16), undefined, { notes: [] }).sample.filter(
          ({ cells }) => !looksTyped(cells[0] ?? ''),
        ),
      ) !== undefined
    );
  } catch (error) {
    if (error instanceof CrossdockError) return false;
    throw error;
  }
}

function textForm(text: string, options: ReadOptions): Form | undefined {
  if (options.form !== undefined || hasColumns(options) || options.delimiter !== undefined) return options.form;
  if (looksLikeJson(text)) return 'json';
  if (looksLikeBenchmark(text)) return 'benchmark';
  return looksTyped(text) && !hasKnownHeader(text) ? 'typed' : undefined;
}

async function readAsWritten(input: Uint8Array | string, options: ReadOptions, layout: Layout): Promise<Instance> {
  checkFileSize(input.length);
  if (options.form !== undefined) choiceIndex('form', options.form, FORMS);
  if (options.encoding !== undefined) choiceIndex('encoding', options.encoding, ENCODINGS);
  if (options.delimiter !== undefined) choiceIndex('delimiter', options.delimiter, [',', ';', '\t', '|', ' ']);
  if (typeof input !== 'string') {
    if (startsWith(input, 0xd0, 0xcf, 0x11, 0xe0)) fail({ code: 'oldExcel' });
    if (startsWith(input, 0x50, 0x4b, 0x03, 0x04)) {
      return readTable(
        await workbookTable(input, options.sheet, (sample) => findHeader(sample) !== undefined, layout),
        options,
        layout,
      );
    }
  }
  const text = typeof input === 'string' ? normaliseText(input) : decodeText(input, options.encoding, layout);
  if (!/\S/.test(text)) fail({ code: 'emptyFile' });
  const form = (layout.form = textForm(text, options));
  if (form === 'json' || form === 'typed' || form === 'benchmark') return TEXT_READERS[form](text, layout.notes);
  return readTable(textTable(text, options.delimiter, layout), options, layout);
}

export type Inspection = Reading | (Layout & { problem: Problem });

/** Like `readInstance`, but a failure comes back with what was worked out before it, for the user to correct. */
export async function inspectFile(input: Uint8Array | string, options: ReadOptions = {}): Promise<Inspection> {
  const layout: Layout = { notes: [] };
  try {
    const instance = await readAsWritten(input, options, layout);
    return {
      ...layout,
      form: layout.form ?? 'typed',
      instance: options.swap === true ? swapSides(instance) : instance,
    };
  } catch (error) {
    if (error instanceof CrossdockError) return { ...layout, problem: error.cause };
    throw error;
  }
}

/** Reads any form, from bytes or text. Throws `CrossdockError` with the line and the cause. */
export async function readInstance(input: Uint8Array | string, options: ReadOptions = {}): Promise<Reading> {
  const inspection = await inspectFile(input, options);
  return 'problem' in inspection ? fail(inspection.problem) : inspection;
}
