// The latest state of each piece of work in this tab. An entry in the browser's history holds the work as it was when
// the entry was left, and going there must not take back what was done since.
import * as v from 'valibot';
import { attempt, CrossdockError } from '#wasm';
import { fromLink } from './link';
import { historyIdOf, type Shown } from './shown';
import { keysUnder, load, save } from './storage';

const Visit = v.object({
  fragment: v.string(),
  work: v.object({
    id: v.string(),
    edited: v.boolean(),
    typedOver: v.optional(v.string()),
    standsInFor: v.optional(v.string()),
  }),
  present: v.boolean(),
  savedAt: v.number(),
});
type Visit = v.InferOutput<typeof Visit>;

const FOLDER = 'visited.';
const MOST = { works: 30, characters: 60_000 };

/** The newest last. Storage may be blocked or too small, and then this lasts until a reload. */
const visits = new Map(
  keysUnder(FOLDER, 'sessionStorage')
    .flatMap((key) => load(key, Visit, 'sessionStorage') ?? [])
    .sort((left, right) => left.savedAt - right.savedAt)
    .map((visit) => [historyIdOf(visit.work), visit]),
);

function forget(id: string): void {
  visits.delete(id);
  save(FOLDER + id, undefined, 'sessionStorage');
}

/** `fragment` is null for work that is too large for a link. */
export function keepVisited({ work, present }: Shown, fragment: string | null): void {
  const id = historyIdOf(work);
  // An earlier state must not outlive one that could not be stored.
  forget(id);
  if (fragment === null) return;
  const visit: Visit = { fragment, work, present, savedAt: Date.now() };
  visits.set(id, visit);
  if (fragment.length <= MOST.characters) save(FOLDER + id, visit, 'sessionStorage');
  [...visits.keys()].slice(0, -MOST.works).forEach(forget);
}

export const visitedFragment = ({ work }: Shown): string | undefined => {
  const visit = visits.get(historyIdOf(work));
  return visit?.work.id === work.id ? visit.fragment : undefined;
};

export function visited(id: string): Shown | undefined {
  const visit = visits.get(id);
  const shown = visit && attempt(() => fromLink(visit.fragment));
  return !shown || shown instanceof CrossdockError ? undefined : { ...shown, work: visit.work, present: visit.present };
}

/** The examples that have stood in for this work, the latest first. */
export const standInsFor = (id: string): Shown[] =>
  [...visits.values()].reverse().flatMap(({ work }) => (work.standsInFor === id && visited(work.id)) || []);

const Outdated = v.object({ address: v.string(), id: v.string() });

/** A reload has taken the address before the page hears of it, so it is too late to bring that up to date. */
export function noteOutdatedAddress({ work }: Shown): void {
  save('outdated', { address: location.href, id: historyIdOf(work) }, 'sessionStorage');
}

/** What was shown, if the page has just been reloaded from such an address. */
export function shownBeforeReload(): Shown | undefined {
  const outdated = load('outdated', Outdated, 'sessionStorage');
  if (outdated?.address !== location.href) return undefined;
  save('outdated', undefined, 'sessionStorage');
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload' ? visited(outdated.id) : undefined;
}
