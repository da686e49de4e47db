// A quantity written beside a product's name, as in "2x Milk".

// The second "x" is Cyrillic. "Eggs 10 pcs" and "2x4 plank" are names, so each way needs its own punctuation.
const PLAIN_WAYS = [
  /^(?<count>\d{1,4}) ?[xх×] (?<name>\D.*)$/i,
  /^(?<name>.*\D) [xх×] ?(?<count>\d{1,4})$/i,
  /^(?<name>.+?)(?: [-–—]|:) (?<count>\d{1,4}) ?(?:шт|pcs?)\.?$/i,
];
/** Sizes are written like this too, so it counts only where every product has it. */
const BRACKETS = /^(?<name>.+?) ?\((?<count>\d{1,4})(?: ?(?:шт|pcs?)\.?)?\)$/i;

export interface Counted {
  name: string;
  count: number;
}

export function counted(text: string, ways: readonly RegExp[]): Counted {
  for (const way of ways) {
    const { name, count } = way.exec(text)?.groups ?? {};
    if (name !== undefined) return { name, count: Number(count) };
  }
  return { name: text, count: 1 };
}

export const withoutCount = (name: string): string => (name.includes(' ') ? counted(name, PLAIN_WAYS).name : name);

/** The ways in which these products carry their quantities. "Lamp X2" is a name, so half of them must. */
export function waysOfCounting(products: readonly string[]): RegExp[] {
  const usedBy = (way: RegExp, share: number): boolean =>
    products.length > 0 && products.filter((product) => way.test(product)).length >= share * products.length;
  return [...PLAIN_WAYS.filter((way) => usedBy(way, 0.5)), ...(usedBy(BRACKETS, 1) ? [BRACKETS] : [])];
}
