// A picture as a flat list of shapes. The page, the SVG writer and the TikZ writer all draw the same list.

/** Blue and orange stay apart for colour-blind readers, and each machine also has its own lane. */
export const PALETTE = {
  paper: '#ffffff',
  ink: '#1c2430',
  muted: '#566170',
  grid: '#e1e5ea',
  truck: '#9fcbf0',
  truckAlt: '#d3e8f9',
  truckEdge: '#1f6aa8',
  order: '#f8c57d',
  orderAlt: '#fde7c4',
  orderEdge: '#a35500',
  idle: '#f0f2f5',
  bound: '#a8285f',
  late: '#b3201a',
  // Blue and orange mean the two machines, so algorithms have these.
  violet: '#6a3fbf',
  violetWash: '#ddd0f7',
  teal: '#08726d',
  tealWash: '#b9e6e1',
  olive: '#626b00',
  oliveWash: '#e2e8a6',
  plum: '#9b1f9b',
  plumWash: '#f5cdf3',
  slate: '#3d4654',
  slateWash: '#d5dae1',
} as const;

export type Paint = keyof typeof PALETTE;

export interface DrawnOperation {
  machine: 1 | 2;
  index: number;
  name: string;
  start: number;
  duration: number;
  /** From 1. Absent with one door a side. */
  door?: number;
}

/** The operation that a mark belongs to, and is lit with. */
export type Subject = Pick<DrawnOperation, 'machine' | 'index'>;

export interface Rect {
  kind: 'rect';
  x: number;
  y: number;
  width: number;
  height: number;
  fill: Paint;
  stroke?: Paint;
  thickness?: number;
  dashed?: boolean;
  /** Of the corners. */
  radius?: number;
  about?: Subject;
  operation?: DrawnOperation;
  /** How many operations a bar stands for, when they are too small to tell apart. */
  merged?: number;
}

export interface Line {
  kind: 'line';
  points: [x: number, y: number][];
  /** The four points are a Bézier curve's: its start, two controls and its end. */
  curved?: boolean;
  stroke: Paint;
  thickness?: number;
  dashed?: boolean;
  fill?: Paint;
  about?: Subject;
}

/** `y` is the baseline. */
export interface Label {
  kind: 'label';
  x: number;
  y: number;
  text: string;
  size: number;
  fill: Paint;
  anchor: 'start' | 'middle' | 'end';
  bold?: boolean;
  /** Reads upwards. */
  turned?: boolean;
  about?: Subject;
}

export type Shape = Rect | Line | Label;

export interface Picture {
  width: number;
  height: number;
  shapes: Shape[];
  algorithm?: string;
  isGraph?: boolean;
}

/** Pictures from top to bottom. */
export type Figure = Picture[];

export function label(text: string, x: number, y: number, size: number, style: Partial<Label> = {}): Label {
  return { kind: 'label', text, x, y, size, fill: 'ink', anchor: 'middle', ...style };
}
