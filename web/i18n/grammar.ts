// Numbers and plurals. Setting up Intl is slow, so it waits until a language is used.
function lazily<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

const russianRules = lazily(() => new Intl.PluralRules('ru'));
const grouped = (value: number, separator: string): string =>
  value < 10_000 ? String(value) : String(value).replace(/\B(?=(\d{3})+$)/g, separator);

export const countEn = (count: number, noun: string): string =>
  `${grouped(count, ',')} ${noun}${count === 1 ? '' : 's'}`;

export function formRu(count: number, one: string, few: string, many: string): string {
  const category = russianRules().select(count);
  if (category === 'one') return one;
  return category === 'few' ? few : many;
}

export const countRu = (count: number, one: string, few: string, many: string): string =>
  `${grouped(count, '\u00A0')} ${formRu(count, one, few, many)}`;
export const decimalRu = (value: number, digits: number): string => value.toFixed(digits).replace('.', ',');

/** As in "Order 217". */
export const saysItsKind = (kind: string, name: string): boolean => new RegExp(`^${kind}(?!\\p{L})`, 'iu').test(name);
export const namedEn = (kind: string, name: string): string => (saysItsKind(kind, name) ? name : `${kind} ${name}`);
export const namedRu = (kind: string, name: string): string =>
  saysItsKind(kind, name) ? `«${name}»` : `${kind} «${name}»`;

const SHOWN = 6;
export const isCutShort = (names: readonly unknown[]): boolean => names.length > SHOWN + 1;

/** The first few names, then how many more. */
function shortList(names: readonly string[], more: (count: number) => string): string {
  return isCutShort(names) ? `${names.slice(0, SHOWN).join(', ')} ${more(names.length - SHOWN)}` : names.join(', ');
}

/** For a few names in a sentence: "A1, A2 and A3". */
const joined = (names: readonly string[], and: string, list: typeof listEn): string =>
  names.length < 2 || names.length > SHOWN
    ? list(names)
    : `${names.slice(0, -1).join(', ')} ${and} ${names.at(-1) ?? ''}`;

export const andEn = (names: readonly string[]): string => joined(names, 'and', listEn);
export const andRu = (names: readonly string[]): string => joined(names, 'и', listRu);
export const listEn = (names: readonly string[]): string => shortList(names, (count) => `and ${count} more`);
export const listRu = (names: readonly string[]): string => shortList(names, (count) => `и ещё ${count}`);
