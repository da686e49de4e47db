// A dock with one door a side, where each crew has the width of its hall, and room to say why it waits.
import type { JSX } from 'preact';
import { at, clip, textWidth } from '#wasm';
import { AssemblyCrew, onBench, parkedAt, UnloadingCrew, type Bench } from './crews';
import { between, phase, placeIn, type FloorPlan, type Point } from './floor-plan';
import { Carton, Placed } from './sprites';
import type { Places, Stage } from './stage';

interface DoorProps {
  stage: Stage;
  places: Places | undefined;
}

const AT_DOOR = 1.25;
const BENCH: Bench = { x: -52, height: 17, seat: -106 };
const NOTE_SIZE = 12;

export function truckAtDoor({ inbound: { door } }: FloorPlan): Point & { scale: number } {
  const { x, y } = parkedAt(AT_DOOR);
  return { x: door.x + x, y: door.y + y, scale: AT_DOOR };
}

/** Where a truck's goods lie, measured from a door. */
function palletFrom(door: Point, { goods }: Places, truck: number): Point {
  const { x, y } = placeIn(goods, truck);
  return { x: x - door.x, y: y - door.y };
}

export function InboundDoor({ stage, places }: DoorProps): JSX.Element {
  const { instance, plan, inbound, handover, words } = stage;
  const { door, width } = plan.inbound;
  const [task] = inbound.tasks;
  return (
    <Placed class="inbound" at={door}>
      <UnloadingCrew
        stage={stage}
        task={task}
        ramp={{ scale: AT_DOOR, start: 20, trip: width * 0.45 }}
        leaving={phase(handover.inbound, 0, 0.45)}
        pallet={task && places && palletFrom(door, places, task.index)}
      >
        <text class="note start" x="18" y="-18">
          {inbound.ended < instance.inbound.length ? words.waitsForTruck : words.allUnloaded}
        </text>
      </UnloadingCrew>
    </Placed>
  );
}

function WhyIdle({ stage: { instance, gap, plan, words } }: { stage: Stage }): JSX.Element {
  const room = plan.outbound.width + BENCH.seat - 20;
  const reason = gap ? words.waitsFor(at(instance.inbound, gap.truck).name) : words.allAssembled;
  const size = Math.max(10, Math.min(NOTE_SIZE, room / textWidth(reason, 1.01)));
  return (
    <>
      {gap && (
        <>
          <text class="snore" x="17" y="-33">
            z
            <tspan dy="-4" font-size="13">
              Z
            </tspan>
          </text>
          <text class="note end alarm" x="-14" y="-26">
            {words.idle}
          </text>
        </>
      )}
      <text class="note end" x="-14" y={gap ? -12 : -18} style={{ fontSize: `${size}px` }}>
        {clip(reason, size, room)}
      </text>
    </>
  );
}

/** Goods come from the floor to the bench, and the finished parcel goes out to the van. */
export function OutboundDoor({ stage, places }: DoorProps): JSX.Element {
  const { instance, plan, outbound, gap, handover, moves } = stage;
  const { door } = plan.outbound;
  const [task] = outbound.tasks;
  const progress = task?.progress ?? 0;
  const fetched = moves ? phase(progress, 0, 0.5) : 0;
  return (
    <Placed class="outbound" at={door}>
      <AssemblyCrew
        stage={stage}
        task={task}
        bench={BENCH}
        isIdle={gap !== undefined}
        packed={moves ? Math.min(1, progress / 0.7) : progress}
        sent={phase(handover.outbound, 0.3, 1)}
      >
        <WhyIdle stage={stage} />
      </AssemblyCrew>
      {task && places && fetched > 0 && fetched < 1 && (
        <g class="inbound">
          {at(instance.outbound, task.index).needs.map((truck) => (
            <Placed key={truck} at={between(palletFrom(door, places, truck), onBench(BENCH), fetched)} scale={AT_DOOR}>
              <Carton />
            </Placed>
          ))}
        </g>
      )}
    </Placed>
  );
}
