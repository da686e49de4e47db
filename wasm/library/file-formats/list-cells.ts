// Several products in one cell, and quantities written among them, as in "2x Milk, Tea".
import { filled } from './cells.js';

const BRACKETED = /^[[{](.*)[\]}]$/s;
/** Not the decimal comma of a measure, as in "Milk 3,2%" or "Water 1,5 l". */
const LIST_COMMA = /,(?<! \d+,)|,(?!\d{1,3} ?(?:%|(?![xх])\p{L}{1,2}(?![\p{L}\d])))/u;

// The second "x" is Cyrillic. "Eggs 10 pcs" and "2x4 plank" are names, so each style needs its own punctuation.
export const COUNTS_IN_NAMES = {
  timesBefore: /^(?<count>\d{1,4}) ?[xх×] (?<name>\D.*)$/i,
  timesAfter: /^(?<name>.*\D) [xх×] ?(?<count>\d{1,4})$/i,
  pieces: /^(?<name>.+?)(?: [-–—]|:) (?<count>\d{1,4}) ?(?:шт|pcs?)\.?$/i,
  brackets: /^(?<name>.+?) ?\((?<count>\d{1,4})(?: ?(?:шт|pcs?)\.?)?\)$/i,
  sign: /^(?<name>.+?) ?[:*=,] ?(?<count>\d{1,4})$/,
};
/** A quantity may also be an item of its own, after or before each product. */
export type CountStyle = keyof typeof COUNTS_IN_NAMES | 'itemAfter' | 'itemBefore';

export interface Counted {
  name: string;
  count: number;
}

export const isBracketed = (cell: string): boolean => BRACKETED.test(cell);
export const isCount = (item: string): boolean => /^\d{1,4}([.,]\d+)?$/.test(item);

/** Also takes a list as a program prints it, such as ['oats', 'figs']. */
export function splitList(cell: string, separator: string): string[] {
  const inner = BRACKETED.exec(cell)?.[1];
  const parts = (inner ?? cell).split(separator === ',' ? LIST_COMMA : separator).map((part) => part.trim());
  return filled(inner === undefined ? parts : parts.map((part) => part.replace(/^(['"])(.*)\1$/, '$2')));
}

export const itemsOf = (cells: readonly string[], separator: string | undefined): string[] =>
  separator === undefined ? filled(cells) : cells.flatMap((cell) => splitList(cell, separator));

export function counted(text: string, styles: readonly CountStyle[]): Counted {
  for (const style of styles) {
    const found = style === 'itemAfter' || style === 'itemBefore' ? null : COUNTS_IN_NAMES[style].exec(text);
    if (found?.groups?.name !== undefined) return { name: found.groups.name, count: Number(found.groups.count) };
  }
  return { name: text, count: 1 };
}

export function countedList(items: readonly string[], styles: readonly CountStyle[]): Counted[] {
  const [nameAt, countAt] = styles.includes('itemAfter') ? [0, 1] : styles.includes('itemBefore') ? [1, 0] : [0, 0];
  const list: Counted[] = [];
  for (let place = 0; place < items.length; place++) {
    const [name, count = ''] = [items[place + nameAt], items[place + countAt]];
    const isPair = nameAt !== countAt && name !== undefined && isCount(count);
    list.push(isPair ? { name, count: Number(count.replace(',', '.')) } : counted(items[place] ?? '', styles));
    if (isPair) place++;
  }
  return list;
}
