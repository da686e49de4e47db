// The crew at one door. Each is drawn about the point where its floor meets the outer wall.
import type { ComponentChildren, JSX } from 'preact';
import { between, phase, type Point } from './floor-plan';
import { Carton, Parcel, Placed, TRUCK, Truck, Van, Worker } from './sprites';
import type { Stage } from './stage';
import type { Task } from './timeline';

interface CrewProps {
  stage: Stage;
  task: Task | undefined;
  /** What is written beside a worker who has no task. */
  children?: ComponentChildren;
}

/** The room that an unloading crew has. */
export interface Ramp {
  /** Of the truck and its carton. */
  scale: number;
  /** How far from the wall the worker's trip starts, and how long it is. */
  start: number;
  trip: number;
}

/** The centre of a truck that has backed up to the wall. */
export const parkedAt = (scale: number): Point => ({
  x: -(TRUCK.width * scale) / 2 - 3,
  y: -(TRUCK.height * scale) / 2 - 0.5,
});

interface UnloadingProps extends CrewProps {
  ramp: Ramp;
  /** How far the truck has driven off, from 0 to 1. */
  leaving: number;
  /** Where the carton goes at the end of the trip. Without one, it is gone when the worker turns back. */
  pallet?: Point;
}

/** The worker makes one trip for each truck. */
export function UnloadingCrew({ stage, task, ramp, leaving, pallet, children }: UnloadingProps): JSX.Element {
  const { scale, start, trip } = ramp;
  if (!task) {
    return (
      <Placed at={{ x: start + 8, y: 0 }}>
        <Worker pose="sits" />
        {children}
      </Placed>
    );
  }
  const progress = stage.moves ? task.progress : 0;
  const [out, back] = [phase(progress, 0, 0.6), phase(progress, 0.66, 1)];
  const inHands = { x: start + 13 + out * trip, y: -24 };
  const parked = parkedAt(scale);
  return (
    <>
      <Placed
        at={{ x: parked.x - 32 * scale * leaving, y: parked.y }}
        scale={scale}
        opacity={1 - leaving}
        data-truck="unloading"
        {...stage.lit({ side: 'inbound', index: task.index })}
      >
        <Truck sign={stage.signOf('inbound', task.index)} />
      </Placed>
      <Placed at={{ x: start + (out - back) * trip, y: 0 }}>
        <g transform={back > 0 ? 'scale(-1 1)' : undefined}>
          <Worker pose="walks" swing={Math.cos(progress * 10 * Math.PI)} />
        </g>
      </Placed>
      {(pallet ?? back === 0) && (
        <Placed at={between(inHands, pallet ?? inHands, phase(progress, 0.6, 1))} scale={scale}>
          <Carton />
        </Placed>
      )}
    </>
  );
}

/** The room that an assembly crew has. */
export interface Bench {
  /** Of its middle. */
  x: number;
  height: number;
  /** Where the worker sits when there is nothing to pack. */
  seat: number;
}

export const onBench = ({ x, height }: Bench): Point => ({ x, y: -height - 13 });

const VAN = { x: 40, y: -17.5 };

interface AssemblyProps extends CrewProps {
  bench: Bench;
  /** Whether a crew without a task has orders still to come. */
  isIdle: boolean;
  /** How full the parcel is, and how far it has gone from the bench to the van, each from 0 to 1. */
  packed: number;
  sent?: number;
}

export function AssemblyCrew({ stage, task, bench, isIdle, packed, sent = 0, children }: AssemblyProps): JSX.Element {
  const { x, height, seat } = bench;
  return (
    <>
      <path class="bench" d={`M${x - 35} ${-height}h70m-64 0V0m58 ${-height}V0`} />
      <Placed at={{ x: task ? x - 46 : seat, y: 0 }} data-crew={task ? 'busy' : isIdle ? 'idle' : 'finished'}>
        <Worker
          pose={task ? 'packs' : 'sits'}
          swing={task && stage.moves ? Math.sin(task.progress * 8 * Math.PI) : 0}
        />
        {!task && children}
      </Placed>
      {task && (
        <Placed
          at={between(onBench(bench), VAN, sent)}
          scale={1 - 0.5 * sent}
          {...stage.lit({ side: 'outbound', index: task.index })}
        >
          <Parcel sign={stage.signOf('outbound', task.index)} packed={packed} />
        </Placed>
      )}
    </>
  );
}

/** One van takes the orders of all the doors, and counts them. */
export function WaitingVan({ stage: { plan, outbound, instance } }: { stage: Stage }): JSX.Element {
  const { door } = plan.outbound;
  return (
    <Placed class="outbound" at={{ x: door.x + VAN.x, y: door.y + VAN.y }} scale={1.08}>
      <Van text={`${outbound.ended}/${instance.outbound.length}`} />
    </Placed>
  );
}
