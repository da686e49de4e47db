// The operation being pointed at, which the graph and every chart light up together with its relations.
import { computed, signal } from '@preact/signals';
import { successorLists } from '#wasm/instance';
import type { Side } from '#wasm/problems';
import { instance, session } from './store';

export interface OperationId {
  side: Side;
  index: number;
}

export const SIDES = ['inbound', 'outbound'] as const;

export const hovered = signal<OperationId | null>(null);
/** Found by name; it stays lit while the pointer is elsewhere. */
export const found = signal<OperationId | null>(null);

export const successors = computed(() => successorLists(instance.value));

export const isSame = (left: OperationId | null, right: OperationId): boolean =>
  left?.side === right.side && left.index === right.index;

export const pointed = computed(() => {
  const target = hovered.value ?? found.value;
  if (!target || target.index >= instance.value[target.side].length) return null;
  const related =
    target.side === 'inbound' ? successors.value[target.index] : instance.value.outbound[target.index]?.needs;
  return { ...target, related: new Set(related) };
});

export function lightOf(operation: OperationId): 'pointed' | 'related' | 'unrelated' | undefined {
  const target = pointed.value;
  if (!target) return undefined;
  if (isSame(target, operation)) return 'pointed';
  return target.side !== operation.side && target.related.has(operation.index) ? 'related' : 'unrelated';
}

/** Props that point at an operation by mouse or by keyboard focus. */
export function pointsAt(
  operation: OperationId,
): Record<'onPointerEnter' | 'onPointerLeave' | 'onFocus' | 'onBlur', () => void> {
  const enter = (): void => {
    hovered.value = operation;
  };
  const leave = (): void => {
    hovered.value = null;
  };
  return { onPointerEnter: enter, onFocus: enter, onPointerLeave: leave, onBlur: leave };
}

export function connectPointer(): void {
  const place = computed(() => `${session.value.work.id} ${session.value.view} ${session.value.editor}`);
  // An element that goes away under the pointer sends no event.
  place.subscribe(() => {
    hovered.value = null;
    found.value = null;
  });
}
