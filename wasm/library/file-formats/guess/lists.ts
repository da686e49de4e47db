// Proposes what to do to the cells that name products: split them, take quantities off, and merge spellings.
import { areDistinct, columnOf, isNumber, numberKey, shareOf, spreadOf } from '../cells.js';
import { counted, COUNTS_IN_NAMES, isBracketed, isCount, itemsOf, splitList, type CountStyle } from '../list-cells.js';
import { simplify } from '../headings.js';
import { LIST_SEPARATORS, type ReadOptions } from '../options.js';
import { ask, productCells, type Findings, type TableReading } from '../reading.js';
import type { Row } from '../table.js';
import { PLURAL } from '../words/headings.js';

/** The share of the products that must be written so. "Lamp X2" is a name, and sizes stand in brackets too. */
const LEAST_SHARES = { timesBefore: 0.5, timesAfter: 0.5, pieces: 0.5, brackets: 1, sign: 1 };
type Style = keyof typeof LEAST_SHARES;

/** Whether each list is product, quantity, product, quantity. Codes that are numbers are longer than the quantities. */
function alternates(lists: readonly string[][], countAt: number): boolean {
  const side = (at: number): string[] => lists.flatMap((list) => list.filter((_, place) => place % 2 === at));
  if (!lists.every(({ length }) => length % 2 === 0) || !lists.some(({ length }) => length > 2)) return false;
  const longest = side(countAt).reduce((most, { length }) => Math.max(most, length), 0);
  return side(countAt).every(isCount) && side(1 - countAt).every((at) => !isNumber(at) || at.length > longest + 1);
}

/**
 * What parts the products, if the cells are lists. Names hold commas too, as in "Milk, whole", so it takes
 * a heading in the plural or a part that turns up at another place in another cell.
 */
export function listSeparator(heading: string, cells: readonly string[]): string | undefined {
  return LIST_SEPARATORS.find((separator) => {
    const lists = cells.map((cell) => splitList(cell, separator));
    if (!lists.some(({ length }) => length > 1)) return false;
    if (alternates(lists, 1)) return true;
    const areLists = PLURAL.test(simplify(heading)) || spreadOf(lists).wanders;
    if (separator === ' ') return areLists && lists.flat().every((part) => /^\p{L}{0,3}-?\d+$/u.test(part));
    return areLists || cells.every(isBracketed);
  });
}

/** Products that have a cell each keep their names whole, unless quantities are wanted. */
function countStyles(lists: readonly string[][], wereSplit: boolean, isWanted = false): CountStyle[] {
  if (alternates(lists, 1)) return ['itemAfter'];
  if (alternates(lists, 0) && (wereSplit || isWanted)) return ['itemBefore'];
  const styles = wereSplit || isWanted ? (Object.keys(LEAST_SHARES) as Style[]) : [];
  const share = (style: Style): number => shareOf(lists.flat(), (item) => COUNTS_IN_NAMES[style].test(item));
  const common = styles.filter((style) => share(style) >= LEAST_SHARES[style]);
  return isWanted && common.length === 0 ? styles.filter((style) => share(style) > 0) : common;
}

/** Whether the quantities may as well be parts of the names, as in "Poco X3", "Bolt (8)" or "size:42". */
function mayBeModels(lists: readonly string[][], styles: readonly CountStyle[]): boolean {
  if (!styles.includes('timesAfter') && !styles.includes('brackets')) return styles.includes('sign');
  const items = lists.flat();
  const nameOf = (item: string): string => counted(item, styles).name;
  // Where every product has its number, and some are ordered once, they are quantities.
  if (items.every((at) => nameOf(at) !== at) && items.some((at) => counted(at, styles).count === 1)) return false;
  const listsTwice = (list: string[]): boolean => !areDistinct([...new Set(list)].map(nameOf));
  return items.some((item) => / [XХ]\d+$/.test(item)) || lists.some(listsTwice);
}

function proposeCounts(lists: string[][], options: ReadOptions, findings: Findings): CountStyle[] | undefined {
  const chosen = options.steps?.counts;
  const styles = chosen === false ? [] : countStyles(lists, findings.split !== undefined, chosen);
  if (styles.length === 0) return undefined;
  const text = lists.flat().find((item) => counted(item, styles).name !== item) ?? lists.flat().slice(0, 2).join(', ');
  if (chosen === undefined && mayBeModels(lists, styles)) {
    const items = new Set(lists.flat());
    const merges = new Set([...items].map((item) => counted(item, styles).name)).size < items.size;
    // Where no two names would merge, either way gives the same trucks.
    if (!merges && styles.includes('sign')) return undefined;
    const tries = [{ steps: { counts: true } }, { steps: { counts: false } }];
    if (merges) ask({ code: 'unclearCounts', text }, styles.includes('sign') ? tries.reverse() : tries, findings);
  }
  findings.notes.push({ code: 'countsInCells', text });
  return styles;
}

/** A program that pads rows writes 8 as 8.0, and a workbook may show the number 420 as the text 000420. */
function spellsTwoWays(names: readonly string[], isSheet: boolean): boolean {
  const numbers = [...new Set(names)].filter((name) => numberKey(name) !== undefined);
  return !areDistinct(numbers.map((name) => (isSheet ? (numberKey(name) ?? '') : name.replace(/\.0+$/, ''))));
}

/** Completes a reading whose columns are settled, and whose cells are split if they are lists. */
export function withListSteps(reading: TableReading, body: Row[], options: ReadOptions, found: Findings): TableReading {
  const { split } = reading;
  const lists = body.map((row) => itemsOf(productCells(row, reading), split));
  if (split !== undefined) found.notes.push({ code: 'splitCells', separator: (found.split = split) });
  const counts = proposeCounts(lists, options, found);
  const sides = [lists.flat(), columnOf(body, reading.columns.order ?? -1)];
  const merges = sides.some((names) => spellsTwoWays(names, found.sheet !== undefined));
  return { ...reading, counts, steps: merges ? [...reading.steps, 'same-number'] : reading.steps };
}
