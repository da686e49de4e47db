// One node of the graph: a tile with a name and its badges.
import { at } from '../model/instance.js';
import { clipApart, ownPartStarts } from './names.js';
import { label, type Rect, type Shape, type Subject } from './shapes.js';
import { textWidth } from './text-fit.js';

export interface NodeStyle {
  state?: 'selected' | 'current' | 'done' | 'gone';
  /** By default the duration, if any is not 1. */
  badges?: string[];
  /** Why it keeps the instance out of D2. A picture shows only that it does. */
  fault?: string;
}

interface Tile {
  about: Subject;
  x: number;
  y: number;
  width: number;
  height: number;
  fontSize: number;
}

/** In font sizes: at each end of a tile, and before each badge. */
const PADDING = 0.55;
const GAP = 0.35;

const badgeWidth = (text: string, size: number): number => textWidth(text, size) + 0.5 * size;

export const roomForName = (width: number, { badges = [] }: NodeStyle, size: number): number =>
  badges.reduce((room, text) => room - badgeWidth(text, size) - GAP * size, width - 2 * PADDING * size);

export const nodeWidth = (name: string, look: NodeStyle, size: number): number =>
  Math.ceil(textWidth(name, size) - roomForName(0, look, size)) + 1;

/** Each name in its room. Names that differ in several far places may be cut to the same, and those get their row's number. */
export function namesApart(names: readonly string[], rooms: readonly number[], size: number): string[] {
  const ownStarts = ownPartStarts(names);
  const cut = (name: string, room: number): string => clipApart(name, ownStarts.get(name) ?? 0, size, room);
  const texts = names.map((name, row) => cut(name, at(rooms, row)));
  return texts.map((text, row) => {
    if (text !== '' && texts.indexOf(text) === texts.lastIndexOf(text)) return text;
    const number = ` #${row + 1}`;
    return (cut(at(names, row), at(rooms, row) - textWidth(number, size)) + number).trim();
  });
}

function paintOf(
  { state, fault }: NodeStyle,
  { machine }: Subject,
): Pick<Rect, 'fill' | 'stroke' | 'thickness' | 'dashed'> {
  const kind = machine === 1 ? 'truck' : 'order';
  if (state === 'current' || state === 'selected') return { fill: kind, stroke: 'ink', thickness: 2.2 };
  if (state === 'done') return { fill: 'idle', stroke: 'muted', thickness: 0.5 };
  if (state === 'gone') return { fill: 'paper', stroke: 'muted', thickness: 0.5, dashed: true };
  const isFaulty = fault !== undefined;
  return { fill: `${kind}Alt`, stroke: `${kind}Edge`, thickness: isFaulty ? 2 : 1, dashed: isFaulty };
}

export function drawNode(name: string, look: NodeStyle, { fontSize, about, ...box }: Tile): Shape[] {
  const { badges = [], state } = look;
  const fill = state === 'done' || state === 'gone' ? 'muted' : 'ink';
  const baseline = box.y + box.height / 2 + 0.35 * fontSize;
  const start = box.x + PADDING * fontSize;
  const shapes: Shape[] = [
    { kind: 'rect', ...box, ...paintOf(look, about), radius: Math.min(5, box.height / 4), about },
    badges.length > 0
      ? label(name, start, baseline, fontSize, { anchor: 'start', fill, about })
      : label(name, box.x + box.width / 2, baseline, fontSize, { fill, about }),
  ];
  const height = Math.min(1.25 * fontSize, box.height - 3);
  const y = box.y + (box.height - height) / 2;
  let x = start + roomForName(box.width, look, fontSize);
  for (const text of badges) {
    const width = badgeWidth(text, fontSize);
    x += GAP * fontSize;
    shapes.push(
      { kind: 'rect', x, y, width, height, fill: 'paper', radius: height / 6, about },
      label(text, x + width / 2, baseline, fontSize, { fill, about }),
    );
    x += width;
  }
  return shapes;
}
