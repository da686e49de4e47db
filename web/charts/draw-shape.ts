import { h, type VNode } from 'preact';
import type { Shape } from '#wasm/chart/shapes';
import { svgElement } from '#wasm/chart/svg';

/** A shape in the theme's colours. */
export function drawShape(shape: Shape, extra: Record<string, unknown> = {}, tooltip?: string): VNode {
  const { tag, attributes, text } = svgElement(shape, (paint) => `var(--${paint})`);
  return h(tag, { ...attributes, ...extra }, tooltip === undefined ? text : h('title', null, tooltip)) as VNode;
}
