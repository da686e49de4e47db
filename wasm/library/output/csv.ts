import Papa from 'papaparse';
import type { ComparisonPoint } from '../chart/comparison-plot.js';
import { createInstance, type InstanceDraft } from '../model/instance.js';
import { timedOperations, type NamedSchedule } from './report.js';

/** Excel needs the byte-order mark to read UTF-8. Text that it would run as a formula gets a leading apostrophe. */
export function writeCsv(rows: (string | number | boolean | null)[][], delimiter: string): string {
  return `\uFEFF${Papa.unparse(rows, { delimiter, escapeFormulae: /^[=+\-@\t\r＝＋－＠]/ })}\r\n`;
}

/** Excel splits at semicolons where the decimal mark is a comma. */
export type CsvDelimiter = ',' | ';';

export function writeScheduleCsv(
  draft: InstanceDraft,
  schedules: readonly NamedSchedule[],
  delimiter: CsvDelimiter = ',',
): string {
  const instance = createInstance(draft);
  const rows = schedules.flatMap(({ algorithm, schedule }) =>
    (['inbound', 'outbound'] as const).flatMap((side, machine) =>
      timedOperations(instance, schedule, side)
        .sort((left, right) => left.start - right.start)
        .map(({ name, start, duration, door }) => [
          algorithm,
          `M${machine + 1}`,
          name,
          start,
          duration,
          start + duration,
          ...(door === undefined ? [] : [door]),
        ]),
    ),
  );
  return writeCsv(
    [['algorithm', 'machine', 'name', 'start', 'duration', 'end', ...(instance.doors ? ['door'] : [])], ...rows],
    delimiter,
  );
}

/** One row an instance. `optimum` is empty where it was not proved. */
export function writeComparisonCsv(points: readonly ComparisonPoint[], delimiter: CsvDelimiter = ','): string {
  const decimal = (value: number | null): string =>
    value === null ? '' : String(value).replace('.', delimiter === ';' ? ',' : '.');
  const header = [
    'value',
    'family',
    'trucks',
    'orders',
    'density',
    'durations',
    'seed',
    'greedy',
    'pd2',
    'optimum',
    'proved',
    'best',
    'lowerBound',
    'guarantee',
    ...Object.keys(points[0]?.trials[0]?.others ?? {}),
    ...(points[0]?.trials[0]?.recipe.doors ? ['inboundDoors', 'outboundDoors'] : []),
  ];
  const rows = points.flatMap(({ value, trials }) =>
    trials.map(({ recipe, greedy, pd2, best, proved, lowerBound, guarantee, others = {} }) => [
      ...[
        decimal(value),
        recipe.family,
        recipe.trucks,
        recipe.orders,
        decimal(recipe.family === 'random' ? recipe.density : null),
        recipe.durations,
        recipe.seed,
      ],
      ...[greedy, pd2, proved ? best : null, proved, best, lowerBound, decimal(guarantee), ...Object.values(others)],
      ...(recipe.doors ? [recipe.doors.inbound, recipe.doors.outbound] : []),
    ]),
  );
  return writeCsv([header, ...rows], delimiter);
}
