// The readings to offer when the reader asks.
import type { Offer, ReadOptions } from './options.js';
import { arcCount } from '../model/instance.js';
import type { Inspection } from './reading.js';

const MOST_OFFERS = 5;
/** A try may raise a question of its own, whose answers are tried next. */
const MOST_TRIES = 14;

/** Each try is read just as a caller's options are, so an offer says exactly what its options give. */
export function offersAmong(first: readonly ReadOptions[], inspect: (options: ReadOptions) => Inspection): Offer[] {
  const offers: Offer[] = [];
  const [tries, tried] = [[...first], new Set<string>()];
  for (let next = tries.shift(); next && tried.size < MOST_TRIES && offers.length < MOST_OFFERS; next = tries.shift()) {
    if (tried.has(JSON.stringify(next))) continue;
    tried.add(JSON.stringify(next));
    const result = inspect(next);
    // An offer names its form, so that is how it must be tried.
    if (!next.form && result.form) {
      tries.unshift({ ...next, form: result.form });
      continue;
    }
    if ('problem' in result) tries.unshift(...(result.tries ?? []));
    if ('problem' in result || arcCount(result.instance) === 0) continue;
    const { form, header = [], columns, reading, instance } = result;
    // As a flag a column's number is text, which must not be taken for a heading that is a number.
    const hasNumbers = next.columns && reading?.headings.some((heading) => /^\d+$/.test(heading));
    offers.push({
      options: { ...next, form, ...(hasNumbers && { headerRows: reading?.headerRows }) },
      headings: [columns?.order, columns?.truck].flatMap((column = 0) => header[column - 1] ?? []),
      trucks: instance.inbound.length,
      orders: instance.outbound.length,
      arcs: arcCount(instance),
    });
  }
  return offers;
}
