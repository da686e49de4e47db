// Short formulas from plain text such as "C_max ≤ max{q + m, n}" or "d_i^A".
// They are set in HTML, since MathML spaces its subscripts by a math font, and many machines have none.
import type { JSX } from 'preact';

const TOKEN = /(\d+(?:[.,]\d+)?|max|min|[A-Z]{2}|[A-Za-z])(?:_(max|min|\w))?(?:\^([\w*]))?|\S/g;
const SPACED = '=≈≤≥<>+−×→';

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

/** No name holds a control character, so this one can stand for a dollar sign that is just text. */
const PLAIN_DOLLAR = '\0';

/** A user's text must go through this on its way into wording that is set with `WithMath`. */
export const asPlainText = (text: string): string => text.replaceAll('$', PLAIN_DOLLAR);

/** What stands between dollar signs is set as mathematics. */
export function WithMath({ text }: { text: string }): JSX.Element {
  const set = (part: string, index: number): JSX.Element | string =>
    index % 2 === 0 ? part.replaceAll(PLAIN_DOLLAR, '$') : <span class="math">{elements(part)}</span>;
  return <>{text.split('$').map(set)}</>;
}
