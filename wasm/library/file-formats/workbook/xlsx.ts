// The sheets of an Office Open XML workbook.
import { fail } from '../../errors/error.js';
import type { DateValue } from '../table.js';
import { partKey, type Archive, type Attribute, type Handler } from './archive.js';
import { dateText, Grid, numberText, type Sheet } from './grid.js';

interface Relation {
  id: string | undefined;
  /** The last word of its type, such as "worksheet". */
  kind: string;
  path: string;
}

interface Book {
  strings: string[];
  /** For each cell style. */
  styles: { showsDate: boolean; showsTime: boolean }[];
  /** To add to a stored date. */
  firstDay: number;
}

const DAYS_TO_1904 = 1462;
/** It may be stored among a string's runs. */
const PRONUNCIATION = { rPh: '' };
/** Cells do not refer to named styles or conditional ones by number. */
const OTHER_STYLES = { cellStyleXfs: '', dxfs: '' };
const isTrue = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

function relationsOf(archive: Archive, part: string): Relation[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const relations: Relation[] = [];
  const add: Handler = (attribute) => {
    const target = attribute('Target') ?? '';
    // Some writers count from the root without the leading slash.
    const path = /^[\\/]/.test(target) || !archive.has(folder + target) ? target : folder + target;
    relations.push({ id: attribute('Id'), kind: attribute('Type')?.replace(/.*\//, '') ?? '', path: partKey(path) });
  };
  if (archive.has(list)) archive.visit(list, { Relationship: add });
  return relations;
}

const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;

function sharedStrings(archive: Archive, path: string): string[] {
  const [strings, runs]: [string[], string[]] = [[], []];
  const si: Handler = () => strings.push(unescaped(runs.splice(0).join('')));
  archive.visit(path, { t: (_, text) => runs.push(text), si, ...PRONUNCIATION });
  return strings;
}

function dateStyles(archive: Archive, path: string): Book['styles'] {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  const numFmt: Handler = (attribute) => codes.set(Number(attribute('numFmtId')), attribute('formatCode') ?? '');
  archive.visit(path, { numFmt, xf: (attribute) => formats.push(Number(attribute('numFmtId'))), ...OTHER_STYLES });
  return formats.map((id) => {
    const code = codes.get(id)?.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
    if (code !== undefined)
      return { showsDate: /[dmyhs]/i.test(code) && !/[#?]|^0|standard/i.test(code), showsTime: /h/i.test(code) };
    const showsDate =
      (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    return { showsDate, showsTime: id >= 18 && id <= 22 };
  });
}

function columnOf(reference: string): number {
  let number = 0;
  for (const letter of /^[a-z]*/i.exec(reference)?.[0] ?? '') number = 26 * number + parseInt(letter, 36) - 9;
  return number - 1;
}

/** A cell's text, and the number behind it if it shows a date. */
function contentOf(stored: string, attribute: Attribute, book: Book): [text: string, value?: DateValue] {
  const type = attribute('t') ?? 'n';
  if (type === 's') return [book.strings[Number(stored)] ?? fail({ code: 'badWorkbook' })];
  if (type === 'b') return [String(isTrue(stored))];
  if (type === 'd') return [stored.replace(/T00:00:00(\.0+)?Z?$|(?<=T\d\d:\d\d):00(\.0+)?Z?$/, '')];
  if (type !== 'n') return [unescaped(stored)];
  const days = Number(stored);
  const { showsDate, showsTime = false } = book.styles[Number(attribute('s') ?? 0)] ?? {};
  const date = showsDate && dateText(days < 1 ? days : days + book.firstDay);
  return date ? [date, { days: numberText(stored), showsTime }] : [numberText(stored)];
}

/** Returns the lines of the formulas that have no result. */
function readRows(archive: Archive, path: string, book: Book, grid: Grid): number[] {
  const uncomputed: number[] = [];
  let [line, column, uncomputedInRow, value, inline, hasFormula] = [0, -1, 0, '', '', false];
  archive.visit(path, {
    ...PRONUNCIATION,
    v: (_, text) => (value = text),
    t: (_, text) => (inline += text),
    f: () => (hasFormula = true),
    c(attribute) {
      const reference = attribute('r');
      column = reference ? columnOf(reference) : column + 1;
      if (inline || value) grid.put(column, ...contentOf(inline || value, attribute, book));
      else if (hasFormula && attribute('t') !== 'str') uncomputedInRow++;
      value = inline = '';
      hasFormula = false;
    },
    row(attribute) {
      [line, column] = [Math.max(line + 1, Number(attribute('r')) || 0), -1];
      grid.endRow(line, isTrue(attribute('hidden')));
      for (; uncomputedInRow > 0; uncomputedInRow--) uncomputed.push(line);
    },
  });
  return uncomputed;
}

export function readXlsx(archive: Archive): Sheet[] {
  const main = relationsOf(archive, '').find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const relations = relationsOf(archive, main);
  const partOf = (wanted: string): string | undefined =>
    [relations.find(({ kind }) => kind === wanted)?.path, `xl/${wanted}.xml`].find(
      (path) => path !== undefined && archive.has(path),
    );
  const [strings, styles] = [partOf('sharedStrings'), partOf('styles')];
  const book: Book = {
    strings: strings === undefined ? [] : sharedStrings(archive, strings),
    styles: styles === undefined ? [] : dateStyles(archive, styles),
    firstDay: 0,
  };
  const listed: Attribute[] = [];
  const workbookPr: Handler = (attribute) => (book.firstDay ||= isTrue(attribute('date1904')) ? DAYS_TO_1904 : 0);
  archive.visit(main, { workbookPr, sheet: (attribute) => listed.push(attribute) });
  const relationOf = (sheet: Attribute): Relation | undefined => relations.find(({ id }) => id === sheet('id'));
  if (!listed.some(relationOf)) fail({ code: 'badWorkbook' });
  const grid = new Grid();
  for (const sheet of listed) {
    const relation = relationOf(sheet);
    // Sheets of charts, dialogs and macros hold no table.
    if (relation?.kind !== 'worksheet') continue;
    const uncomputed = readRows(archive, relation.path, book, grid);
    grid.endSheet(sheet('name') ?? '', /hidden/i.test(sheet('state') ?? ''), uncomputed);
  }
  return grid.sheets;
}
