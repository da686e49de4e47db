// The last step of reading a day: the core gives it arcs, and the notes say what that assumed.
import { allocate } from '../../core-api/inner.js';
import type { Core } from '../../core-api/core.js';
import type { Note } from '../../errors/error.js';
import { at, type Instance } from '../../model/instance.js';
import type { DayDraft } from './draft.js';

const MOST_LISTED = 20;

export function allocateDay(core: Core, { instance: day, goods }: DayDraft): { instance: Instance; notes: Note[] } {
  if (!goods) return { instance: day, notes: [] };
  const { instance, shortage } = allocate(core, day, goods);
  const lacking = goods.orderedProducts.flatMap((name, product) => {
    // Sums of fractions end in stray digits.
    const short = Number(at(shortage, product).toPrecision(10));
    return short === 0 ? [] : { name, ...(goods.hasQuantities && { short }) };
  });
  const notes: Note[] = [{ code: 'allocated' }];
  if (lacking.length > 0)
    notes.push({ code: 'inStock', count: lacking.length, products: lacking.slice(0, MOST_LISTED) });
  return { instance, notes };
}
