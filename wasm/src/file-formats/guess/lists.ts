// Several products in one cell.
import { areDistinct, filled, spreadOf } from '../cells.js';
import { simplify } from '../headings.js';
import { LIST_SEPARATORS } from '../options.js';
import { PLURAL } from '../words.js';

const BRACKETED = /^[[{](.*)[\]}]$/s;
/** Not the decimal comma of a measure, as in "Milk 3,2%" or "Water 1,5 l". */
const LIST_COMMA = /,(?<! \d+,)|,(?!\d{1,3} ?(?:%|(?![xх])\p{L}{1,2}(?![\p{L}\d])))/u;

/** Also takes a list as a program prints it, such as ['oats', 'figs']. */
export function splitList(cell: string, separator: string): string[] {
  const inner = BRACKETED.exec(cell)?.[1];
  const parts = (inner ?? cell).split(separator === ',' ? LIST_COMMA : separator).map((part) => part.trim());
  return filled(inner === undefined ? parts : parts.map((part) => part.replace(/^(['"])(.*)\1$/, '$2')));
}

/**
 * What parts the products, if the cells are lists. Names hold commas too, as in "Milk, whole", so it takes a row for
 * each order, and a heading in the plural or a part that turns up at another place in another cell.
 */
export function listSeparator(
  heading: string,
  orders: readonly string[],
  products: readonly string[],
): string | undefined {
  if (!areDistinct(orders)) return undefined;
  return LIST_SEPARATORS.find((separator) => {
    const lists = products.map((cell) => splitList(cell, separator));
    if (!lists.some(({ length }) => length > 1)) return false;
    if (separator === ' ')
      return (
        lists.flat().every((part) => /^\p{L}{0,3}-?\d+$/u.test(part)) &&
        (PLURAL.test(simplify(heading)) || spreadOf(lists).wanders)
      );
    return PLURAL.test(simplify(heading)) || spreadOf(lists).wanders || products.every((cell) => BRACKETED.test(cell));
  });
}
