// Holds what is shown, and is the one way to change it.
import { computed, signal, type ReadonlySignal } from '@preact/signals';
import { createInstance, hasTimes, ordersMatter, type Instance, type Side } from '#wasm';
import type { Source } from './settings';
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

export interface Store {
  shown: ReadonlySignal<Shown>;
  instance: ReadonlySignal<Instance>;
  /** Whether the instance has a start, arrivals or due times. */
  isDay: ReadonlySignal<boolean>;
  change: (patch: Partial<Shown>, options?: { kind?: Transition['kind']; burst?: string }) => void;
  editInstance: (edited: Instance, burst?: string) => void;
  openInstance: (opened: Instance, source: Source, patch?: Partial<Shown>) => void;
  canUndo: ReadonlySignal<boolean>;
  canRedo: ReadonlySignal<boolean>;
  undo: () => void;
  redo: () => void;
  onTransition: (listener: (transition: Transition) => void) => void;
}

export function createStore(first: Shown): Store {
  const current = signal(first);
  const past = signal<Snapshot[]>([]);
  const future = signal<Snapshot[]>([]);
  const listeners: ((transition: Transition) => void)[] = [];
  let lastBurst = { name: '', time: 0 };

  const instance = computed(() => current.value.instance);
  const isDay = computed(() => hasTimes(instance.value));
  const canUndo = computed(() => past.value.length > 0);
  const canRedo = computed(() => future.value.length > 0);

  function onTransition(listener: (transition: Transition) => void): void {
    listeners.push(listener);
  }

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
    past.value = [...past.peek(), snapshot(before)].slice(
      -Math.min(UNDO_DEPTH, Math.ceil(UNDO_OPERATIONS / (size + 1))),
    );
  }

  /** Quick changes with the same `burst`, such as keystrokes or a drag, are undone together. */
  function change(
    patch: Partial<Shown>,
    { kind = 'edit', burst = '' }: { kind?: Transition['kind']; burst?: string } = {},
  ): void {
    if (['instance', 'ownOrder', 'ownOutbound', 'answers', 'student'].some((key) => key in patch))
      remember(current.peek(), burst);
    commit(patch, kind);
  }

  function editInstance(edited: Instance, burst?: string): void {
    const { work, ownOrder, ownOutbound, instance: before } = current.peek();
    const keeps = (side: Side): boolean => edited[side].length === before[side].length;
    const own = {
      ownOrder: keeps('inbound') ? ownOrder : null,
      ownOutbound: keeps('inbound') && keeps('outbound') && ordersMatter(edited) ? ownOutbound : null,
    };
    change({ instance: edited, source: null, ...own, work: { ...work, edited: true } }, { burst });
  }

  function openInstance(opened: Instance, source: Source, patch: Partial<Shown> = {}): void {
    change({ instance: createInstance(opened), source, work: newWork(), ...NO_ANSWERS, ...patch }, { kind: 'open' });
  }

  function travel(from: typeof past, to: typeof past): void {
    const target = from.peek().at(-1);
    if (!target) return;
    lastBurst = { name: '', time: 0 };
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), snapshot(current.peek())];
    commit(target, 'edit');
  }

  const undo = (): void => travel(past, future);
  const redo = (): void => travel(future, past);

  return {
    shown: current,
    instance,
    isDay,
    change,
    editInstance,
    openInstance,
    canUndo,
    canRedo,
    undo,
    redo,
    onTransition,
  };
}
