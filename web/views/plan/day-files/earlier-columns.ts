// Tomorrow's export has today's headings, so a column that was chosen by hand is chosen again.
import * as v from 'valibot';
import { whole, type DayOptions } from '#wasm';
import { load, save } from '../../../state/storage';
import type { Outcome } from './read-request';

type Table = Outcome['tables'][number];
type Columns = NonNullable<DayOptions['columns']>;

const Kept = v.record(
  v.string(),
  v.object({ header: v.array(v.string()), columns: v.record(v.string(), v.nullable(whole(1, Infinity))) }),
);

const within = ({ roles }: Table, columns: Columns): Columns =>
  Object.fromEntries(roles.flatMap((role) => (columns[role] === undefined ? [] : [[role, columns[role]]])));

export function keepColumns(tables: readonly Table[], columns: Columns = {}): void {
  const chosen = tables.flatMap((table) => {
    const own = within(table, columns);
    return Object.keys(own).length === 0 ? [] : [[table.kind, { header: table.header, columns: own }] as const];
  });
  if (chosen.length > 0) save('columns', { ...load('columns', Kept), ...Object.fromEntries(chosen) });
}

/** The earlier choices for the tables whose headings are the same, and in which nothing has been chosen yet. */
export function earlierColumns(tables: readonly Table[], columns: Columns = {}): Columns {
  const kept = load('columns', Kept);
  return tables.reduce<Columns>((found, table) => {
    const earlier = kept?.[table.kind];
    const isUntouched = table.roles.every((role) => !(role in columns));
    const isSame = JSON.stringify(earlier?.header) === JSON.stringify(table.header);
    return earlier && isSame && isUntouched ? { ...found, ...within(table, earlier.columns) } : found;
  }, {});
}
