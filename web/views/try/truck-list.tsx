// The trucks, or the orders, in the student's sequence. They move by dragging, by picking two, and by the arrow keys.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { at, type Instance, type Side } from '#wasm';
import { TAP_SLOP, type Reordering } from '../../charts/use-bar-drag';
import { texts, type Texts } from '../../i18n';
import { usePointer } from '../../state/pointer';
import { ARROWS } from '../../ui/keys';
import { tileNames } from '../../ui/tile-names';

interface TruckListProps {
  instance: Instance;
  reordering: Reordering;
  side?: Side;
  /** In place of the usual wording, which is for trucks. */
  words?: Partial<Pick<Texts['tryIt'], 'listLabel' | 'hint' | 'picked' | 'cut'>>;
}

const MOST_SHOWN = 200;

export function TruckList({ instance, reordering, side = 'inbound', words }: TruckListProps): JSX.Element {
  const { sequence: order, picked, tap } = reordering;
  const t = { ...texts.value.tryIt, ...words };
  const list = useRef<HTMLOListElement>(null);
  const [dragged, setDragged] = useState<number | null>(null);
  /** Where the pointer went down, for as long as it may still be a tap. */
  const pressedAt = useRef<{ x: number; y: number } | null>(null);
  const [moved, setMoved] = useState<number | null>(null);
  const { lightOf, pointsAt } = usePointer();
  const shown = order.slice(0, MOST_SHOWN);
  const nameOf = tileNames(instance[side], shown);
  const describe = (truck: number): string =>
    t.place(at(instance[side], truck).name, order.indexOf(truck) + 1, order.length);

  const move = (truck: number, place: number): void => {
    if (place >= shown.length) return;
    setMoved(truck);
    reordering.move(truck, place);
  };
  const pick = (truck: number): void => {
    setMoved(truck);
    tap(truck);
  };
  // An element loses the focus when it is moved in the document.
  useLayoutEffect(() => {
    if (document.activeElement === document.body)
      list.current?.querySelector<HTMLElement>(`[data-truck="${moved ?? ''}"]`)?.focus({ preventScroll: true });
  }, [order]);

  const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
    const from = pressedAt.current;
    if (dragged === null || (from && Math.hypot(clientX - from.x, clientY - from.y) <= TAP_SLOP)) return;
    pressedAt.current = null;
    const distances = [...(list.current?.children ?? [])].map((item) => {
      const { left, right, top, bottom } = item.getBoundingClientRect();
      return Math.hypot(clientX - (left + right) / 2, clientY - (top + bottom) / 2);
    });
    move(dragged, distances.indexOf(Math.min(...distances)));
  };
  const onKeyDown = (event: KeyboardEvent, truck: number, place: number): void => {
    const arrow = ARROWS[event.key];
    const target = arrow ? place + arrow[0] + arrow[1] : { Home: 0, End: shown.length - 1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    move(truck, target);
  };

  return (
    <>
      <ol
        class={`tiles truck-list ${side}`}
        ref={list}
        aria-label={t.listLabel}
        onPointerMove={onPointerMove}
        onPointerUp={() => {
          if (dragged !== null && pressedAt.current) pick(dragged);
        }}
        onLostPointerCapture={({ target }) => {
          if (target === list.current) setDragged(null);
        }}
      >
        {shown.map((truck, place) => (
          <li key={truck}>
            <button
              type="button"
              class="node"
              title={at(instance[side], truck).name}
              aria-label={describe(truck)}
              data-truck={truck}
              aria-pressed={picked === truck}
              data-state={dragged === truck || picked === truck ? 'selected' : undefined}
              data-light={lightOf({ side, index: truck })}
              {...pointsAt({ side, index: truck })}
              onKeyDown={(event) => onKeyDown(event, truck, place)}
              onClick={({ detail }) => {
                // Only a key clicks without a count. The list hears of the pointer's taps.
                if (detail === 0) pick(truck);
              }}
              onPointerDown={({ pointerId, button, currentTarget, clientX, clientY }) => {
                if (button !== 0) return;
                currentTarget.focus();
                // The list holds the pointer, since the truck's own element moves.
                list.current?.setPointerCapture(pointerId);
                pressedAt.current = { x: clientX, y: clientY };
                setDragged(truck);
              }}
            >
              {nameOf(truck)}
            </button>
          </li>
        ))}
      </ol>
      <p class="hint reorder-hint">{picked === null ? t.hint : t.picked(at(instance[side], picked).name)}</p>
      {order.length > MOST_SHOWN && <p class="hint">{t.cut(MOST_SHOWN, order.length)}</p>}
      <p class="visually-hidden" role="status">
        {moved !== null && order.includes(moved) && describe(moved)}
      </p>
    </>
  );
}
