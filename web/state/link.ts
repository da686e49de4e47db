// What is shown, as a link's fragment.
import { attempt, CrossdockError, fail, hasUnitDurations, readLink, writeLink, type Instance } from '#wasm';
import { MOST, settingsOf, toViewState } from './settings';
import { newShown, runOnShow, showsSchedule, type Shown } from './shown';

export interface Link {
  /** Null when the instance is too large for a link. */
  fragment: string | null;
  /** False when the schedule, or text with an error, had to be left out. */
  isWhole: boolean;
}

/** Finding that out takes long, so it is done once for each instance or schedule. */
const tooLarge = new WeakSet<object>();

function written(shown: Shown, largest: Instance | Shown['jobs']): string | null {
  if (largest && tooLarge.has(largest)) return null;
  const { instance, jobs, runs } = shown;
  const fragment = attempt(() => writeLink({ instance, view: toViewState(shown), jobs: jobs ?? undefined, runs }));
  if (!(fragment instanceof CrossdockError)) return fragment;
  if (largest) tooLarge.add(largest);
  return null;
}

export function toLink(shown: Shown): Link {
  const { instance, jobs, unfinished } = shown;
  const hasMore = jobs !== null || unfinished !== null;
  const whole = hasMore && !tooLarge.has(instance) ? written(shown, unfinished === null ? jobs : null) : null;
  const fragment = whole ?? written({ ...shown, jobs: null, unfinished: null }, instance);
  return { fragment, isWhole: !hasMore || whole !== null };
}

/** Throws `CrossdockError` for a link that cannot be opened. */
export function fromLink(link: string): Shown {
  const linked = readLink(link);
  const { instance, jobs = null, runs = {} } = linked;
  const { found } = runs.worst ?? {};
  if (found && !(hasUnitDurations(found) && Math.max(found.inbound.length, found.outbound.length) <= MOST.worstSide))
    fail({ code: 'damagedLink' });
  return { ...newShown(instance, settingsOf(linked)), jobs, runs };
}

/** For sending. A result that cannot be seen would only make the link long, and in Try it would give the answer away. */
export const asSeen = (shown: Shown): Shown => ({
  ...shown,
  jobs: showsSchedule(shown) ? shown.jobs : null,
  runs: runOnShow(shown),
});
