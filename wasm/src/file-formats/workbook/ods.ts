// The sheets of an OpenDocument spreadsheet, as LibreOffice writes it.
import { fail } from '../../errors/error.js';
import { LIMITS } from '../../limits.js';
import type { Archive, Attribute } from './archive.js';
import { dateText, Grid, numberText, type Sheet } from './grid.js';

interface Cell {
  repeats: number;
  /** Where the cell has a value apart from the text that it shows. */
  stored: [text: string, value?: string] | undefined;
  text: string;
}

const CELLS = new Set(['table-cell', 'covered-table-cell']);
const GAPS: Partial<Record<string, string>> = { s: ' ', tab: '\t', 'line-break': '\n' };
/** Their text is not the cell's. */
const ASIDES = new Set(['annotation', 'frame', 'custom-shape', 'shapes', 'dde-links']);

const repeatsOf = (count: string | undefined): number => Math.max(1, Math.floor(Number(count)) || 1);

function daysOf(type: string, attribute: Attribute): number {
  if (type === 'date') {
    const date = attribute('date-value') ?? '';
    return (Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date) - Date.UTC(1899, 11, 30)) / 86_400_000;
  }
  const [, hours, minutes, seconds] = /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(attribute('time-value') ?? '') ?? [];
  return (Number(hours) + Number(minutes) / 60 + Number(seconds) / 3600) / 24;
}

function storedIn(attribute: Attribute): Cell['stored'] {
  const type = attribute('value-type');
  if (type === 'boolean') return [attribute('boolean-value') ?? ''];
  if (type === 'date' || type === 'time') {
    const days = daysOf(type, attribute);
    const date = dateText(days);
    return date === undefined ? undefined : [date, numberText(String(days))];
  }
  const value = type === 'string' ? undefined : attribute('value');
  return value === undefined ? undefined : [numberText(value)];
}

export function readOds(archive: Archive): Sheet[] {
  const grid = new Grid();
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let cell: Cell | undefined;
  let [line, column, rowRepeats, isHidden, asides, isInParagraph, isSpreadsheet] = [1, 0, 1, false, 0, false, false];
  archive.visit('content.xml', {
    open(tag, attribute) {
      if (ASIDES.has(tag)) asides++;
      if (asides > 0) return;
      if (CELLS.has(tag))
        cell = { repeats: repeatsOf(attribute('number-columns-repeated')), stored: storedIn(attribute), text: '' };
      else if (cell) {
        cell.text += tag === 'p' ? '\n' : (GAPS[tag] ?? '');
        isInParagraph ||= tag === 'p';
      } else if (tag === 'table-row') {
        [column, rowRepeats] = [0, repeatsOf(attribute('number-rows-repeated'))];
        isHidden = (attribute('visibility') ?? 'visible') !== 'visible';
      } else if (tag === 'table') {
        line = 1;
        grid.startSheet(attribute('name') ?? '', hiddenStyles.has(attribute('style-name') ?? ''));
      } else if (tag === 'style') style = attribute('name');
      else if (tag === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
      else isSpreadsheet ||= tag === 'spreadsheet';
    },
    text(text) {
      if (cell && isInParagraph && asides === 0) cell.text += text;
    },
    close(tag) {
      if (ASIDES.has(tag)) asides--;
      else if (asides > 0) return;
      else if (tag === 'p') isInParagraph = false;
      else if (cell && CELLS.has(tag)) {
        // A failed formula has the value 0 or none, and shows its error.
        const shown = cell.text.trim().slice(0, 100 * LIMITS.nameLength);
        const [text, value] = /^(#[^#]|Err:)/.test(shown) ? [shown] : (cell.stored ?? [shown]);
        for (let copy = 0; copy < cell.repeats && text !== ''; copy++) grid.put(column + copy, text, value);
        column += cell.repeats;
        cell = undefined;
      } else if (tag === 'table-row') {
        grid.endRow(line, isHidden, rowRepeats);
        line += rowRepeats;
      }
    },
  });
  return isSpreadsheet ? grid.sheets : fail({ code: 'badWorkbook' });
}
