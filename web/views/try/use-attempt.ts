// A student's own sequence of the trucks: the ways to change it, and its schedule.
import { useMemo, useRef, useState } from 'preact/hooks';
import { pack, type Instance } from '#wasm';
import type { Reordering } from '../../charts/use-bar-drag';
import type { Run } from '../../dock/timeline';
import { ask } from '../../solver/client';
import { useLatest } from '../../solver/use-latest';

export interface Attempt {
  reordering: Reordering;
  /** For a moment after a change this is still the one before. */
  run: Run | undefined;
  /** The longest makespan so far. An axis that only grows makes a better sequence look shorter, and tells no answer. */
  longest: number;
}

export function useReordering(sequence: number[], onChange: (sequence: number[]) => void): Reordering {
  const [pick, setPick] = useState<{ truck: number; among: number[] } | null>(null);
  const picked = pick?.among === sequence ? pick.truck : null;
  return {
    sequence,
    picked,
    move(truck, place) {
      if (place < 0 || place >= sequence.length || sequence[place] === truck) return;
      const others = sequence.filter((other) => other !== truck);
      others.splice(place, 0, truck);
      onChange(others);
    },
    tap(truck) {
      setPick(picked === null ? { truck, among: sequence } : null);
      if (picked === null || picked === truck) return;
      onChange(sequence.map((other) => (other === truck ? picked : other === picked ? truck : other)));
    },
  };
}

/** `chosen` is null while the trucks stand as listed, and `orders` while the core's rule takes them. */
export function useAttempt(
  instance: Instance,
  chosen: number[] | null,
  onChange: (sequence: number[]) => void,
  orders: number[] | null = null,
): Attempt {
  const sequence = useMemo(() => chosen ?? instance.inbound.map((_, truck) => truck), [instance, chosen]);
  const run = useLatest(
    async (): Promise<Run> => ({
      instance,
      schedule: await ask('schedule', pack(instance), sequence, orders ?? undefined),
    }),
    [instance, sequence, orders],
  );
  const axis = useRef({ instance, longest: 1 });
  if (run) {
    const before = axis.current.instance === run.instance ? axis.current.longest : 1;
    axis.current = { instance: run.instance, longest: Math.max(before, run.schedule.makespan) };
  }

  return { reordering: useReordering(sequence, onChange), run, longest: axis.current.longest };
}
