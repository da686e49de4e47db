// Earlier work, kept in the browser. Each piece has a key of its own, so that tabs do not overwrite each other.
import * as v from 'valibot';
import type { Jobs } from '#wasm';
import { texts } from '../i18n';
import { hasOwnAnswer } from './settings';
import { newWork, runOnShow, type Shown } from './shown';
import { keysUnder, load, save } from './storage';

const Entry = v.object({
  version: v.literal(1),
  fragment: v.string(),
  title: v.string(),
  trucks: v.number(),
  orders: v.number(),
  doors: v.optional(v.object({ inbound: v.number(), outbound: v.number() })),
  edited: v.boolean(),
  savedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(8e15)),
});

export type RecentEntry = v.InferOutput<typeof Entry> & { key: string };

const FOLDER = 'recent.';
/** Counted apart, so that opening links never pushes out the user's own edits. */
const KEPT = { edited: 50, opened: 20 };

interface Held {
  key: string;
  fragment: string;
  jobs?: Jobs | null;
}

/** For each piece of work in this tab: its key, and what this tab last saw there. */
const held = new Map<string, Held>();

/** Someone else has these schedules, so each keeps its entry when the work goes on without it. */
export const fixedSchedules = new WeakSet<Jobs>();

/** The newest first. */
export function recentEntries(): RecentEntry[] {
  return keysUnder(FOLDER)
    .flatMap((key) => {
      const entry = load(key, Entry);
      return entry ? { ...entry, key } : [];
    })
    .sort((left, right) => right.savedAt - left.savedAt);
}

function dropOldest(): void {
  const entries = recentEntries();
  const surplus = [
    ...entries.filter(({ edited }) => edited).slice(KEPT.edited),
    ...entries.filter(({ edited }) => !edited).slice(KEPT.opened),
  ];
  for (const { key } of surplus) save(key, undefined);
}

function entryFor({ work, jobs }: Shown, fragment: string, earlier?: string): Held | undefined {
  const holding = (...fragments: (string | undefined)[]): Held | undefined =>
    recentEntries().find((entry) => fragments.includes(entry.fragment));
  const last = held.get(work.id);
  if (!last) return holding(fragment, earlier);
  if (last.jobs === jobs) return last;
  if (last.jobs && fixedSchedules.has(last.jobs)) return holding(fragment);
  return (jobs && holding(fragment)) ?? last;
}

/** False when the work is worth keeping and could not be kept. `earlier` is what this tab last held of the work. */
export function keepRecent(state: Shown, fragment: string, earlier?: string): boolean {
  const { instance, source, work, exercise, revealed } = state;
  // A sheet with a title will be wanted again, for marking.
  const sheetTitle = state.exercises?.title ?? '';
  const isOwn = hasOwnAnswer(state) || sheetTitle !== '' || state.unfinished !== null;
  const isRunOnShow = Object.keys(runOnShow(state)).length > 0;
  if (source !== null && !isOwn && !state.jobs && !isRunOnShow) return true;
  // A class's marked answers must not push out the lecturer's own work.
  if (exercise && revealed) return true;
  const known = entryFor(state, fragment, earlier);
  const stored = known && load(known.key, Entry);
  // If another tab has carried the same work on, the two part ways here.
  const isOurs = known !== undefined && stored?.fragment === known.fragment;
  const key = isOurs ? known.key : FOLDER + newWork().id;
  const edited = work.edited || isOwn || (isOurs && stored.edited);
  const entry = {
    version: 1,
    fragment,
    title:
      (source !== null && (sheetTitle || (isRunOnShow && texts.peek().experiment.tools[state.tool]))) || instance.title,
    trucks: instance.inbound.length,
    orders: instance.outbound.length,
    doors: instance.doors,
    edited,
    savedAt: Date.now(),
  };
  if (!save(key, entry)) return false;
  held.set(work.id, { key, fragment, jobs: state.jobs });
  if (!isOurs) dropOldest();
  return true;
}
