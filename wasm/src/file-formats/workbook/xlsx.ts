// The sheets of an Office Open XML workbook.
import { fail } from '../../errors/error.js';
import { partKey, type Archive, type XmlVisitor } from './archive.js';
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
  showsDate: boolean[];
  /** To add to a stored date. */
  firstDay: number;
}

const DAYS_TO_1904 = 1462;
const isTrue = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

function relationsOf(archive: Archive, part: string): Relation[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const relations: Relation[] = [];
  if (!archive.has(list)) return relations;
  archive.visit(list, {
    open(tag, attribute) {
      if (tag !== 'Relationship') return;
      const target = attribute('Target') ?? '';
      // Some writers count from the root without the leading slash.
      const path = /^[\\/]/.test(target) || !archive.has(folder + target) ? target : folder + target;
      relations.push({ id: attribute('Id'), kind: attribute('Type')?.replace(/.*\//, '') ?? '', path: partKey(path) });
    },
  });
  return relations;
}

/** Gathers a string's runs, without the pronunciation that may be stored beside them. */
function stringReader(): Required<XmlVisitor> & { take: () => string } {
  let [gathered, isInside, isPhonetic] = ['', false, false];
  return {
    open(tag) {
      if (tag === 'rPh') isPhonetic = true;
      isInside = (tag === 't' || tag === 'v') && !isPhonetic;
    },
    close(tag) {
      if (tag === 'rPh') isPhonetic = false;
      isInside = false;
    },
    text(text) {
      if (isInside) gathered += text;
    },
    take() {
      const whole = gathered;
      gathered = '';
      return whole.includes('_x')
        ? whole.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
        : whole;
    },
  };
}

function sharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  const reader = stringReader();
  archive.visit(path, {
    ...reader,
    close(tag) {
      reader.close(tag);
      if (tag === 'si') strings.push(reader.take());
    },
  });
  return strings;
}

function dateStyles(archive: Archive, path: string): boolean[] {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  let isCellStyle = false;
  archive.visit(path, {
    open(tag, attribute) {
      if (tag === 'numFmt' && !codes.has(Number(attribute('numFmtId'))))
        codes.set(Number(attribute('numFmtId')), attribute('formatCode') ?? '');
      else if (tag === 'cellXfs') isCellStyle = true;
      else if (tag === 'xf' && isCellStyle) formats.push(Number(attribute('numFmtId')));
    },
    close(tag) {
      if (tag === 'cellXfs') isCellStyle = false;
    },
  });
  return formats.map((id) => {
    const code = codes.get(id)?.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
    if (code !== undefined) return /[dmyhs]/i.test(code) && !/[#?]|^0|standard/i.test(code);
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  });
}

function columnOf(reference: string): number {
  let number = 0;
  for (const letter of /^[a-z]*/i.exec(reference)?.[0] ?? '') number = 26 * number + parseInt(letter, 36) - 9;
  return number - 1;
}

function readCells(archive: Archive, path: string, book: Book, grid: Grid, sheet: Sheet): void {
  const reader = stringReader();
  let [line, column, isHidden, type, style, hasFormula] = [0, -1, false, '', 0, false];
  const put = (stored: string): void => {
    if (stored === '') {
      if (hasFormula && type !== 'str') sheet.uncomputed.push(line);
    } else if (type === 's') grid.put(column, book.strings[Number(stored)] ?? fail({ code: 'badWorkbook' }));
    else if (type === 'b') grid.put(column, String(isTrue(stored)));
    else if (type === 'd') grid.put(column, stored.replace(/T00:00:00(\.0+)?Z?$|(?<=T\d\d:\d\d):00(\.0+)?Z?$/, ''));
    else if (type !== 'n') grid.put(column, stored);
    else {
      const date =
        book.showsDate[style] === true
          ? dateText(Number(stored) + (Number(stored) < 1 ? 0 : book.firstDay))
          : undefined;
      grid.put(column, date ?? numberText(stored), date && numberText(stored));
    }
  };
  archive.visit(path, {
    open(tag, attribute) {
      reader.open(tag, attribute);
      if (tag === 'c') {
        const reference = attribute('r');
        column = reference ? columnOf(reference) : column + 1;
        type = attribute('t') ?? 'n';
        style = Number(attribute('s') ?? 0);
        hasFormula = false;
      } else if (tag === 'row') {
        line = Math.max(line + 1, Number(attribute('r')) || 0);
        column = -1;
        isHidden = isTrue(attribute('hidden'));
      } else if (tag === 'f') hasFormula = true;
      // An inline string may come after a copy of itself as a value.
      else if (tag === 'is') reader.take();
    },
    text: reader.text,
    close(tag) {
      reader.close(tag);
      if (tag === 'c') put(reader.take());
      else if (tag === 'row') grid.endRow(line, isHidden);
    },
  });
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
    showsDate: styles === undefined ? [] : dateStyles(archive, styles),
    firstDay: 0,
  };
  const listed: { name: string; isHidden: boolean; relation: Relation | undefined }[] = [];
  archive.visit(main, {
    open(tag, attribute) {
      if (tag === 'workbookPr' && isTrue(attribute('date1904'))) book.firstDay = DAYS_TO_1904;
      if (tag !== 'sheet') return;
      const relation = relations.find(({ id }) => id === attribute('id'));
      listed.push({ name: attribute('name') ?? '', isHidden: /hidden/i.test(attribute('state') ?? ''), relation });
    },
  });
  if (!listed.some(({ relation }) => relation)) fail({ code: 'badWorkbook' });
  const grid = new Grid();
  // Sheets of charts, dialogs and macros hold no table.
  for (const { name, isHidden, relation } of listed) {
    if (relation?.kind === 'worksheet') readCells(archive, relation.path, book, grid, grid.startSheet(name, isHidden));
  }
  return grid.sheets;
}
