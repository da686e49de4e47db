// Where the parts of the dock stand, for a frame of any shape. Above, things wait; below, at the doors, crews work.
import type { Doors, Side } from '#wasm';
import type { Size } from '../ui/use-size';

export interface Point {
  x: number;
  y: number;
}

export type Box = Point & Size;

/** One side of the building. `door` is where the ground meets its outer wall. */
export interface Hall extends Box {
  /** Where its goods or its orders wait. */
  store: Box;
  door: Point;
}

/** The doors of a side, where there are several. */
export interface Bays {
  /** Where each one's floor meets the wall. */
  floors: Point[];
  scale: number;
  /** In their place, where they would be too small to make out. */
  boxes?: Grid;
}

export interface FloorPlan extends Size {
  yard: Box;
  inbound: Hall;
  outbound: Hall;
  clock: Point;
  /** A thing that would have to be drawn smaller than this could not be read, and is only counted. */
  leastScale: number;
  bays?: Record<Side, Bays>;
}

export const ROOF = 19;
/** The height of the strip in which a crew works. */
const LANE = 54;
const GROUND = 7;
/** Right of the building: the clock, and the van that takes the orders. */
const STREET = 78;
const LEAST = { inARow: { width: 620, height: 186 }, stacked: { width: 340, height: 310 } };
const LEAST_WITH_BAYS = { inARow: { width: 780, height: 186 }, stacked: { width: 370, height: 330 } };
/** A bay's height, and how far it reaches to the left and the right of its wall. */
const BAY = { height: 43, inbound: [84, 44], outbound: [98, 0] } as const;
const SMALLEST_BAY = 0.55;
/** Of the names on things, at their full size. */
const SMALLEST_TYPE = 10;

function hall(side: 'inbound' | 'outbound', x: number, y: number, width: number, height: number): Hall {
  const floor = y + height - GROUND;
  return {
    x,
    y,
    width,
    height: height - GROUND,
    store: { x: x + 7, y: y + ROOF + 3, width: width - 14, height: floor - LANE - y - ROOF - 3 },
    door: { x: side === 'inbound' ? x : x + width, y: floor },
  };
}

function baysOf(side: Side, { y, door }: Hall, count: number, leastScale: number): Bays {
  const [top, [left]] = [y + ROOF + 2, BAY[side]];
  const pitch = Math.min((door.y - top) / count, 1.3 * BAY.height);
  const scale = Math.min(1, pitch / BAY.height);
  const floors = Array.from({ length: count }, (_, at) => ({ x: door.x, y: door.y - (count - 1 - at) * pitch }));
  const room = { x: door.x - left + 4, y: top, width: left - 8, height: door.y - top - 2 };
  return scale >= Math.max(SMALLEST_BAY, leastScale)
    ? { floors, scale }
    : { floors, scale, boxes: gridIn(room, count, { width: 24, height: 6 }) };
}

/** Several doors take the length of their wall, so things wait beside them and not above. */
function withBays(plan: FloorPlan, doors: Doors): FloorPlan {
  const [inbound, outbound] = [
    baysOf('inbound', plan.inbound, doors.inbound, plan.leastScale),
    baysOf('outbound', plan.outbound, doors.outbound, plan.leastScale),
  ];
  const beside = (own: Hall, left: number, right: number): Hall => {
    const { x, y, width, height } = own.store;
    return { ...own, store: { x: x + left, y, width: width - left - right, height: height + LANE - 2 } };
  };
  const reach = (bays: Bays, full: number): number => full * (bays.boxes ? 1 : bays.scale);
  return {
    ...plan,
    yard: {
      ...plan.yard,
      width: plan.yard.width - reach(inbound, BAY.inbound[0]),
      height: plan.inbound.door.y - ROOF - 2,
    },
    inbound: beside(plan.inbound, inbound.boxes ? 0 : inbound.scale * BAY.inbound[1] - 4, 0),
    outbound: beside(plan.outbound, 0, reach(outbound, BAY.outbound[0]) - 4),
    bays: { inbound, outbound },
  };
}

/** The two halls stand in a row, or one above the other where that lets them be larger. `leastType` is in pixels. */
export function floorPlan(frame: Size, doors?: Doors, leastType = 0): FloorPlan {
  const { inARow, stacked } = doors ? LEAST_WITH_BAYS : LEAST;
  const scaleFor = (least: Size): number => Math.min(frame.width / least.width, frame.height / least.height);
  // In a row the goods flow from left to right, which is worth a little size.
  const isInARow = scaleFor(inARow) >= 0.9 * scaleFor(stacked);
  const scale = scaleFor(isInARow ? inARow : stacked);
  const [width, height] = [frame.width / scale, frame.height / scale];
  const inside = width - STREET;

  const wall = isInARow ? inside * (doors ? 0.27 : 0.31) : width * 0.52;
  const divide = isInARow ? inside * (doors ? 0.52 : 0.57) : width;
  const storey = isInARow ? height : height * 0.44;
  const inbound = hall('inbound', wall, 0, divide - wall, storey);
  const outbound = isInARow
    ? hall('outbound', divide, 0, inside - divide, height)
    : hall('outbound', 0, storey, inside, height - storey);
  const plan = {
    width,
    height,
    yard: { x: 4, y: ROOF, width: wall - 10, height: inbound.door.y - LANE - ROOF + 8 },
    inbound,
    outbound,
    leastScale: leastType / (SMALLEST_TYPE * scale),
    clock: { x: width - STREET / 2, y: outbound.y + 40 },
  };
  return doors ? withBays(plan, doors) : plan;
}

export interface Grid {
  /** Of the things in it. */
  scale: number;
  columns: number;
  rows: number;
  cell: Size;
  centre: (column: number, row: number) => Point;
}

const LARGEST = 1.2;

/** The grid in which `count` things of one size are largest. */
export function gridIn(box: Box, count: number, thing: Size): Grid {
  let best = { scale: 0, columns: 1, rows: 1 };
  for (let columns = 1; columns <= Math.max(count, 1); columns++) {
    const rows = Math.max(1, Math.ceil(count / columns));
    const scale = Math.min(box.width / columns / (thing.width + 4), box.height / rows / (thing.height + 3), LARGEST);
    if (scale > best.scale) best = { scale, columns, rows };
  }
  const cell = { width: box.width / best.columns, height: box.height / best.rows };
  return {
    ...best,
    cell,
    centre: (column, row) => ({ x: box.x + (column + 0.5) * cell.width, y: box.y + (row + 0.5) * cell.height }),
  };
}

/** In reading order. */
export const placeIn = (grid: Grid, place: number): Point =>
  grid.centre(place % grid.columns, Math.floor(place / grid.columns));

export const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

/** How far `value` is on the way from `from` to `to`, eased, and 0 or 1 outside it. */
export function phase(value: number, from: number, to: number): number {
  const share = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}
