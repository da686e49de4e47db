// Rows of cells, from an .xlsx workbook.
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { checkFileSize } from '../limits.js';
import { CrossdockError, fail } from '../errors/error.js';
import type { Layout } from './options.js';
import { SAMPLE_ROWS, toRow, type Row, type Table } from './table.js';

/** Checks the unpacked size first. */
function xmlParts(bytes: Uint8Array): Unzipped {
  const isNeeded = (name: string): boolean => /\.(xml|rels)$/i.test(name);
  let size = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isNeeded(name)) size += originalSize;
      return false;
    },
  });
  checkFileSize(size);
  return unzipSync(bytes, { filter: ({ name }) => isNeeded(name) });
}

/** The library reads an error such as #N/A as an empty cell. As text, it gets a message. */
function withErrorsAsText(part: Uint8Array): Uint8Array {
  const xml = strFromU8(part);
  return xml.includes(' t="e"') ? strToU8(xml.replace(/(<(?:\w+:)?c [^>]*)t="e"/g, '$1t="str"')) : part;
}

function cellText(cell: unknown): string {
  // A time of day comes as a date at the very start of Excel's calendar.
  if (cell instanceof Date) return cell.toJSON().replace(/^1899.*T|T00:00:00\.000Z|:00\.000Z/g, '');
  // A formula's 2.9999999999999996 shows as 3.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
}

async function readSheets(bytes: Uint8Array): Promise<{ name: string; rows: Row[]; isHidden: boolean }[]> {
  try {
    const parts = Object.fromEntries(
      Object.entries(xmlParts(bytes)).map(([name, part]) => [name, withErrorsAsText(part)]),
    );
    const tags = strFromU8(parts['xl/workbook.xml'] ?? new Uint8Array()).match(/<(\w+:)?sheet [^>]*>/g);
    // Stored, not deflated, the parts need no worker to unpack.
    const sheets = await readWorkbook(zipSync(parts, { level: 0 }).slice().buffer);
    return sheets.map(({ sheet, data }, place) => ({
      name: sheet,
      rows: data.flatMap((cells, index) => toRow(cells.map(cellText), index + 1) ?? []),
      isHidden: /state="(hidden|veryHidden)"/.test(tags?.[place] ?? ''),
    }));
  } catch (error) {
    throw error instanceof CrossdockError ? error : new CrossdockError({ code: 'badWorkbook' });
  }
}

/** The chosen sheet; else, of the visible ones, the first that `isPreferred`, else the one with the most rows. */
export async function workbookTable(
  bytes: Uint8Array,
  chosen: string | undefined,
  isPreferred: (sample: Row[]) => boolean,
  layout: Layout,
): Promise<Table> {
  const sheets = (await readSheets(bytes)).filter(({ rows }) => rows.length > 0);
  const names = (layout.sheets = sheets.map(({ name }) => name));
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const sheet =
    chosen === undefined
      ? (visible.find(({ rows }) => isPreferred(rows.slice(0, SAMPLE_ROWS))) ??
        visible.sort((left, right) => right.rows.length - left.rows.length)[0] ??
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
