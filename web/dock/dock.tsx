// The warehouse, as a schedule has it at the playback's time.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { clockText, FONT_FAMILY, textWidth } from '#wasm';
import { texts } from '../i18n';
import { printing, reducedMotion } from '../state/display';
import { usePointer } from '../state/pointer';
import { useSize, type Size } from '../ui/use-size';
import { Bays } from './bays';
import { WaitingVan } from './crews';
import { InboundDoor, OutboundDoor } from './doors';
import { floorPlan, ROOF, type Hall } from './floor-plan';
import type { Playback } from './playback';
import { Placed } from './sprites';
import { placesFor, signFor, type Stage } from './stage';
import { stateAt, type Run } from './timeline';
import { Counts, Goods, Orders, Queue } from './waiting';

export interface NamedRun extends Run {
  id: string;
  name: string;
}

/** The last share of a task, in which the crew hands it on and turns to the next. */
const HANDOVER = { inbound: 0.24, outbound: 0.38 };
const DOORWAY = 46;

function Building({
  hall,
  side,
  title,
  hasBays,
}: {
  hall: Hall;
  side: string;
  title: string;
  hasBays: boolean;
}): JSX.Element {
  const { x, y, width, height, door } = hall;
  // A left wall opens to the yard or to the other hall, unless it is the edge of the picture.
  const openings = (x > 0 ? [x, door.x] : [door.x]).filter((wall) => !hasBays || wall !== door.x);
  return (
    <g class={side}>
      <rect class="hall" x={x} y={y} width={width} height={height} />
      <rect class="roof" x={x} y={y} width={width} height={ROOF} />
      <text class="sign" x={x + width / 2} y={y + 13.5}>
        {title}
      </text>
      <path class="doorway" d={openings.map((wall) => `M${wall} ${door.y - 1}v${-DOORWAY}`).join('')} />
      {!hasBays && <rect class="shutter" x={door.x - 5} y={door.y - DOORWAY - 6} width="10" height="7" rx="3" />}
    </g>
  );
}

function Clock({ stage: { instance, plan, time, schedule, words } }: { stage: Stage }): JSX.Element {
  const hasEnded = time >= schedule.makespan;
  const digits = clockText(instance.start, Math.floor(time));
  const size = Math.min(26, 52 / textWidth(digits, 1));
  return (
    <Placed at={plan.clock} class={hasEnded ? 'clock ended' : 'clock'}>
      <rect x="-32" y="-30" width="64" height="54" rx="9" />
      <text y="-14">{hasEnded ? words.ended : words.time}</text>
      <text class="heading" y={4 + size * 0.35} style={{ fontSize: `${size}px` }}>
        {digits}
      </text>
    </Placed>
  );
}

/** In pixels, which is 7 pt. */
const SMALLEST_PRINTED = 9.4;

function Picture({ run, playback, frame }: { run: NamedRun; playback: Playback; frame: Size }): JSX.Element {
  const words = texts.value.dock;
  const { lightOf, pointsAt } = usePointer();
  const { instance } = run;
  const plan = useMemo(
    () => floorPlan(frame, instance.doors, printing.value ? SMALLEST_PRINTED : 0),
    [frame.width, frame.height, instance.doors],
  );
  const places = useMemo(() => placesFor(instance, plan), [instance, plan]);
  const state = stateAt(run, playback.time.value);
  const moves = places !== undefined && !reducedMotion.value;
  const handover = (side: keyof typeof HANDOVER): number => {
    const [task] = state[side].tasks;
    return task && moves && !plan.bays ? Math.max(0, 1 - (1 - task.progress) / HANDOVER[side]) : 0;
  };
  const stage: Stage = {
    ...state,
    plan,
    words,
    moves,
    handover: { inbound: handover('inbound'), outbound: handover('outbound') },
    signOf: (side, index) => signFor(instance, places, side, index),
    lit(operation) {
      // Chrome makes an SVG element with a focus listener a stop for Tab.
      const { onPointerEnter, onPointerLeave } = pointsAt(operation);
      return { 'data-light': lightOf(operation), onPointerEnter, onPointerLeave };
    },
  };
  const time = Math.floor(state.time);
  return (
    <svg
      data-dock={run.id}
      data-time={time}
      viewBox={`0 0 ${plan.width} ${plan.height}`}
      font-family={FONT_FAMILY}
      role="img"
      aria-label={words.describe(
        run.name,
        clockText(instance.start, time),
        state.inbound.ended,
        state.outbound.ended,
        state.gap !== undefined,
      )}
    >
      {[plan.inbound, plan.outbound].map(({ door }) => (
        <rect key={door.x} class="ground" y={door.y} width={plan.width} height="7" />
      ))}
      <text class="yard-sign" x={plan.yard.x + plan.yard.width / 2} y="13.5">
        {words.yard}
      </text>
      <Building hall={plan.inbound} side="inbound" title={words.floor} hasBays={plan.bays !== undefined} />
      <Building hall={plan.outbound} side="outbound" title={words.board} hasBays={plan.bays !== undefined} />
      <Clock stage={stage} />
      {places ? (
        <>
          <Goods stage={stage} places={places} />
          <Orders stage={stage} places={places} />
          <Queue stage={stage} places={places} />
        </>
      ) : (
        <Counts stage={stage} />
      )}
      {plan.bays ? (
        <Bays stage={stage} layouts={plan.bays} />
      ) : (
        <>
          <InboundDoor stage={stage} places={places} />
          <OutboundDoor stage={stage} places={places} />
        </>
      )}
      <WaitingVan stage={stage} />
    </svg>
  );
}

/** `onSheet` is its size in print, which cannot be measured. */
export function Dock({ run, playback, onSheet }: { run: NamedRun; playback: Playback; onSheet?: Size }): JSX.Element {
  const [element, size] = useSize();
  const frame = onSheet ?? size;
  return (
    <div class="dock-picture" ref={element}>
      {frame.width > 0 && frame.height > 0 && <Picture run={run} playback={playback} frame={frame} />}
    </div>
  );
}
