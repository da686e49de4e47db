// The sheets of an OpenDocument spreadsheet, as LibreOffice writes it.
import { fail } from '../../errors/error.js';
import { LIMITS } from '../../model/limits.js';
import type { DateValue } from '../table.js';
import type { Archive, Attribute, Handler } from './archive.js';
import { dateText, Grid, numberText, type Sheet } from './grid.js';

const GAPS = { s: ' ', tab: '\t', 'line-break': '\n' };
/** Their text is not the cell's. */
const ASIDES = { annotation: '', frame: '', 'custom-shape': '', shapes: '', 'dde-links': '' };

const repeatsOf = (count: string | undefined): number => Math.max(1, Math.floor(Number(count)) || 1);

function daysOf(type: string, attribute: Attribute): number {
  if (type === 'date') {
    const date = attribute('date-value') ?? '';
    return (Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date) - Date.UTC(1899, 11, 30)) / 86_400_000;
  }
  const [, hours, minutes, seconds] = /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(attribute('time-value') ?? '') ?? [];
  return (Number(hours) + Number(minutes) / 60 + Number(seconds) / 3600) / 24;
}

/** Where a cell has a value apart from the text that it shows. */
function storedIn(attribute: Attribute, shown: string): [text: string, value?: DateValue] | undefined {
  const type = attribute('value-type');
  if (type === 'boolean') return [attribute('boolean-value') ?? ''];
  if (type === 'date' || type === 'time') {
    const days = daysOf(type, attribute);
    const date = dateText(days);
    return date === undefined ? undefined : [date, { days: numberText(String(days)), showsTime: shown.includes(':') }];
  }
  const value = type === 'string' ? undefined : attribute('value');
  return value === undefined ? undefined : [numberText(value)];
}

export function readOds(archive: Archive): Sheet[] {
  const grid = new Grid();
  const hiddenStyles = new Set<string | undefined>();
  let [line, column, paragraphs, hidesTable, isSpreadsheet] = [1, 0, '', false, false];
  const endCell: Handler = (attribute) => {
    const shown = paragraphs.trim().slice(0, 100 * LIMITS.nameLength);
    // A failed formula has the value 0 or none, and shows its error.
    const [text, value] = /^(#[^#]|Err:)/.test(shown) ? [shown] : (storedIn(attribute, shown) ?? [shown]);
    const end = column + repeatsOf(attribute('number-columns-repeated'));
    for (; column < end && text !== ''; column++) grid.put(column, text, value);
    [column, paragraphs] = [end, ''];
  };
  archive.visit('content.xml', {
    ...GAPS,
    ...ASIDES,
    'table-properties': (attribute) => (hidesTable = attribute('display') === 'false'),
    style(attribute) {
      if (hidesTable) hiddenStyles.add(attribute('name'));
      hidesTable = false;
    },
    p: (_, text) => (paragraphs += `\n${text}`),
    // The columns come before the rows, and after the text of help messages and tracked changes.
    'table-column': () => (paragraphs = ''),
    'table-cell': endCell,
    'covered-table-cell': endCell,
    'table-row'(attribute) {
      const repeats = repeatsOf(attribute('number-rows-repeated'));
      grid.endRow(line, (attribute('visibility') ?? 'visible') !== 'visible', repeats);
      [line, column] = [line + repeats, 0];
    },
    table(attribute) {
      grid.endSheet(attribute('name') ?? '', hiddenStyles.has(attribute('style-name') ?? ''));
      line = 1;
    },
    spreadsheet: () => (isSpreadsheet = true),
  });
  return isSpreadsheet ? grid.sheets : fail({ code: 'badWorkbook' });
}
