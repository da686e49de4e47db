// Shapes as a TikZ picture, about as wide as a page's text.
import { escapeTex } from '../tex.js';
import { PALETTE, type Figure, type Shape } from './shapes.js';

const WIDTH_IN_POINTS = 340;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };

function command(shape: Shape, top: number, scale: number): string {
  const point = (x: number, y: number): string => `(${(x * scale).toFixed(2)},${(-(y + top) * scale).toFixed(2)})`;
  const options = (...list: (string | false | undefined)[]): string => `[${list.filter(Boolean).join(', ')}]`;
  if (shape.kind === 'label') {
    const size = (shape.size * scale * 0.95).toFixed(1);
    const font = `font=\\sffamily${shape.bold === true ? '\\bfseries' : ''}\\fontsize{${size}}{${size}}\\selectfont`;
    return `\\node${options(`anchor=${ANCHORS[shape.anchor]}`, `text=cd${shape.fill}`, shape.turned === true && 'rotate=90', font)} at ${point(shape.x, shape.y)} {${escapeTex(shape.text)}};`;
  }
  const stroke = [shape.stroke && `draw=cd${shape.stroke}`, shape.dashed === true && 'densely dashed'];
  if (shape.kind === 'line') {
    const thickness = `line width=${((shape.thickness ?? 1) * scale).toFixed(2)}pt`;
    return `\\path${options(...stroke, thickness, shape.fill && `fill=cd${shape.fill}`)} ${shape.points.map(([x, y]) => point(x, y)).join(' -- ')};`;
  }
  return `\\path${options(`fill=cd${shape.fill}`, ...stroke)} ${point(shape.x, shape.y)} rectangle ${point(shape.x + shape.width, shape.y + shape.height)};`;
}

export function writeTikz(figure: Figure): string {
  const scale = WIDTH_IN_POINTS / Math.max(1, ...figure.map(({ width }) => width));
  let top = 0;
  const commands = figure.flatMap(({ height, shapes }) => {
    top += height;
    return shapes.map((shape) => `  ${command(shape, top - height, scale)}`);
  });
  const colours = Object.entries(PALETTE).filter(
    ([paint]) => paint !== 'late' || commands.some((line) => line.includes('=cdlate')),
  );
  return [
    '% Needs \\usepackage{tikz}. With pdfLaTeX, Cyrillic also needs \\usepackage[T2A]{fontenc}.',
    '\\begin{tikzpicture}[x=1pt, y=1pt, inner sep=0pt, line width=0.3pt]',
    ...colours.map(([paint, colour]) => `  \\definecolor{cd${paint}}{HTML}{${colour.slice(1).toUpperCase()}}`),
    ...commands,
    '\\end{tikzpicture}\n',
  ].join('\n');
}
