// A table's first rows, where the user points at the row that starts it and says what each column holds.
import type { JSX } from 'preact';
import { countsUnits, type Inspection, type ReadOptions } from '#wasm';
import { ScrollArea } from '../ui/scroll-area';
import { purposeOf, withPurpose, type Purpose, type TableProps } from './pointing';
import { reviewWords } from './words';

const OF_MATRIX: Purpose[] = ['none', 'order', 'truck', 'assembly'];
const OF_LISTS: Purpose[] = ['none', 'order', 'truck', 'more', 'unload', 'assembly'];

/** Where the table starts and how many rows its header has, as far as anyone has said. */
export function frameShown(inspection: Inspection, options: ReadOptions): { firstLine: number; headerRows: number } {
  const { reading } = inspection;
  const asked = 'problem' in inspection ? inspection.problem.line : undefined;
  return {
    firstLine: options.skipLines === undefined ? (reading?.firstLine ?? asked ?? 1) : options.skipLines + 1,
    headerRows: options.headerRows ?? reading?.headerRows ?? 1,
  };
}

export function TablePicker({ inspection, options, onChange }: TableProps): JSX.Element {
  const t = reviewWords();
  const { rows = [], form } = inspection;
  const { firstLine, headerRows } = frameShown(inspection, options);
  const first = rows.findIndex(({ line }) => line >= firstLine);
  const widest = Math.max(...rows.map(({ cells }) => cells.length));
  const purposes = Array.from({ length: widest }, (_, place) => purposeOf(place + 1, inspection, options));
  const choices = form === 'matrix' ? OF_MATRIX : countsUnits(options) ? [...OF_LISTS, 'quantity' as const] : OF_LISTS;
  const names = { ...t.roles, ...t.purposes };

  return (
    <ScrollArea label={t.preview}>
      <table class="data preview">
        <thead>
          <tr>
            <th scope="col">{t.line}</th>
            {purposes.map((purpose, place) => (
              <th key={place} scope="col" data-purpose={purpose}>
                <select
                  aria-label={t.columnHolds(place + 1)}
                  value={purpose}
                  onChange={({ currentTarget }) =>
                    onChange(withPurpose(place + 1, currentTarget.value as Purpose, inspection, options))
                  }
                >
                  {choices.map((choice) => (
                    <option key={choice} value={choice}>
                      {names[choice]}
                    </option>
                  ))}
                </select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ cells, line }, row) => (
            <tr key={line} data-part={row < first ? 'skipped' : row < first + headerRows ? 'header' : 'data'}>
              <th scope="row">
                <label>
                  <input
                    type="radio"
                    name="first-row"
                    aria-label={t.startsAt(line)}
                    checked={row === first}
                    onChange={() => onChange({ ...options, skipLines: line - 1 })}
                  />
                  {line}
                </label>
              </th>
              {purposes.map((purpose, place) => (
                <td key={place} data-purpose={purpose}>
                  {cells[place]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </ScrollArea>
  );
}
