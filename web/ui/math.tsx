// Short formulas from plain text such as "C_max ≤ max{q + m, n}" or "d_i^A".
// They are set in HTML, since MathML spaces its subscripts by a math font, and many machines have none.
import type { JSX } from 'preact';

const TOKEN = /(\d+(?:[.,]\d+)?|max|min|[A-Z]{2}|[A-Za-z])(?:_(max|min|\w))?(?:\^([\w*]))?|\S/g;
const SPACED = '=≈≤≥<>+−→';

const atom = (text: string): JSX.Element | string => (/^[A-Za-z]$/.test(text) ? <i>{text}</i> : text);

function element([whole, base, below, above]: RegExpMatchArray): JSX.Element {
  if (base === undefined) {
    return (
      <span class={SPACED.includes(whole) ? 'operator' : ',;'.includes(whole) ? 'pause' : undefined}>{whole}</span>
    );
  }
  const scripts = [above !== undefined && <sup>{atom(above)}</sup>, below !== undefined && <sub>{atom(below)}</sub>];
  return (
    <>
      {atom(base)}
      {scripts.every(Boolean) ? <span class="scripts">{scripts}</span> : scripts}
    </>
  );
}

const elements = (source: string): JSX.Element[] => [...source.matchAll(TOKEN)].map(element);

/** Only for the page's own wording: what stands between dollar signs is set as mathematics. */
export function WithMath({ text }: { text: string }): JSX.Element {
  return (
    <>{text.split('$').map((part, index) => (index % 2 === 0 ? part : <span class="math">{elements(part)}</span>))}</>
  );
}
