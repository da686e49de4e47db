import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { shapesMarkup, type Shape } from '#wasm';

/** The exported files' own escaped markup, in the theme's colours. Parsing it is much faster than diffing elements. */
export function Shapes({ shapes }: { shapes: readonly Shape[] }): JSX.Element {
  const markup = useMemo(() => shapesMarkup(shapes, (paint) => `var(--${paint})`), [shapes]);
  return <g dangerouslySetInnerHTML={{ __html: markup }} />;
}
