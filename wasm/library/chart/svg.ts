// Shapes as SVG: plain text elements and explicit colours, so that any viewer shows the same.
import { PALETTE, type Figure, type Paint, type Shape, type Subject } from './shapes.js';
import { FONT_FAMILY } from './text-fit.js';

interface SvgElement {
  tag: 'rect' | 'polyline' | 'path' | 'text';
  attributes: Record<string, string | number | undefined>;
  text?: string;
}

const MARGIN = 16;

const round = (value: number): number => Math.round(value * 100) / 100;
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"'\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (char) =>
    `&<>"'`.includes(char) ? `&#${char.charCodeAt(0)};` : ' ',
  );

const aboutText = (about: Subject | undefined): string | undefined => about && `${about.machine} ${about.index}`;

function svgElement(shape: Shape, colour: (paint: Paint) => string): SvgElement {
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
      'data-about': aboutText(shape.about),
    };
    return { tag: 'text', attributes, text: shape.text };
  }
  const stroke = shape.stroke && colour(shape.stroke);
  if (shape.kind === 'line') {
    const points = shape.points.map((point) => point.map(round).join(',')).join(' ');
    return {
      tag: shape.curved === true ? 'path' : 'polyline',
      attributes: {
        ...(shape.curved === true ? { d: `M${points.replace(' ', 'C')}` } : { points }),
        fill: shape.fill ? colour(shape.fill) : 'none',
        stroke,
        'stroke-width': shape.thickness,
        'stroke-dasharray': shape.dashed === true ? '5 3' : undefined,
        'data-about': aboutText(shape.about),
      },
    };
  }
  const { operation } = shape;
  const attributes = {
    x: round(shape.x),
    y: round(shape.y),
    width: round(shape.width),
    height: round(shape.height),
    rx: shape.radius ?? (operation && shape.width > 8 ? 3 : undefined),
    fill: colour(shape.fill),
    stroke,
    'stroke-width': stroke && (shape.thickness ?? (shape.width < 8 ? 0.35 : 0.8)),
    'stroke-dasharray': shape.dashed === true ? '2 3' : undefined,
    'data-machine': operation?.machine,
    'data-name': operation?.name,
    'data-start': operation?.start,
    'data-duration': operation?.duration,
    'data-index': operation?.index,
    'data-door': operation?.door,
    'data-merged': shape.merged,
    'data-about': aboutText(shape.about),
  };
  return { tag: 'rect', attributes };
}

function markup(tag: string, attributes: SvgElement['attributes'], content?: string): string {
  let pairs = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) pairs += ` ${name}="${typeof value === 'string' ? escapeXml(value) : value}"`;
  }
  return `<${tag}${pairs}${content === undefined ? '/>' : `>${content}</${tag}>`}\n`;
}

/** All text in it is escaped. The page passes a `colour` that follows its theme. */
export function shapesMarkup(shapes: readonly Shape[], colour: (paint: Paint) => string): string {
  return shapes
    .map((shape) => svgElement(shape, colour))
    .map(({ tag, attributes, text }) => markup(tag, attributes, text === undefined ? undefined : escapeXml(text)))
    .join('');
}

export function writeSvg(figure: Figure): string {
  let y = MARGIN;
  const parts = figure.map(({ width, height, shapes, algorithm, isGraph }) => {
    const content = shapesMarkup(shapes, (paint) => PALETTE[paint]);
    const hooks = { 'data-algorithm': algorithm, 'data-graph': isGraph === true ? '' : undefined };
    y += height;
    return content === ''
      ? ''
      : markup('svg', { x: MARGIN, y: y - height, width, height, overflow: 'visible', ...hooks }, `\n${content}`);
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
