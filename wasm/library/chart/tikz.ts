// Shapes as a TikZ picture that scales itself to the line and the page that it is put on.
import { escapeTex } from '../tex.js';
import { PALETTE, type Figure, type Shape } from './shapes.js';

/** Before TeX scales it. A default Beamer frame has a line of 307 pt, and an article one of 345. */
const WIDTH_IN_POINTS = 300;
/** All text is set at this size and then scaled, as TeX's fonts come in a few sizes and it would take the nearest. */
const TYPE_SIZE = 10;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };

export const TIKZ_NEEDS = '% Needs \\usepackage{tikz}. With pdfLaTeX, Cyrillic also needs \\usepackage[T2A]{fontenc}.';
/** Leaves room for a frame's title, or for a caption. */
export const TIKZ_HEIGHT = '0.84*\\textheight';

function command(shape: Shape, top: number, scale: number): string {
  const point = (x: number, y: number): string => `(${(x * scale).toFixed(2)},${(-(y + top) * scale).toFixed(2)})`;
  const length = (pixels: number): string => `${(pixels * scale).toFixed(2)}pt`;
  const options = (...list: (string | false | undefined)[]): string => `[${list.filter(Boolean).join(', ')}]`;
  if (shape.kind === 'label') {
    const size = `scale=${((shape.size * scale) / TYPE_SIZE).toFixed(3)}`;
    const weight = shape.bold === true && 'font=\\bfseries';
    return `\\node${options(`anchor=${ANCHORS[shape.anchor]}`, `text=cd${shape.fill}`, shape.turned === true && 'rotate=90', size, weight)} at ${point(shape.x, shape.y)} {${escapeTex(shape.text)}};`;
  }
  const stroke = [shape.stroke && `draw=cd${shape.stroke}`, shape.dashed === true && 'densely dashed'];
  if (shape.kind === 'line') {
    const points = shape.points.map(([x, y]) => point(x, y));
    const path =
      shape.curved === true
        ? `${points[0]} .. controls ${points[1]} and ${points[2]} .. ${points[3]}`
        : points.join(' -- ');
    return `\\path${options(...stroke, `line width=${length(shape.thickness ?? 1)}`, shape.fill && `fill=cd${shape.fill}`)} ${path};`;
  }
  const thickness = shape.thickness !== undefined && `line width=${length(shape.thickness)}`;
  const corners = shape.radius !== undefined && `rounded corners=${length(shape.radius)}`;
  return `\\path${options(`fill=cd${shape.fill}`, ...stroke, thickness, corners)} ${point(shape.x, shape.y)} rectangle ${point(shape.x + shape.width, shape.y + shape.height)};`;
}

export interface TikzDrawing {
  /** In points. */
  height: number;
  commands: string[];
}

export function tikzDrawing(figure: Figure): TikzDrawing {
  const scale = WIDTH_IN_POINTS / Math.max(1, ...figure.map(({ width }) => width));
  let top = 0;
  const commands = figure.flatMap(({ height, shapes }) => {
    top += height;
    return shapes.map((shape) => command(shape, top - height, scale));
  });
  return { height: top * scale, commands };
}

/** `room` is the most height that it may take, as a formula for TikZ. */
export function tikzPicture({ height, commands }: TikzDrawing, room: string): string {
  const tall = Math.max(1, Math.ceil(height));
  const colours = Object.entries(PALETTE).filter(
    ([paint]) => paint !== 'late' || commands.some((line) => line.includes('=cdlate')),
  );
  const lines = [
    ...colours.map(([paint, colour]) => `\\definecolor{cd${paint}}{HTML}{${colour.slice(1).toUpperCase()}}`),
    // So that nothing that is drawn can make it larger.
    `\\useasboundingbox (0,0) rectangle (${WIDTH_IN_POINTS},-${tall});`,
    ...commands,
  ];
  return [
    '\\noindent\\begin{tikzpicture}[x=1pt, y=1pt, inner sep=0pt, line width=0.3pt, transform shape,',
    `    scale={min(0.98*\\linewidth/${WIDTH_IN_POINTS}, (${room})/${tall})},`,
    `    node font=\\sffamily\\fontsize{${TYPE_SIZE}}{${TYPE_SIZE}}\\selectfont]`,
    ...lines.map((line) => `  ${line}`),
    '\\end{tikzpicture}',
  ].join('\n');
}

export function writeTikz(figure: Figure): string {
  return `${TIKZ_NEEDS}\n${tikzPicture(tikzDrawing(figure), TIKZ_HEIGHT)}\n`;
}
