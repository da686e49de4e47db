// The operation being pointed at, which every picture of its instance lights up together with its relations.
import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { createInstance, successorLists, type Instance, type Side } from '#wasm';

export interface OperationId {
  side: Side;
  index: number;
}

export interface Pointer {
  hovered: Signal<OperationId | null>;
  /** Found by name, or clicked; it stays lit while the pointer is elsewhere. */
  found: Signal<OperationId | null>;
  /** Finding moves the pictures under a resting mouse, which must not take the lead until it moves itself. */
  find: (operation: OperationId | null) => void;
  pointed: ReadonlySignal<(OperationId & { related: Set<number> }) | null>;
  lightOf: (operation: OperationId) => 'pointed' | 'related' | 'unrelated' | undefined;
  /** Props that point at an operation by mouse or by keyboard focus. */
  pointsAt: (
    operation: OperationId,
  ) => Record<'onPointerEnter' | 'onPointerLeave' | 'onFocus' | 'onBlur', (event: Event) => void>;
}

export const isSame = (left: OperationId | null, right: OperationId): boolean =>
  left?.side === right.side && left.index === right.index;

let lastEntered: { element: Element; leave: () => void } | undefined;

export function createPointer(instance: ReadonlySignal<Instance>): Pointer {
  const hovered = signal<OperationId | null>(null);
  const found = signal<OperationId | null>(null);
  const isMouseResting = signal(false);
  const wake = (): void => void (isMouseResting.value = false);
  const successors = computed(() => successorLists(instance.value));
  const pointed = computed(() => {
    const target = isMouseResting.value ? found.value : (hovered.value ?? found.value);
    if (!target || target.index >= instance.value[target.side].length) return null;
    const related =
      target.side === 'inbound' ? successors.value[target.index] : instance.value.outbound[target.index]?.needs;
    return { ...target, related: new Set(related) };
  });
  return {
    hovered,
    found,
    find(operation) {
      found.value = operation;
      isMouseResting.value = true;
      for (const name of ['pointermove', 'pointerdown', 'focusin']) addEventListener(name, wake, { once: true });
    },
    pointed,
    lightOf(operation) {
      const target = pointed.value;
      if (!target) return undefined;
      if (isSame(target, operation)) return 'pointed';
      return target.side !== operation.side && target.related.has(operation.index) ? 'related' : 'unrelated';
    },
    pointsAt(operation) {
      const leave = (): void => {
        hovered.value = null;
      };
      const enter = ({ currentTarget }: Event): void => {
        hovered.value = operation;
        lastEntered = { element: currentTarget as Element, leave };
      };
      return { onPointerEnter: enter, onFocus: enter, onPointerLeave: leave, onBlur: leave };
    },
  };
}

/** The pointer of the lab's instance, unless a `PointerScope` gives another's. */
export const PointerContext = createContext(createPointer(signal(createInstance({ inbound: [], outbound: [] }))));
export const usePointer = (): Pointer => useContext(PointerContext);

export function connectPointer(): void {
  const leaveWhatHasGone = (): void => {
    if (lastEntered?.element.isConnected !== false) return;
    lastEntered.leave();
    lastEntered = undefined;
  };
  addEventListener('pointerover', leaveWhatHasGone, { capture: true });
}
