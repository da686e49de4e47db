// Where one table was found and which column was taken for what, with a way to overrule each.
import type { JSX } from 'preact';
import { DATE_ROLES, type DayColumn, type DayOptions, type DayTable } from '#wasm';
import { Choice } from '../../../ui/fields';
import type { Outcome } from './read-request';
import { amend } from './request';
import { dayWords } from './words';

const NONE = 'none';

/** Whatever else was chosen for this column is worked out anew. */
function withColumn(
  options: DayOptions,
  table: Outcome['tables'][number],
  role: DayColumn,
  column: number | null,
): DayOptions {
  const columns = { ...options.columns };
  // Or the reader might pair the chosen column with another, and overrule the choice.
  const dateRole = DATE_ROLES[role];
  if (dateRole) columns[dateRole] = column === null ? null : (table.columns[dateRole] ?? null);
  for (const other of table.roles) {
    if (column !== null && columns[other] === column) columns[other] = other === dateRole ? null : undefined;
  }
  return { ...options, columns: { ...columns, [role]: column } };
}

interface Props {
  kind: DayTable['kind'];
  outcome: Outcome;
  options: DayOptions;
}

export function TableColumns({ kind, outcome: { sheets, tables }, options }: Props): JSX.Element | null {
  const words = dayWords();
  const table = tables.find((each) => each.kind === kind);
  if (!table && sheets.length < 2) return null;
  const place = sheets.findIndex(({ file, sheet }) => file === table?.file && sheet === table.sheet);
  const places = Object.fromEntries(sheets.map((sheet, index) => [index, sheet.place]));
  const headings = Object.fromEntries(
    table?.header.map((text, column) => [column + 1, text || words.column(column + 1)]) ?? [],
  );
  const choosePlace = (value: string): void => {
    const [chosen, other] = [sheets[Number(value)], kind === 'orders' ? 'deliveries' : 'orders'] as const;
    const own = chosen ? { file: chosen.file, sheet: chosen.sheet } : null;
    const clashes = options[other]?.file === own?.file && options[other]?.sheet === own?.sheet;
    amend({ options: { ...options, columns: {}, [kind]: own, ...(clashes && { [other]: undefined }) } });
  };
  // Quantities matter only between two tables.
  const roles = table?.roles.filter((role) => role !== 'quantity' || tables.length > 1);
  return (
    <fieldset class="day-table" data-kind={kind}>
      <legend>{words.kinds[kind]}</legend>
      <div class="parameters">
        {sheets.length > 1 && (
          <div class="whole-row">
            <Choice
              label={words.foundIn[kind]}
              value={table ? String(place) : NONE}
              choices={[...Object.keys(places), ...(kind === 'deliveries' || !table ? [NONE] : [])]}
              names={{ ...places, [NONE]: words.none }}
              onChange={choosePlace}
            />
          </div>
        )}
        {table &&
          roles?.map((role) => (
            <Choice
              key={role}
              label={words.roles[role]}
              value={String(table.columns[role] ?? NONE)}
              choices={[NONE, ...Object.keys(headings)]}
              names={{ ...headings, [NONE]: words.none }}
              onChange={(value) =>
                amend({ options: withColumn(options, table, role, value === NONE ? null : Number(value)) })
              }
            />
          ))}
      </div>
    </fieldset>
  );
}
