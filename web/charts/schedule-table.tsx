import type { JSX } from 'preact';
import { at, clockText, SIDES, type Gantt } from '#wasm';
import { texts } from '../i18n';
import { useShown } from '../state/lab';
import { namesMachines } from '../state/theory';
import { ScrollArea } from '../ui/scroll-area';

const MOST_ROWS = 250;

export function ScheduleTable({
  name,
  instance,
  schedule,
}: Pick<Gantt, 'instance' | 'schedule'> & { name: string }): JSX.Element {
  const t = texts.value.results;
  const withMachines = useShown(namesMachines);
  return (
    <>
      <ScrollArea label={`${t.table}: ${name}`}>
        <table class="data">
          <thead>
            <tr>
              {[...Object.values(t.columns), ...(instance.doors ? [texts.value.doors.column] : [])].map((column) => (
                <th key={column} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {SIDES.flatMap((side, machine) =>
              schedule[`${side}Sequence`].slice(0, MOST_ROWS).map((index) => {
                const operation = at(instance[side], index);
                const start = at(schedule[`${side}Start`], index);
                const door = schedule[`${side}Door`]?.[index];
                return (
                  <tr key={`${side}${index}`}>
                    <td>{withMachines ? `M${machine + 1}` : side === 'inbound' ? t.chart.unload : t.chart.assemble}</td>
                    <th scope="row">{operation.name}</th>
                    <td>{clockText(instance.start, start)}</td>
                    <td>{clockText(instance.start, start + operation.duration)}</td>
                    {door !== undefined && <td>{door + 1}</td>}
                  </tr>
                );
              }),
            )}
          </tbody>
        </table>
      </ScrollArea>
      {SIDES.some((side) => instance[side].length > MOST_ROWS) && <p class="hint">{t.tableCut(MOST_ROWS)}</p>}
    </>
  );
}
