// A dock has the same doors and the same hours tomorrow, so they are kept for the next day's files.
import * as v from 'valibot';
import { doorsOf, LIMITS, momentText, ONE_DOOR, parseMoment, whole, type Side } from '#wasm';
import { hasOwnDoors } from '../../../examples/gallery';
import type { Lab } from '../../../state/lab';
import type { Shown } from '../../../state/shown';
import { load, save } from '../../../state/storage';

const doorCount = whole(1, LIMITS.doors);
const duration = whole(1, LIMITS.duration);
const timeOfDay = v.check((text: string) => parseMoment(text) !== undefined);
const Kept = v.object({
  doors: v.object({ inbound: doorCount, outbound: doorCount }),
  start: v.optional(v.pipe(v.string(), timeOfDay)),
  minutes: v.optional(v.object({ inbound: duration, outbound: duration })),
});
type EarlierDay = v.InferOutput<typeof Kept>;

/** Storage may be blocked, and then this lasts for the visit. */
let kept: EarlierDay | undefined;
let openedWork: string | undefined;

export const keptDay = (): EarlierDay => kept ?? load('day', Kept) ?? { doors: ONE_DOOR };

/** An example is not the planner's day, but doors that were set on it are theirs. */
export function earlierDay({ instance, source }: Shown): EarlierDay {
  const earlier = keptDay();
  const wereSet = source === 'day' && !hasOwnDoors({ instance, source });
  return wereSet ? { ...earlier, doors: doorsOf(instance) } : earlier;
}

function keep(shown: Shown, patch: Partial<EarlierDay>): void {
  save('day', (kept = { ...earlierDay(shown), ...patch }));
}

function keepDoors(shown: Shown): void {
  const { instance, source, work } = shown;
  if (source === null && (instance.start !== undefined || work.id === openedWork))
    keep(shown, { doors: doorsOf(instance) });
}

/** Only a start that was typed is kept. One that came from the first arrival says nothing of tomorrow. */
export function keepStart(shown: Shown, typed: string): void {
  const minute = parseMoment(typed)?.minute;
  keep(shown, { start: minute === undefined ? undefined : momentText({ minute }) });
}

/** The work on show counts as the planner's day, even if it has no start. */
export function markAsOwnDay(shown: Shown, minutes: Record<Side, number>): void {
  openedWork = shown.work.id;
  keep(shown, { doors: doorsOf(shown.instance), minutes });
}

/** Until the function that it returns is called. */
export const followDay = (lab: Lab): (() => void) => lab.shown.subscribe(keepDoors);
