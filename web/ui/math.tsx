// Short formulas in native MathML, from plain text such as "C_max ≤ max{q + m, n}" or "d_i^A".
import { h, type JSX, type VNode } from 'preact';

const TOKEN = /(\d+(?:[.,]\d+)?|max|min|[A-Z]{2}|[A-Za-z])(?:_(max|min|\w))?(?:\^([\w*]))?|\S/g;
const TIGHT = '{}()/';

const atom = (text: string): VNode => h(/^\d/.test(text) ? 'mn' : 'mi', null, text);

function element([whole, base, below, above]: RegExpMatchArray): VNode {
  if (base === undefined) {
    if (whole === 'Σ') return h('mi', { mathvariant: 'normal' }, whole) as VNode;
    return h('mo', TIGHT.includes(whole) ? { stretchy: 'false', lspace: '0', rspace: '0' } : null, whole) as VNode;
  }
  const scripts = [below, above].filter((script) => script !== undefined).map(atom);
  if (scripts.length === 0) return atom(base);
  return h(`m${below === undefined ? '' : 'sub'}${above === undefined ? '' : 'sup'}`, null, atom(base), ...scripts);
}

const formula = (source: string): VNode => h('math', null, ...[...source.matchAll(TOKEN)].map(element));

/** Only for the page's own wording: what stands between dollar signs is set as mathematics. */
export function WithMath({ text }: { text: string }): JSX.Element {
  return <>{text.split('$').map((part, index) => (index % 2 === 0 ? part : formula(part)))}</>;
}

/** A displayed formula, which may break before each part. */
export function Formula({ parts }: { parts: string[] }): JSX.Element {
  return <span class="formula">{parts.map(formula)}</span>;
}
