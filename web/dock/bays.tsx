// A dock with several doors, whose crews work in bays, one above another along the outer walls.
import type { JSX } from 'preact';
import { at, SIDES, type Side } from '#wasm';
import { AssemblyCrew, UnloadingCrew, type Bench, type Ramp } from './crews';
import { phase, placeIn, type Bays as Layout } from './floor-plan';
import { Placed } from './sprites';
import type { Stage } from './stage';
import type { Task } from './timeline';

interface BayProps {
  stage: Stage;
  task: Task | undefined;
  door: number;
}

const RAMP: Ramp = { scale: 1, start: 10, trip: 16 };
const BENCH: Bench = { x: -38, height: 11, seat: -84 };

function InboundBay({ stage, task }: BayProps): JSX.Element {
  const leaving = task && stage.moves ? phase(task.progress, 0.85, 1) : 0;
  return <UnloadingCrew stage={stage} task={task} ramp={RAMP} leaving={leaving} />;
}

function OutboundBay({ stage, task, door }: BayProps): JSX.Element {
  const isIdle = stage.idleDoors.includes(door);
  return (
    <AssemblyCrew stage={stage} task={task} bench={BENCH} isIdle={isIdle} packed={task?.progress ?? 0}>
      {isIdle && (
        <text class="note alarm" x={BENCH.x - BENCH.seat} y="-19">
          {stage.words.idleDoor}
        </text>
      )}
    </AssemblyCrew>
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
  return (
    <>
      {SIDES.map((side) => (
        <g key={side} class={side}>
          <SideBays stage={stage} side={side} layout={layouts[side]} />
        </g>
      ))}
    </>
  );
}
