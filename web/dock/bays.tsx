// The crews of a dock with several doors, one above another along the outer walls.
import type { JSX } from 'preact';
import { at, type Side } from '#wasm';
import { phase, placeIn, type Bays as Layout } from './floor-plan';
import { Carton, Parcel, Placed, Truck, Van, Worker } from './sprites';
import type { Stage } from './stage';
import type { Task } from './timeline';

interface BayProps {
  stage: Stage;
  task: Task | undefined;
  door: number;
}

/** A bay is drawn about the point where its floor meets the wall. */
function InboundBay({ stage: { moves, signOf, lit }, task }: BayProps): JSX.Element {
  if (!task) {
    return (
      <Placed at={{ x: 20, y: 0 }}>
        <Worker pose="sits" />
      </Placed>
    );
  }
  const progress = moves ? task.progress : 0;
  const [out, back, leaving] = [phase(progress, 0, 0.5), phase(progress, 0.55, 1), phase(progress, 0.85, 1)];
  const x = 10 + 16 * (out - back);
  return (
    <>
      <Placed
        at={{ x: -41 - 24 * leaving, y: -16.5 }}
        opacity={1 - leaving}
        data-truck="unloading"
        {...lit({ side: 'inbound', index: task.index })}
      >
        <Truck sign={signOf('inbound', task.index)} />
      </Placed>
      <Placed at={{ x, y: 0 }}>
        <g transform={back > 0 ? 'scale(-1 1)' : undefined}>
          <Worker pose="walks" swing={Math.cos(progress * 8 * Math.PI)} />
        </g>
      </Placed>
      {back === 0 && (
        <Placed at={{ x: x + 12, y: -24 }}>
          <Carton />
        </Placed>
      )}
    </>
  );
}

function OutboundBay({ stage: { moves, signOf, lit, idleDoors, words }, task, door }: BayProps): JSX.Element {
  const isIdle = idleDoors.includes(door);
  return (
    <>
      <path class="bench" d="M-72-11h68m-62 0V0m56-11V0" />
      <Placed at={{ x: -84, y: 0 }} data-crew={task ? 'busy' : isIdle ? 'idle' : 'finished'}>
        <Worker pose={task ? 'packs' : 'sits'} swing={task && moves ? Math.sin(task.progress * 8 * Math.PI) : 0} />
      </Placed>
      {task && (
        <Placed at={{ x: -37, y: -24 }} {...lit({ side: 'outbound', index: task.index })}>
          <Parcel sign={signOf('outbound', task.index)} packed={task.progress} />
        </Placed>
      )}
      {isIdle && (
        <text class="note alarm" x="-38" y="-19">
          {words.idleDoor}
        </text>
      )}
    </>
  );
}

/** Where the doors are too many to draw, each is a box that fills as its operation goes on. */
function Boxes({ stage, side, grid }: { stage: Stage; side: Side; grid: NonNullable<Layout['boxes']> }): JSX.Element {
  const [width, height] = [grid.cell.width - 2, grid.cell.height - 2];
  return (
    <>
      {stage[side].tasks.map((task, door) => (
        <Placed
          key={door}
          at={placeIn(grid, door)}
          data-bay={door + 1}
          {...(task && stage.lit({ side, index: task.index }))}
        >
          <g transform={`translate(${-width / 2} ${-height / 2})`}>
            <rect class="empty" width={width} height={height} rx="1.5" />
            {task && <rect class="filling" width={width * task.progress} height={height} />}
            {task && <rect class="edge" width={width} height={height} rx="1.5" />}
          </g>
        </Placed>
      ))}
    </>
  );
}

function SideBays({ stage, side, layout }: { stage: Stage; side: Side; layout: Layout }): JSX.Element {
  const { floors, scale, boxes } = layout;
  if (boxes) return <Boxes stage={stage} side={side} grid={boxes} />;
  const Bay = side === 'inbound' ? InboundBay : OutboundBay;
  return (
    <>
      {stage[side].tasks.map((task, door) => (
        <Placed key={door} at={at(floors, door)} scale={scale} data-bay={door + 1}>
          <path class="road" d={side === 'inbound' ? 'M-82 1H42' : 'M-96 1H0'} />
          <path class="doorway" d="M0-1v-34" />
          <rect class="shutter" x="-4" y="-39" width="8" height="5" rx="2" />
          <Bay stage={stage} task={task} door={door} />
        </Placed>
      ))}
    </>
  );
}

export function Bays({ stage, layouts }: { stage: Stage; layouts: Record<Side, Layout> }): JSX.Element {
  const { door } = stage.plan.outbound;
  return (
    <>
      <g class="inbound">
        <SideBays stage={stage} side="inbound" layout={layouts.inbound} />
      </g>
      <g class="outbound">
        <SideBays stage={stage} side="outbound" layout={layouts.outbound} />
        <Placed at={{ x: door.x + 40, y: door.y - 17.5 }} scale={1.08}>
          <Van text={`${stage.outbound.ended}/${stage.instance.outbound.length}`} />
        </Placed>
      </g>
    </>
  );
}
