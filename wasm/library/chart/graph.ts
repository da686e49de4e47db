// The layout of the graph: a pure function from an instance to a column of trucks, a column of orders and their arcs.
import { at, type Instance } from '../model/instance.js';
import { SIDES, type Side } from '../model/sides.js';
import { drawNode, namesApart, nodeWidth, roomForName, type NodeStyle } from './graph-node.js';
import { label, type Line, type Picture, type Shape } from './shapes.js';
import { textWidth } from './text-fit.js';

export interface Graph {
  instance: Instance;
  lookOf?: (operation: { side: Side; index: number }) => NodeStyle;
  /** Over the trucks, the arcs and the orders. */
  heads?: Record<Side | 'arcs', string>;
}

export interface GraphViewport {
  width: number;
  /** The rows share it out, and the type shrinks if they need that. By default it is as tall as its rows. */
  height?: number;
  fontSize?: number;
  /** Graphs that are shown one after another take the same, so that their nodes keep still. */
  columns?: Record<Side, number>;
}

/** In font sizes. */
const ROW = { roomy: 2.3, tight: 1.5, least: 1.25 };
const HEAD = 1.7;
const ARCS = { least: 4, most: 26 };
const ROOMY_ROWS = 12;

const ARC_LOOKS = {
  gone: { stroke: 'grid', dashed: true },
  faint: { stroke: 'muted', thickness: 0.45 },
  plain: { stroke: 'muted', thickness: 1 },
  strong: { stroke: 'ink', thickness: 2.4 },
} satisfies Record<string, Partial<Line>>;

function looksOf({ instance, lookOf }: Graph, side: Side): NodeStyle[] {
  const showsDurations = SIDES.some((each) => instance[each].some(({ duration }) => duration !== 1));
  return instance[side].map(({ duration }, index) => {
    const look = lookOf?.({ side, index });
    return { ...look, badges: look?.badges ?? (showsDurations ? [String(duration)] : []) };
  });
}

/** How wide each column must be to show every name whole, in the widest of these graphs. */
export function graphColumns(graphs: readonly Graph[], fontSize = 13): Record<Side, number> {
  const widest = (side: Side): number =>
    graphs
      .flatMap((graph) =>
        looksOf(graph, side).map((look, index) => nodeWidth(at(graph.instance[side], index).name, look, fontSize)),
      )
      .reduce((most, width) => Math.max(most, width), 3 * fontSize);
  return { inbound: widest('inbound'), outbound: widest('outbound') };
}

/** Where both columns do not fit, one that needs less than half of the room leaves the rest to the other. */
function shareOut({ inbound, outbound }: Record<Side, number>, room: number): Record<Side, number> {
  const share = (own: number, other: number): number => Math.min(own, Math.max(room / 2, room - other));
  return { inbound: share(inbound, outbound), outbound: share(outbound, inbound) };
}

/** The strong ones come last, so as to lie on top. */
function drawArcs(
  instance: Instance,
  looks: Record<Side, NodeStyle[]>,
  [left, right]: [number, number],
  middle: (side: Side, index: number) => number,
): Line[] {
  const arcs = instance.outbound.flatMap(({ needs }, order) =>
    needs.map((truck) => {
      const states = [at(looks.inbound, truck).state, at(looks.outbound, order).state];
      const isStrong = states.includes('current') || states.includes('selected');
      const look = states.includes('gone') ? 'gone' : isStrong ? 'strong' : 'plain';
      return { look, from: middle('inbound', truck), to: middle('outbound', order) };
    }),
  );
  const plain = arcs.some(({ look }) => look === 'strong') ? 'faint' : 'plain';
  const bend = 0.3 * (right - left);
  return (['gone', 'plain', 'strong'] as const).flatMap((layer) =>
    arcs
      .filter(({ look }) => look === layer)
      .map(({ from, to }) => ({
        kind: 'line',
        curved: true,
        points: [
          [left, from],
          [left + bend, from],
          [right - bend, to],
          [right, to],
        ],
        ...ARC_LOOKS[layer === 'plain' ? plain : layer],
      })),
  );
}

/** The one over the arcs is left out where it would run into another. */
function drawHeads(
  heads: NonNullable<Graph['heads']>,
  [left, middle, right]: [number, number, number],
  size: number,
): Shape[] {
  const room = Math.min(
    middle - left - textWidth(heads.inbound, size),
    right - middle - textWidth(heads.outbound, size),
  );
  return [
    label(heads.inbound, left, size, size, { anchor: 'start', fill: 'muted' }),
    ...(textWidth(heads.arcs, size) + size <= 2 * room
      ? [label(heads.arcs, middle, size, size, { fill: 'muted' })]
      : []),
    label(heads.outbound, right, size, size, { anchor: 'end', fill: 'muted' }),
  ];
}

export function layoutGraph(graph: Graph, viewport: GraphViewport): Picture {
  const { instance, heads } = graph;
  const { width, fontSize: fullSize = 13 } = viewport;
  const rows = Math.max(1, instance.inbound.length, instance.outbound.length);
  const top = heads ? HEAD * fullSize : 0;
  const height = viewport.height ?? Math.ceil(top + rows * fullSize * ROW[rows > ROOMY_ROWS ? 'tight' : 'roomy']);
  const pitch = Math.max(1, (height - top) / rows);
  const fontSize = Math.min(fullSize, pitch / ROW.least);
  const nodeHeight = Math.min(0.88 * pitch, 1.8 * fontSize);

  const room = width - 2 - Math.max(ARCS.least * fontSize, 0.2 * width);
  const columns = shareOut(viewport.columns ?? graphColumns([graph], fontSize), room);
  const span = Math.min(width - 2 - columns.inbound - columns.outbound, ARCS.most * fontSize);
  const left = (width - columns.inbound - span - columns.outbound) / 2;
  const x = { inbound: left, outbound: left + columns.inbound + span };
  const middle = (side: Side, index: number): number => top + ((height - top) * (index + 0.5)) / instance[side].length;
  const looks = { inbound: looksOf(graph, 'inbound'), outbound: looksOf(graph, 'outbound') };

  const nodes = SIDES.flatMap((side) => {
    const names = namesApart(
      instance[side].map(({ name }) => name),
      looks[side].map((look) => roomForName(columns[side], look, fontSize)),
      fontSize,
    );
    return looks[side].flatMap((look, index) =>
      drawNode(at(names, index), look, {
        about: { machine: side === 'inbound' ? 1 : 2, index },
        x: x[side],
        y: middle(side, index) - nodeHeight / 2,
        width: columns[side],
        height: nodeHeight,
        fontSize,
      }),
    );
  });
  const shapes = [
    ...(heads ? drawHeads(heads, [left, x.outbound - span / 2, width - left], fullSize) : []),
    ...drawArcs(instance, looks, [left + columns.inbound, x.outbound], middle),
    ...nodes,
  ];
  return { width, height, shapes, isGraph: true };
}
