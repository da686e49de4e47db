// A large instance shows a page of each side at a time, and says so.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { SIDES, type Instance, type Side } from '#wasm';
import { texts } from '../i18n';
import { usePointer, type OperationId } from '../state/pointer';
import { IconButton } from '../ui/icon';

export interface Paging {
  shown: Record<Side, number[]>;
  controls: JSX.Element | null;
}

/** Turns to the page of `follow`, or of an operation found by name, when that changes. */
export function usePaging(instance: Instance, size: number, follow: readonly OperationId[] = []): Paging {
  const t = texts.value.editor;
  const { found } = usePointer();
  const [pages, setPages] = useState<Record<Side, number>>({ inbound: 0, outbound: 0 });
  const turn = (side: Side, page: number): void =>
    setPages((before) => (before[side] === page ? before : { ...before, [side]: page }));
  for (const targets of [found.value ? [found.value] : [], follow]) {
    useLayoutEffect(() => {
      for (const { side, index } of targets) turn(side, Math.floor(index / size));
    }, [JSON.stringify(targets)]);
  }

  const lastPage = (side: Side): number => Math.max(0, Math.ceil(instance[side].length / size) - 1);
  const page = (side: Side): number => Math.min(pages[side], lastPage(side));
  const indices = (side: Side): number[] =>
    Array.from(
      { length: Math.min(size, instance[side].length - page(side) * size) },
      (_, place) => page(side) * size + place,
    );
  const shown = { inbound: indices('inbound'), outbound: indices('outbound') };
  const paged = SIDES.filter((side) => lastPage(side) > 0);

  const controls = (
    <div class="stack snug paging">
      {paged.map((side) => (
        <div key={side} class="row">
          <IconButton
            name="left"
            label={`${t.earlier}: ${t.sides[side]}`}
            disabled={page(side) === 0}
            onClick={() => turn(side, page(side) - 1)}
          />
          <IconButton
            name="right"
            label={`${t.later}: ${t.sides[side]}`}
            disabled={page(side) === lastPage(side)}
            onClick={() => turn(side, page(side) + 1)}
          />
          <span>
            {t.showing(side, page(side) * size + 1, page(side) * size + shown[side].length, instance[side].length)}
          </span>
        </div>
      ))}
      <p class="hint">{t.leftOut}</p>
    </div>
  );
  return { shown, controls: paged.length > 0 ? controls : null };
}
