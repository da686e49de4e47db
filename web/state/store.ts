// Holds what is shown, and is the one way to change it.
import { computed, signal, type ReadonlySignal } from '@preact/signals';
import { createInstance, hasTimes, isSameProblem, ordersMatter, type Instance, type Side } from '#wasm';
import type { Source } from './settings';
import { changed, newWork, OF_NEW_INSTANCE, type Patch, type Shown } from './shown';
import { createUndo, type Joining, type Undoing } from './undo';

export interface Transition {
  before: Shown;
  /** `open` is another piece of work, which gets a history entry; `arrive` is one that the browser navigated to. */
  kind: 'edit' | 'open' | 'arrive';
  /** It brings back what was shown earlier in this tab, as Undo and Back do. */
  isReturn: boolean;
}

type Occasion = Partial<Omit<Transition, 'before'>>;

export interface Store extends Undoing {
  shown: ReadonlySignal<Shown>;
  instance: ReadonlySignal<Instance>;
  /** Whether the instance has a start, arrivals or due times. */
  isDay: ReadonlySignal<boolean>;
  /** For what Undo leaves alone, such as going to another view. */
  change: (patch: Patch, occasion?: Occasion) => void;
  /** A change that Undo takes back. */
  edit: (patch: Patch, options?: Joining & Occasion) => void;
  /** The same piece of work, with the schedule and the student's own sequences where they still fit. */
  editInstance: (edited: Instance, joining?: Joining, more?: Patch) => void;
  openInstance: (opened: Instance, source: Source, more?: Patch) => void;
  onTransition: (listener: (transition: Transition) => void) => () => void;
}

export function createStore(first: Shown): Store {
  const shown = signal(first);
  const instance = computed(() => shown.value.instance);
  const listeners = new Set<(transition: Transition) => void>();

  const change: Store['change'] = (patch, { kind = 'edit', isReturn = false } = {}) => {
    const before = shown.peek();
    // The solver hears of it here, and so works while the listeners do.
    shown.value = changed(before, patch);
    if (shown.peek().work.id !== before.work.id) leave(before);
    for (const listener of listeners) listener({ before, kind, isReturn });
  };
  const { remember, leave, ...undoing } = createUndo(shown, (values) => change(values, { isReturn: true }));
  const edit: Store['edit'] = (patch, options = {}) => {
    const before = shown.peek();
    change(patch, options);
    remember(before, patch, options);
  };

  return {
    ...undoing,
    shown,
    instance,
    isDay: computed(() => hasTimes(instance.value)),
    change,
    edit,
    editInstance(edited, joining, more) {
      const { work, jobs, ownOrder, ownOutbound, instance: before } = shown.peek();
      const keeps = (side: Side): boolean => edited[side].length === before[side].length;
      const own = {
        // A plan that has been handed out outlasts a change of names.
        jobs: jobs && isSameProblem(edited, before) ? jobs : null,
        ownOrder: keeps('inbound') ? ownOrder : null,
        ownOutbound: keeps('inbound') && keeps('outbound') && ordersMatter(edited) ? ownOutbound : null,
      };
      edit({ instance: edited, source: null, ...own, work: { ...work, edited: true }, ...more }, joining);
    },
    openInstance(opened, source, more) {
      edit(
        { instance: createInstance(opened), source, work: newWork(), ...OF_NEW_INSTANCE, ...more },
        { kind: 'open' },
      );
    },
    onTransition(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
