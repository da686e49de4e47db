// Shapes as SVG: plain text elements and explicit colours, so that any viewer shows the same.
import { PALETTE, type Figure, type Paint, type Shape } from './shapes.js';
import { FONT_FAMILY } from './text-fit.js';

export interface SvgElement {
  tag: 'rect' | 'polyline' | 'text';
  attributes: Record<string, string | number | undefined>;
  text?: string;
}

const MARGIN = 16;

const round = (value: number): number => Math.round(value * 100) / 100;
const escapeXml = (text: string): string =>
  text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');

/** The page passes its own `colour`, which follows the theme. */
export function svgElement(shape: Shape, colour: (paint: Paint) => string): SvgElement {
  if (shape.kind === 'label') {
    const [x, y] = [round(shape.x), round(shape.y)];
    const attributes = {
      x,
      y,
      fill: colour(shape.fill),
      'font-size': round(shape.size),
      'font-weight': shape.bold === true ? 'bold' : undefined,
      'text-anchor': shape.anchor,
      transform: shape.turned === true ? `rotate(-90 ${x} ${y})` : undefined,
    };
    return { tag: 'text', attributes, text: shape.text };
  }
  const stroke = shape.stroke && colour(shape.stroke);
  if (shape.kind === 'line') {
    const points = shape.points.map((point) => point.map(round).join(',')).join(' ');
    return {
      tag: 'polyline',
      attributes: {
        points,
        fill: 'none',
        stroke,
        'stroke-width': shape.thickness,
        'stroke-dasharray': shape.dashed === true ? '5 3' : undefined,
      },
    };
  }
  const { operation } = shape;
  const attributes = {
    x: round(shape.x),
    y: round(shape.y),
    width: round(shape.width),
    height: round(shape.height),
    rx: operation && shape.width > 8 ? 3 : undefined,
    fill: colour(shape.fill),
    stroke,
    'stroke-width': stroke && 0.8,
    'stroke-dasharray': shape.dashed === true ? '2 3' : undefined,
    'data-machine': operation?.machine,
    'data-name': operation?.name,
    'data-start': operation?.start,
    'data-duration': operation?.duration,
    'data-merged': shape.merged,
  };
  return { tag: 'rect', attributes };
}

function markup(tag: string, attributes: SvgElement['attributes'], content?: string): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escapeXml(String(value))}"`,
  );
  return `<${tag}${pairs.join('')}${content === undefined ? '/>' : `>${content}</${tag}>`}\n`;
}

export function writeSvg(figure: Figure): string {
  let y = MARGIN;
  const parts = figure.map(({ width, height, shapes, algorithm }) => {
    const elements = shapes.map((shape) => svgElement(shape, (paint) => PALETTE[paint]));
    const content = elements
      .map(({ tag, attributes, text }) => markup(tag, attributes, text === undefined ? undefined : escapeXml(text)))
      .join('');
    y += height;
    return content === ''
      ? ''
      : markup(
          'svg',
          { x: MARGIN, y: y - height, width, height, overflow: 'visible', 'data-algorithm': algorithm },
          `\n${content}`,
        );
  });
  const size = { width: Math.max(0, ...figure.map(({ width }) => width)) + 2 * MARGIN, height: y + MARGIN };
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    'font-family': FONT_FAMILY,
  };
  return markup('svg', root, `\n${markup('rect', { ...size, fill: PALETTE.paper })}${parts.join('')}`);
}
