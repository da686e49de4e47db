// Rows of cells, from an .xlsx workbook.
import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { checkFileSize } from '../limits.js';
import { CrossdockError, fail } from '../problems.js';
import type { Layout } from './options.js';
import { SAMPLE_ROWS, toRow, type Row, type Table } from './table.js';

/** Checks the unpacked size first. Stored, not deflated, the parts then need no worker to unpack. */
function storedCopy(bytes: Uint8Array): ArrayBuffer {
  const isNeeded = (name: string): boolean => /\.(xml|rels)$/i.test(name);
  let size = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isNeeded(name)) size += originalSize;
      return false;
    },
  });
  checkFileSize(size);
  return zipSync(unzipSync(bytes, { filter: ({ name }) => isNeeded(name) }), { level: 0 }).slice().buffer;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON().replace('T00:00:00.000Z', '');
  if (typeof cell === 'number') {
    // A formula's 2.9999999999999996 shows as 3. A stored 1.125 is never 1,125, which the extra 0 makes plain.
    return String(Number(cell.toPrecision(15))).replace(/^\d{1,3}\.\d{3}$/, '$&0');
  }
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
}

async function readSheets(bytes: Uint8Array): Promise<{ name: string; rows: Row[] }[]> {
  try {
    const sheets = await readWorkbook(storedCopy(bytes));
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.flatMap((cells, index) => toRow(cells.map(cellText), index + 1) ?? []),
    }));
  } catch (error) {
    throw error instanceof CrossdockError ? error : new CrossdockError({ code: 'badWorkbook' });
  }
}

/** The chosen sheet; else the first that `isPreferred`, else the one with the most rows. */
export async function workbookTable(
  bytes: Uint8Array,
  chosen: string | undefined,
  isPreferred: (sample: Row[]) => boolean,
  layout: Layout,
): Promise<Table> {
  const sheets = (await readSheets(bytes)).filter(({ rows }) => rows.length > 0);
  const names = (layout.sheets = sheets.map(({ name }) => name));
  const sheet =
    chosen === undefined
      ? (sheets.find(({ rows }) => isPreferred(rows.slice(0, SAMPLE_ROWS))) ??
        sheets.sort((left, right) => right.rows.length - left.rows.length)[0] ??
        fail({ code: 'emptyFile' }))
      : (sheets.find(({ name }) => name === chosen) ?? fail({ code: 'unknownSheet', name: chosen, choices: names }));
  layout.sheet = sheet.name;
  if (names.length > 1)
    layout.notes.push({ code: 'ignoredSheets', sheet: sheet.name, names: names.filter((name) => name !== sheet.name) });
  return {
    sample: sheet.rows.slice(0, SAMPLE_ROWS),
    forEach: (visit) => sheet.rows.forEach(visit),
    stopsIn: () => false,
  };
}
