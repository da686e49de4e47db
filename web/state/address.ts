// Keeps the address and Recent in step with the state, and loads the links that arrive.
import { effect, signal } from '@preact/signals';
import { arcCount, createInstance, splitLink } from '#wasm';
import type { Lab } from './lab';
import { fromLink, toLink } from './link';
import { dismiss, notify, notifyError } from './notices';
import { fixedSchedules, keepRecent } from './recent';
import { TOOLS_OF } from './settings';
import { changed, historyIdOf, newShown, RUN_IDS, runOnShow, type Shown } from './shown';
import type { Store, Transition } from './store';
import { keepVisited, noteOutdatedAddress, shownBeforeReload, visited, visitedFragment } from './visited';

/** A saved copy of the page carries its state in this element. */
export const SAVED_STATE_META = 'crossdock-state';

/** Browsers ignore or refuse a flood of history calls; Safari allows about 100 in 30 s. */
const WRITE_BUDGET = { count: 45, ms: 30_000 };
/** A larger instance's link waits for its charts. Past the budget, all links wait longer. */
const ARCS_WRITTEN_AT_ONCE = 400;
const DELAY_MS = { large: 120, overBudget: 600 };

/** Why the link that the page was opened with could not be read. No instance is shown in its place. */
export const brokenLink = signal<unknown>(null);

let writeTimes: number[] = [];
let pending: { timer: number; push: boolean } | null = null;
let hasWarnedOfStorage = false;

function keep(state: Shown, fragment: string | null): void {
  if (state.embed) return;
  const earlier = visitedFragment(state);
  keepVisited(state, fragment);
  if (fragment === null || keepRecent(state, fragment, earlier) || hasWarnedOfStorage || !state.work.edited) return;
  hasWarnedOfStorage = true;
  notify({ topic: 'storage', tone: 'info', text: (t) => t.page.storageFailed });
}

function write(state: Shown, push: boolean): void {
  // All the frames of a tab share its history, and its allowance of calls.
  if (state.embed && window.parent !== window) return;
  const { fragment: whole, isWhole } = toLink(state);
  keep(state, whole);
  // A stopped experiment stays in the tab, but not in the address of every later view.
  const runs = runOnShow(state);
  const fragment = RUN_IDS.every((id) => runs[id] === state.runs[id]) ? whole : toLink({ ...state, runs }).fragment;
  if (fragment === null) notify({ topic: 'size', tone: 'info', text: (t) => t.page.tooLargeToKeep });
  else if (!isWhole) notify({ topic: 'size', tone: 'info', text: (t) => t.page.onlyInstanceKept });
  else dismiss('size');
  const address = splitLink(location.href)[0] + (fragment === null ? '' : `#${fragment}`);
  if (address === location.href && history.state === historyIdOf(state.work)) return;
  writeTimes.push(Date.now());
  try {
    history[push && address !== location.href ? 'pushState' : 'replaceState'](historyIdOf(state.work), '', address);
  } catch {
    // A sandboxed frame may not touch its address. Share builds the link from the state, not from there.
  }
}

function takePending(): { push: boolean } | null {
  const taken = pending;
  clearTimeout(pending?.timer);
  pending = null;
  return taken;
}

function flush(state: Shown): void {
  const taken = takePending();
  if (taken) write(state, taken.push);
}

function follow({ shown }: Store, { before, kind }: Transition): void {
  brokenLink.value = null;
  const now = shown.peek();
  const isNewEntry = kind === 'open' || (kind === 'edit' && now.view !== before.view);
  if (kind !== 'arrive' && (isNewEntry || now.work.id !== before.work.id)) flush(before);
  // After the browser has navigated, the earlier address is out of reach, but Recent is not.
  if (kind === 'arrive' && takePending()) keep(before, toLink(before).fragment);
  if (kind !== 'edit' || now.instance !== before.instance) {
    dismiss('action');
    // Plan edits only times, and what was said of the files, such as how the goods were shared out, still holds.
    if (kind !== 'edit' || now.view !== 'plan' || now.work.id !== before.work.id) dismiss('file');
  }

  const push = isNewEntry || pending?.push === true;
  writeTimes = writeTimes.filter((time) => time > Date.now() - WRITE_BUDGET.ms);
  const isInBudget = writeTimes.length < WRITE_BUDGET.count;
  const hasNewResult = kind === 'edit' && now.instance === before.instance && now.jobs !== before.jobs;
  if (isInBudget && (hasNewResult || arcCount(now.instance) <= ARCS_WRITTEN_AT_ONCE)) {
    takePending();
    write(now, push);
  } else {
    pending = {
      push,
      timer:
        pending?.timer ?? window.setTimeout(() => flush(shown.peek()), DELAY_MS[isInBudget ? 'large' : 'overBudget']),
    };
  }
}

/** What the browser has navigated to. If this tab wrote that entry, it is the entry's work as it last was. */
function arrivingAt(entry: Shown, now?: Shown): Shown {
  const id: unknown = history.state;
  if (typeof id !== 'string') return entry;
  const latest = now && historyIdOf(now.work) === id ? now : visited(id);
  if (!latest) return { ...entry, work: { ...entry.work, id } };
  const { view, tool } = entry;
  return changed(latest, view in TOOLS_OF ? { view, tool, exercises: latest.exercises ?? entry.exercises } : { view });
}

export function openLink({ shown, change, edit }: Store, link: string, kind: 'open' | 'arrive' = 'open'): void {
  const now = shown.peek();
  try {
    const linked = fromLink(link);
    if (kind === 'arrive' && history.state !== null)
      change({ ...arrivingAt(linked, now), present: now.present }, { kind, isReturn: true });
    else edit({ ...linked, present: now.present }, { kind });
  } catch (error) {
    if (brokenLink.peek() !== null) {
      brokenLink.value = error;
      return;
    }
    notifyError(error);
    if (kind === 'arrive') write(now, false);
  }
}

/** `fallback` gives what is shown when the address holds nothing. */
export function firstShown(fallback: () => Shown): Shown {
  const fragment =
    splitLink(location.href)[1] || document.querySelector(`meta[name="${SAVED_STATE_META}"]`)?.getAttribute('content');
  try {
    return shownBeforeReload() ?? (fragment ? arrivingAt(fromLink(fragment)) : fallback());
  } catch (error) {
    brokenLink.value = error;
    return newShown(createInstance({ inbound: [], outbound: [] }));
  }
}

export function connectAddress(store: Lab): void {
  const { shown, optimum } = store;
  effect(() => {
    const { jobs } = shown.value;
    if (jobs && optimum.value?.isFixed) fixedSchedules.add(jobs);
  });
  store.onTransition((transition) => follow(store, transition));
  if (brokenLink.peek() === null) follow(store, { before: shown.peek(), kind: 'arrive', isReturn: false });
  addEventListener('hashchange', ({ newURL }) => {
    const { hash } = new URL(newURL);
    if (hash !== '') openLink(store, hash, 'arrive');
  });
  addEventListener('beforeunload', () => {
    if (pending) noteOutdatedAddress(shown.peek());
  });
  for (const name of ['beforeunload', 'pagehide', 'blur']) addEventListener(name, () => flush(shown.peek()));
}
