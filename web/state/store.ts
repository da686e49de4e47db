// The one state and the one way to change it. The address, undo and Recent all follow from here.
import { computed, signal, type ReadonlySignal } from '@preact/signals';
import { createInstance, hasTimes, ordersMatter, type Instance, type Side } from '#wasm';
import { DEFAULTS, type Source } from './settings';
import { newWork, NO_ANSWERS, type Shown } from './shown';

type Snapshot = Pick<
  Shown,
  'instance' | 'source' | 'ownOrder' | 'ownOutbound' | 'work' | 'exercise' | 'answers' | 'student'
>;

export interface Transition {
  before: Shown;
  /** `open` is a new piece of work, which gets a history entry; `arrive` is one that the browser navigated to. */
  kind: 'edit' | 'open' | 'arrive';
}

const UNDO_DEPTH = 200;
/** Undo keeps whole instances, so it keeps fewer of the large ones. */
const UNDO_OPERATIONS = 2_000_000;
const BURST_MS = 1000;

const current = signal<Shown>({
  ...DEFAULTS,
  instance: createInstance({ inbound: [], outbound: [] }),
  work: newWork(),
});
const past = signal<Snapshot[]>([]);
const future = signal<Snapshot[]>([]);
const listeners: ((transition: Transition) => void)[] = [];
let lastBurst = { name: '', time: 0 };

export const session: ReadonlySignal<Shown> = current;
export const instance = computed(() => current.value.instance);
/** Whether the instance has a start, arrivals or due times. */
export const isDay = computed(() => hasTimes(instance.value));
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

export function onTransition(listener: (transition: Transition) => void): void {
  listeners.push(listener);
}

const snapshot = ({ instance, source, ownOrder, ownOutbound, work, exercise, answers, student }: Shown): Snapshot => ({
  instance,
  source,
  ownOrder,
  ownOutbound,
  work,
  exercise,
  answers,
  student,
});

function commit(patch: Partial<Shown>, kind: Transition['kind']): void {
  const before = current.peek();
  const isNewInstance = patch.instance !== undefined && patch.instance !== before.instance;
  // The solver hears of it here, and so works while the listeners do.
  current.value = { ...before, ...(isNewInstance && NO_ANSWERS), ...patch };
  for (const listener of listeners) listener({ before, kind });
}

function remember(before: Shown, burst: string): void {
  const continuesBurst = burst !== '' && burst === lastBurst.name && Date.now() - lastBurst.time < BURST_MS;
  lastBurst = { name: burst, time: Date.now() };
  future.value = [];
  if (continuesBurst) return;
  const size = before.instance.inbound.length + before.instance.outbound.length;
  past.value = [...past.peek(), snapshot(before)].slice(-Math.min(UNDO_DEPTH, Math.ceil(UNDO_OPERATIONS / (size + 1))));
}

/** Quick changes with the same `burst`, such as keystrokes or a drag, are undone together. */
export function change(
  patch: Partial<Shown>,
  { kind = 'edit', burst = '' }: { kind?: Transition['kind']; burst?: string } = {},
): void {
  if (['instance', 'ownOrder', 'ownOutbound', 'answers', 'student'].some((key) => key in patch))
    remember(current.peek(), burst);
  commit(patch, kind);
}

export function editInstance(edited: Instance, burst?: string): void {
  const { work, ownOrder, ownOutbound, instance: before } = current.peek();
  const keeps = (side: Side): boolean => edited[side].length === before[side].length;
  const own = {
    ownOrder: keeps('inbound') ? ownOrder : null,
    ownOutbound: keeps('inbound') && keeps('outbound') && ordersMatter(edited) ? ownOutbound : null,
  };
  change({ instance: edited, source: null, ...own, work: { ...work, edited: true } }, { burst });
}

export function openInstance(opened: Instance, source: Source, patch: Partial<Shown> = {}): void {
  change({ instance: createInstance(opened), source, work: newWork(), ...NO_ANSWERS, ...patch }, { kind: 'open' });
}

/** The first state, which there is no undoing. */
export function begin(first: Shown): void {
  commit(first, 'arrive');
}

function travel(from: typeof past, to: typeof past): void {
  const target = from.peek().at(-1);
  if (!target) return;
  lastBurst = { name: '', time: 0 };
  from.value = from.peek().slice(0, -1);
  to.value = [...to.peek(), snapshot(current.peek())];
  commit(target, 'edit');
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);
