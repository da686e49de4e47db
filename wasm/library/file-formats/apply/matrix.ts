// Applies a reading in which each column is a product, and a cell says whether its row's order needs it.
import { fail, type Note } from '../../errors/error.js';
import type { Side } from '../../model/sides.js';
import { InstanceBuilder } from '../builder.js';
import { isTotal, markOf } from '../cells.js';
import { parseNumber, parseQuantity } from '../duration.js';
import { namesDurations } from '../headings.js';
import type { TableReading } from '../reading.js';
import { numberCell, type Table } from '../table.js';
import { BLANK_LABEL, CROSSES, OTHER_NO, PIVOT_LABEL } from '../words/cells.js';
import { refuse, walkRows } from './rows.js';

export function applyMatrix(table: Table, reading: TableReading, notes: Note[]): InstanceBuilder {
  const { firstLine, headings, columns, products, steps, totals, keepsUnits } = reading;
  const builder = new InstanceBuilder();
  const add = (side: Side, name: string | undefined, line: number): number =>
    name !== undefined && steps.includes('same-heading')
      ? builder.mention(side, name, line)
      : builder.add(side, name, line);
  const trucks = products.map((column) => add('inbound', headings[column], firstLine));
  const isTotalRow = (name: string, cells: readonly string[]): boolean =>
    steps.includes('totals') &&
    (isTotal(name)
      ? !totals?.except.includes(name)
      : totals?.rows.includes(name) === true || (cells.length === 1 && BLANK_LABEL.test(name)));
  const takesAnyMark = steps.includes('any-mark');
  const markIn = (text: string): boolean | undefined => {
    if (reading.hasLoneCrosses && CROSSES.includes(text)) return takesAnyMark || undefined;
    return markOf(text) ?? (takesAnyMark && !(parseNumber(text) > 0) ? !OTHER_NO.test(text) : undefined);
  };
  const leftOut = new Set(totals?.columns);
  let quantityLine: number | undefined;

  const title = walkRows(table, reading, notes, (row) => {
    const { cells, line } = row;
    const name = columns.order === undefined ? undefined : (cells[columns.order] ?? '');
    if (name !== undefined && isTotalRow(name, cells)) leftOut.add(name);
    else if (name === '') refuse({ code: 'emptyName', line }, reading, notes);
    else if (name !== undefined && headings.length > 0 && namesDurations(name))
      products.forEach((column, place) => builder.readDuration('inbound', trucks[place] ?? 0, row, column));
    else {
      const order = add('outbound', name, line);
      builder.readDuration('outbound', order, row, columns.assembly);
      for (let place = 0; place < products.length; place++) {
        const column = products[place] ?? 0;
        if (cells[column] === '0') continue;
        const text = numberCell(row, column);
        const mark = markIn(text);
        if (mark === false) continue;
        if (mark === undefined && !(parseNumber(text) > 0)) fail({ code: 'badMark', text, column: column + 1, line });
        if (mark === undefined) quantityLine ??= line;
        builder.addArc(trucks[place] ?? 0, order, line);
        if (keepsUnits) builder.addUnits(trucks[place] ?? 0, order, mark ? 1 : parseQuantity(text, line));
      }
    }
  });
  if (builder.count('outbound') === 0) fail({ code: 'noRows', line: firstLine });
  builder.title = [title, headings[0] ?? ''].some((cell) => PIVOT_LABEL.test(cell)) ? '' : title;
  if (leftOut.size > 0) notes.push({ code: 'leftOutTotals', names: [...leftOut] });
  if (quantityLine !== undefined) notes.push({ code: 'quantitiesAsArcs', first: quantityLine });
  return builder;
}
