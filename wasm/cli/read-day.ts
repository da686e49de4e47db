// Reads a day's tables for the command line, and says how they were read.
import { loadCore } from '../library/core-api/core.js';
import { inspectDay } from '../library/day/tables/inspect.js';
import type { DayFile, DayOptions, DayReading, DayTable } from '../library/day/tables/options.js';
import { readDay } from '../library/day/tables/read-day.js';
import { NOTE_TEXT } from '../library/errors/notes.js';
import { attempt, CrossdockError, fail, word, type Note } from '../library/errors/error.js';
import { arcCount, createInstance, type Instance } from '../library/model/instance.js';
import { tell, warnOfIdleFlags } from './arguments.js';
import { DAY_FLAGS, dayOptions } from './day-flags.js';
import { overrulingOf, readOptions, type ReadArguments } from './read-flags.js';

/** Only the usual reader knows these. */
const USUAL_FLAGS = ['form', 'with', 'without', 'product-columns', 'swap'] as const;
const ABOUT_LAYOUT: Note['code'][] = ['skippedRows', 'secondHeaderRow', 'splitCells'];
const TABLE_FLAGS = DAY_FLAGS.filter((flag) => flag !== 'start');

/** The numbers stay, and count from the new start. */
export function withStart(instance: Instance, args: ReadArguments): Instance {
  const start = args.text('start');
  return start === undefined ? instance : createInstance({ ...instance, start });
}

/** The released --truck-column names the orders' products, but beside deliveries it reads as naming their trucks. */
function asTruckColumn({ cause }: CrossdockError, options: DayOptions): DayOptions | undefined {
  const { product, truck } = options.columns ?? {};
  const isMissed = cause.code === 'unknownColumn' && cause.name === product && truck === undefined;
  return isMissed ? { ...options, columns: { ...options.columns, product: undefined, truck: product } } : undefined;
}

/** Every message starts with the input's name already. */
function placeBeside(input: string, file: string | undefined): string | undefined {
  if (file === undefined || file === input) return undefined;
  return file.startsWith(`${input}, `) ? `sheet “${file.slice(input.length + 2)}”` : `in ${file}`;
}

async function readWithFlags(files: DayFile[], args: ReadArguments): Promise<DayReading> {
  const [core, options] = [await loadCore(), dayOptions(args, readOptions(args))];
  let outcome = attempt(() => readDay(core, files, options));
  const other = outcome instanceof CrossdockError ? asTruckColumn(outcome, options) : undefined;
  if (other && inspectDay(files, other).tables.length > 1) outcome = attempt(() => readDay(core, files, other));
  if (!(outcome instanceof CrossdockError)) return outcome;
  return fail({ ...outcome.cause, file: placeBeside(files[0]?.name ?? '', outcome.cause.file) });
}

function describeTable({ kind, sheet, header, columns }: DayTable): string {
  const used = Object.entries(columns).map(([role, number]) => {
    const label = role
      .replace(/^delivered/, '')
      .replace('Date', ' date')
      .toLowerCase();
    return `${label} = “${header[number - 1] ?? ''}”`;
  });
  return `Read ${sheet === undefined ? '' : `the sheet “${sheet}” `}as the ${kind}, with ${used.join(', ')}.`;
}

function describeNote(note: Note, kind?: DayTable['kind']): string {
  // The flags that point into a table are about the orders.
  const hasFlag = kind !== 'deliveries' || !ABOUT_LAYOUT.includes(note.code);
  return word(NOTE_TEXT, note) + (hasFlag ? overrulingOf(note) : '');
}

/** A line for each table, and one for the day. */
function report(files: DayFile[], { instance, tables, notes }: DayReading): void {
  for (const table of tables) {
    const name = files[table.file]?.name ?? '';
    const own = notes.filter(({ file }) => file === name || file === `${name}, ${table.sheet ?? ''}`);
    tell(`${name}: ${[describeTable(table), ...own.map((note) => describeNote(note, table.kind))].join(' ')}`);
  }
  const remarks = notes
    .filter(({ file }) => file === undefined || tables.length === 0)
    .map((note) => describeNote(note));
  if (tables.length > 0)
    remarks.unshift(`n = ${instance.inbound.length}, m = ${instance.outbound.length}, arcs = ${arcCount(instance)}.`);
  if (remarks.length > 0) tell(`${files[0]?.name ?? ''}: ${remarks.join(' ')}`);
}

/** Undefined where the flags call for the usual reader, and only add a start to what it gives. */
export async function readDayInput(files: DayFile[], args: ReadArguments): Promise<Instance | undefined> {
  if (USUAL_FLAGS.some((flag) => args.has(flag)) && !TABLE_FLAGS.some((flag) => args.has(flag))) return undefined;
  const reading = await readWithFlags(files, args);
  if (reading.tables.length > 0) warnOfIdleFlags(args, USUAL_FLAGS, 'on a day’s tables');
  else warnOfIdleFlags(args, TABLE_FLAGS, `on ${files[0]?.name ?? ''}, which is no table of orders`);
  report(files, reading);
  return reading.instance;
}
