// A file as text and as a table. Offers read one file in several ways, so a workbook is unpacked only once.
import { fail } from '../errors/error.js';
import { checkFileSize } from '../model/limits.js';
import { decodeText, startsWith } from './decode.js';
import { textTable, unwrapped } from './delimited.js';
import { literalTable } from './literal.js';
import type { ReadOptions } from './options.js';
import type { Findings } from './reading.js';
import { sampledBelow, type Table } from './table.js';
import { normaliseText } from './text.js';
import type { Sheet } from './workbook/grid.js';
import { sheetsOf, sheetTable } from './workbook/sheets.js';

const PREVIEW = { rows: 6, columns: 30 };
const SHOWN = { rows: 40, columns: 200, characters: 200 };

export class Source {
  readonly #input: Uint8Array | string;
  #sheets: Sheet[] | undefined;

  constructor(input: Uint8Array | string) {
    this.#input = input;
  }

  /** Undefined for a workbook. */
  text({ encoding }: ReadOptions, findings: Findings): string | undefined {
    const input = this.#input;
    checkFileSize(input.length);
    if (typeof input !== 'string' && startsWith(input, 0xd0, 0xcf, 0x11, 0xe0)) fail({ code: 'oldExcel' });
    if (typeof input !== 'string' && startsWith(input, 0x50, 0x4b, 0x03, 0x04)) {
      this.#sheets ??= sheetsOf(input);
      return undefined;
    }
    const text = typeof input === 'string' ? normaliseText(input) : decodeText(input, encoding, findings);
    return /\S/.test(text) ? text : fail({ code: 'emptyFile' });
  }

  /** `text` is what the method of that name gave. */
  table(text: string | undefined, options: ReadOptions, findings: Findings): Table {
    const { form, delimiter, steps = {}, skipLines = 0 } = options;
    const split =
      text === undefined
        ? sheetTable(this.#sheets ?? [], options, findings)
        : (delimiter === undefined && literalTable(text)) || textTable(text, options, findings);
    const mayUnwrap = steps['whole-rows'] ?? (form === undefined || delimiter === undefined);
    const table = mayUnwrap ? unwrapped(split, findings, steps['whole-rows']) : split;
    findings.preview = table.sample.slice(0, PREVIEW.rows).map(({ cells }) => cells.slice(0, PREVIEW.columns));
    const below = skipLines > 0 ? sampledBelow(table, skipLines) : table;
    const above = table.sample.filter(({ line }) => line <= skipLines).slice(0, SHOWN.rows);
    findings.rows = [...above, ...below.sample.slice(0, SHOWN.rows)].map(({ cells, line }) => ({
      cells: cells.slice(0, SHOWN.columns).map((cell) => cell.slice(0, SHOWN.characters)),
      line,
    }));
    return below;
  }
}
