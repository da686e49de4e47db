// What pointing at a table's columns means, as options for the reader.
import type { ColumnRole, Inspection, ReadOptions } from '#wasm';

/** "more" is a further column of products. */
export type Purpose = ColumnRole | 'more' | 'none';

/** What the dialog gives a part that changes how a table is read. */
export interface TableProps {
  inspection: Inspection;
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

const OTHER_ROLES = ['order', 'unload', 'assembly', 'quantity'] as const;

/** The columns that are in use, numbered from 1. The options come first, as the reading may not have caught up. */
function columnsOf(
  { reading, rows = [] }: Inspection,
  { columns = {}, productColumns }: ReadOptions,
): { products: readonly number[]; roles: Partial<Record<ColumnRole, number>> } {
  const read = reading?.products.map((column) => column + 1) ?? [];
  const widest = Math.max(...rows.map(({ cells }) => cells.length));
  for (let column = (read.at(-1) ?? 0) + 1; reading?.readsOn && column <= widest; column++) read.push(column);
  const roles = OTHER_ROLES.map((role) => {
    const [chosen, found] = [columns[role], reading?.columns[role]];
    return [role, chosen === undefined ? found !== undefined && found + 1 : Number(chosen)] as const;
  });
  return { products: productColumns ?? read, roles: Object.fromEntries(roles.filter(([, column]) => column)) };
}

export function purposeOf(column: number, inspection: Inspection, options: ReadOptions): Purpose {
  const { products, roles } = columnsOf(inspection, options);
  if (products.includes(column)) return column === products[0] || inspection.form === 'matrix' ? 'truck' : 'more';
  return OTHER_ROLES.find((role) => roles[role] === column) ?? 'none';
}

/** The options that keep the table as it is shown, with this one column put to another purpose. */
export function withPurpose(
  column: number,
  purpose: Purpose,
  inspection: Inspection,
  options: ReadOptions,
): ReadOptions {
  const { reading, form } = inspection;
  const { products, roles } = columnsOf(inspection, options);
  const former = OTHER_ROLES.find((role) => roles[role] === column);
  const isProduct = purpose === 'truck' || purpose === 'more';
  const kept = purpose === 'truck' && form !== 'matrix' ? [] : products.filter((other) => other !== column);
  // Until a table has been read, a known heading may still give the orders their column.
  const order = roles.order ?? (reading || options.headerRows === 0 ? null : undefined);
  return {
    ...options,
    form: form === 'matrix' ? form : 'order-lines',
    skipLines: options.skipLines ?? (reading && reading.firstLine - 1),
    headerRows: options.headerRows ?? reading?.headerRows ?? 1,
    noHeader: undefined,
    productColumns: isProduct ? [...kept, column].sort((left, right) => left - right) : kept,
    columns: {
      ...options.columns,
      ...roles,
      order,
      truck: undefined,
      ...(former && { [former]: null }),
      ...(!isProduct && purpose !== 'none' && { [purpose]: column }),
    },
  };
}
