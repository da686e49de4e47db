// Signs in the names of a finished instance that its file may have meant something else.
import type { Note } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { at, type Instance, type Order } from '../model/instance.js';
import { isAmount, isMoment, isTotal, numberKey } from './cells.js';
import { counted } from './list-cells.js';
import { SAMPLE_ROWS } from './table.js';

/** A spreadsheet shows a long number to six digits, and keeps fifteen. */
const SHORTENED = /^\d([.,]\d+)?E\+\d\d$/i;
const CUT_TO_FIFTEEN = /^[1-9]\d{14}0+$/;
const DOORS_SETTING = /^(doors?|ворота|двери) ?= ?\d/i;
const DOORS_WORD = /^(\p{L}+ )?(doors|ворота|двери)( \p{L}+)?$/iu;

function rounded(names: readonly string[]): Note | undefined {
  const long = names.filter((name) => name.charAt(0) <= '9' && (/^\d{16,}$/.test(name) || SHORTENED.test(name)));
  const cut = long.every((name) => CUT_TO_FIFTEEN.test(name)) ? long : long.filter((name) => SHORTENED.test(name));
  return cut[0] === undefined ? undefined : { code: 'roundedNames', count: cut.length, name: cut[0] };
}

/** Without letter case, spaces, a final stop, a quantity, or a number's zeros. */
function likenessOf(name: string): string {
  if (/^[A-Za-z1-9][\w-]*$/.test(name)) return name.toUpperCase();
  const plain = counted(name.normalize('NFKC').toLowerCase(), ['timesBefore', 'timesAfter', 'pieces']).name;
  return numberKey(plain) ?? plain.replace(/[.,;]$| /g, '').toUpperCase();
}

/** Most codes are their own likeness, and those are in `places` already. */
function similar(places: ReadonlyMap<string, number>): Note | undefined {
  const byLikeness = new Map<string, string>();
  for (const [name, place] of places) {
    const likeness = likenessOf(name);
    if (likeness === name) continue;
    const other = byLikeness.get(likeness) ?? (places.has(likeness) ? likeness : undefined);
    const [first, second] = (places.get(other ?? '') ?? 0) < place ? [other, name] : [name, other];
    if (first !== undefined && second !== undefined) return { code: 'similarNames', first, second };
    byLikeness.set(likeness, name);
  }
  return undefined;
}

function figures(names: readonly string[]): Note | undefined {
  const areFigures = names.length > 1 && names.slice(0, SAMPLE_ROWS).every((name) => isAmount(name) || isMoment(name));
  return areFigures ? { code: 'figuresAsNames', name: at(names, 0) } : undefined;
}

/** A line of doors where the form has none, or written with a colon. */
function strayDoors({ title, inbound, outbound }: Instance, written: Record<Side, string[]>): Note | undefined {
  const isCount = (truck: number): boolean => /^\d{1,3}( \+? ?\d{1,3}|\+\d{1,3})?$/.test(at(inbound, truck).name);
  const setsDoors = ({ name, needs }: Order): boolean =>
    needs.length > 0 && needs.length <= 2 && DOORS_WORD.test(name) && needs.every(isCount);
  const setting = [title].concat(written.inbound, written.outbound).find((name) => DOORS_SETTING.test(name));
  const name = setting ?? outbound.find(setsDoors)?.name;
  return name === undefined ? undefined : { code: 'strayDoors', name };
}

/** `places` has the names that the file gave. */
export function doubtsAbout(instance: Instance, places: Record<Side, ReadonlyMap<string, number>>): Note[] {
  const written = { inbound: [...places.inbound.keys()], outbound: [...places.outbound.keys()] };
  const last = written.outbound.at(-1) ?? '';
  return [
    ...(['inbound', 'outbound'] as const).flatMap((at) => [
      rounded(written[at]),
      similar(places[at]),
      figures(written[at]),
    ]),
    isTotal(last) ? ({ code: 'looksLikeTotal', name: last } as const) : undefined,
    strayDoors(instance, written),
  ].filter((note) => note !== undefined);
}
