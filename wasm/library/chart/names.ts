// Shortening names so that each keeps what tells it from the others.
import { clip, textWidth } from './text-fit.js';

/** A difference this near the start of a word is shown with that start. */
const NEAR = 3;

function sharedLength(name: string, other = ''): number {
  let length = 0;
  while (length < name.length && name[length] === other[length]) length++;
  return length;
}

/** For each name, where the part begins that tells it from the most alike of the others; 0 when its start does. */
export function ownPartStarts(names: readonly string[]): Map<string, number> {
  const sorted = [...names].sort();
  return new Map(
    sorted.map((name, place) => {
      const shared = Math.max(sharedLength(name, sorted[place - 1]), sharedLength(name, sorted[place + 1]));
      const differsAt = Math.min(shared, name.length - 1);
      const wordStart = name.slice(0, differsAt).search(/[\p{L}\p{N}\p{M}]*$/u);
      const start = differsAt - wordStart <= NEAR ? wordStart : differsAt - 2;
      // Never between the two halves of one character.
      return [name, /[\uDC00-\uDFFF]/.test(name.charAt(start)) ? start - 1 : start];
    }),
  );
}

/** Like `clip`, but what comes before `ownStart` goes first: "Refrigerated milk" becomes "Ref…milk". */
export function clipApart(name: string, ownStart: number, size: number, room: number): string {
  if (ownStart === 0 || textWidth(name, size) <= room) return clip(name, size, room);
  const own = clip(name.slice(ownStart), size, room - textWidth('…', size));
  if (own === '') return '';
  const shared = clip(`${name.slice(0, ownStart)}…`, size, room - textWidth(own, size));
  return (shared || '…') + own;
}
