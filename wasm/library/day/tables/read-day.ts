import type { Core } from '../../core-api/core.js';
import { fail } from '../../errors/error.js';
import { allocateDay } from './allocate.js';
import { inspectDay } from './inspect.js';
import type { DayFile, DayOptions, DayReading } from './options.js';

/**
 * Reads the orders and the deliveries with their times, from two files in either sequence or from one workbook.
 * The orders may also stand alone. Throws a `CrossdockError` that has the file, the line and the cause.
 */
export function readDay(core: Core, files: readonly DayFile[], options: DayOptions = {}): DayReading {
  const inspection = inspectDay(files, options);
  if ('problem' in inspection) return fail(inspection.problem);
  const { instance, notes } = allocateDay(core, inspection.draft);
  const tables = inspection.tables.map(({ kind, file, sheet, header, columns }) => ({
    kind,
    file,
    sheet,
    header,
    columns,
  }));
  return { instance, tables, notes: [...notes, ...inspection.notes] };
}
