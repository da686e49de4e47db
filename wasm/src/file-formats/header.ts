// Finds the header of an order-lines table, and what each of its columns means.
import { fail } from '../errors/error.js';
import type { ColumnRole } from '../errors/facts.js';
import { COLUMN_ROLES, type ReadOptions } from './options.js';
import type { Row } from './table.js';

export type Columns = Partial<Record<ColumnRole, number>>;

const ID = '(id|no|nr|num|number|code|name|ref)?';
const RUSSIAN_ID = '(номер|код|id|no|название|наименование)?';
const TIME = '(time|duration)';
const UNIT = '(s|sec|seconds|min|mins|minutes|h|hours|с|сек|мин|ч)?';
const HEADINGS: Record<ColumnRole, RegExp> = {
  order: new RegExp(`^((orders?|outbound)${ID}|${RUSSIAN_ID}заказ[аы]?(id|no)?)$`),
  truck: new RegExp(
    `^((products?|skus?|items?|trucks?|inbound)${ID}|${RUSSIAN_ID}(товар|продукт|грузовик)[аыи]?(id|no)?|артикул|номенклатура)$`,
  ),
  unload: new RegExp(`^(unload(ing)?${TIME}?|(время|длительность)разгрузки|разгрузка)${UNIT}$`),
  assembly: new RegExp(
    `^((assembly|assemble|assembling)${TIME}?|(время|длительность)(сборки|формирования)|сборка)${UNIT}$`,
  ),
};

const HEADER_ROWS = 30;

/** Lower case, without spaces, punctuation or a unit in brackets. */
const simplify = (cell: string): string =>
  cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[([].*[)\]]|[^\p{L}\p{N}]/gu, '');

export const fitsRole = (cell: string, role: ColumnRole): boolean =>
  cell.length <= 60 && HEADINGS[role].test(simplify(cell));

const UNITS = [/^(s|secs?|seconds?|с|сек)$/, /^(mins?|minutes?|мин|минуты?)$/, /^(h|hrs?|hours?|ч|час|часы)$/];

/** Seconds, minutes or hours as 0, 1 or 2; -1 where the heading names none. */
export function unitOf(heading: string): number {
  const words = heading.toLowerCase().split(/\P{L}+/u);
  return UNITS.findIndex((unit) => words.some((word) => unit.test(word)));
}

export function recognise({ cells }: Pick<Row, 'cells'>): Columns {
  const columns: Columns = {};
  for (const role of COLUMN_ROLES) {
    const index = cells.findIndex((cell) => fitsRole(cell, role));
    if (index >= 0) columns[role] = index;
  }
  return columns;
}

export function findHeader(sample: readonly Row[]): Row | undefined {
  return sample.slice(0, HEADER_ROWS).find((row) => {
    const { order, truck } = recognise(row);
    return order !== undefined && truck !== undefined;
  });
}

/** Where no header is recognised: the first row that is as wide as most. */
export function firstFullRow(sample: readonly Row[]): Row | undefined {
  const usual = sample.map(({ cells }) => cells.length).sort((left, right) => left - right)[sample.length >> 1] ?? 0;
  return sample.find(({ cells }) => cells.length >= usual);
}

const placeOf = (name: string, { cells }: Row): number =>
  cells.findIndex((cell) => cell.toLowerCase() === name.trim().toLowerCase());

export function chooseHeader(sample: readonly Row[], chosen: ReadOptions['columns'] = {}): Row | undefined {
  const names = Object.values(chosen).filter((name) => typeof name === 'string');
  const named =
    names.length > 0
      ? sample.slice(0, HEADER_ROWS).find((row) => names.every((name) => placeOf(name, row) >= 0))
      : undefined;
  return named ?? findHeader(sample) ?? firstFullRow(sample);
}

/** Numbered from 0. */
export function chooseColumns(header: Row, chosen: ReadOptions['columns'] = {}): Columns {
  const { line, cells } = header;
  const explicit: Columns = {};
  for (const role of COLUMN_ROLES) {
    const choice = chosen[role];
    if (choice === undefined || choice === null) continue;
    const byName = typeof choice === 'string' ? placeOf(choice, header) : -1;
    const index = byName >= 0 ? byName : Number(choice) - 1;
    if (cells[index] === undefined) fail({ code: 'unknownColumn', name: String(choice), line });
    if (Object.values(explicit).includes(index)) fail({ code: 'sameColumn', name: cells[index], line });
    explicit[role] = index;
  }
  const recognised = recognise(header);
  const columns = { ...explicit };
  for (const role of COLUMN_ROLES) {
    const index = recognised[role];
    if (chosen[role] === undefined && index !== undefined && !Object.values(explicit).includes(index))
      columns[role] = index;
  }
  return columns;
}
