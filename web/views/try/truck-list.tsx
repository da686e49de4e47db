// The trucks in the student's order. They move by mouse, by touch and by the arrow keys.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { at, type Instance } from '#wasm/instance';
import { texts } from '../../i18n';
import { usePointer } from '../../state/pointer';
import { ARROWS } from '../../ui/keys';
import { tileNames } from '../../ui/tile-names';

interface TruckListProps {
  instance: Instance;
  order: readonly number[];
  onChange: (order: number[]) => void;
}

const MOST_SHOWN = 200;

export function TruckList({ instance, order, onChange }: TruckListProps): JSX.Element {
  const t = texts.value.tryIt;
  const list = useRef<HTMLOListElement>(null);
  const [dragged, setDragged] = useState<number | null>(null);
  const [moved, setMoved] = useState<number | null>(null);
  const { lightOf, pointsAt } = usePointer();
  const shown = order.slice(0, MOST_SHOWN);
  const nameOf = tileNames(instance.inbound, shown);
  const describe = (truck: number): string =>
    t.place(at(instance.inbound, truck).name, order.indexOf(truck) + 1, order.length);

  const move = (truck: number, place: number): void => {
    if (place < 0 || place >= shown.length || order[place] === truck) return;
    const others = order.filter((other) => other !== truck);
    others.splice(place, 0, truck);
    setMoved(truck);
    onChange(others);
  };
  // An element loses the focus when it is moved in the document.
  useLayoutEffect(() => {
    if (document.activeElement === document.body)
      list.current?.querySelector<HTMLElement>(`[data-truck="${moved ?? ''}"]`)?.focus({ preventScroll: true });
  }, [order]);

  const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
    if (dragged === null) return;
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
        class="truck-list inbound"
        ref={list}
        aria-label={t.listLabel}
        onPointerMove={onPointerMove}
        onLostPointerCapture={({ target }) => {
          if (target === list.current) setDragged(null);
        }}
      >
        {shown.map((truck, place) => (
          <li key={truck}>
            <button
              type="button"
              class="node"
              title={at(instance.inbound, truck).name}
              aria-label={describe(truck)}
              data-truck={truck}
              data-state={dragged === truck ? 'selected' : undefined}
              data-light={lightOf({ side: 'inbound', index: truck })}
              {...pointsAt({ side: 'inbound', index: truck })}
              onKeyDown={(event) => onKeyDown(event, truck, place)}
              onPointerDown={({ pointerId, button, currentTarget }) => {
                if (button !== 0) return;
                currentTarget.focus();
                // The list holds the pointer, since the truck's own element moves.
                list.current?.setPointerCapture(pointerId);
                setDragged(truck);
              }}
            >
              {nameOf(truck)}
            </button>
          </li>
        ))}
      </ol>
      {order.length > MOST_SHOWN && <p class="hint">{t.cut(MOST_SHOWN, order.length)}</p>}
      <p class="visually-hidden" role="status">
        {moved !== null && order.includes(moved) && describe(moved)}
      </p>
    </>
  );
}
