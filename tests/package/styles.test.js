// The page's font sizes and gaps come from the scale in web/styles/scale.css.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/shell.js';

const STYLES = join(ROOT, 'web', 'styles');
const read = (name) => readFileSync(join(STYLES, name), 'utf8');
const STEPS = new Set(read('scale.css').match(/--[\w-]+(?=:)/g));

/** The declarations that state a length of their own, or use no step. A step may be capped by the screen's width. */
function offScale(css) {
  const declarations = css.matchAll(/(?<![\w-])(font|font-size|(?:row-|column-)?gap)\s*:\s*([^;}]+)/g);
  return [...declarations]
    .filter(([, property, value]) => {
      if (value === '0' || value === 'inherit') return false;
      const named = value.match(/--(?:text|space|gutter)[\w-]*/g) ?? [];
      const isStep = (name) => STEPS.has(name) && name.startsWith('--text') === property.startsWith('font');
      return named.length === 0 || !named.every(isStep) || /\d(?!vw)[a-z%]/.test(value);
    })
    .map(([declaration]) => declaration);
}

test('every font size and gap is a step of the scale', () => {
  // A formula's parts are sized in proportion to the text around it.
  const names = readdirSync(STYLES, { recursive: true }).filter((name) => name.endsWith('.css') && name !== 'math.css');
  expect(names).toContain('base.css');
  expect(names.flatMap((name) => offScale(read(name)).map((fault) => `${name}: ${fault}`))).toEqual([]);
});

test.each([
  'font-size: 0.8rem',
  'font-size: smaller',
  'font-size: var(--text-huge)',
  'font-size: var(--space-6)',
  'font: 14px/1.5 var(--mono)',
  'gap: var(--space-2) 3px',
  'column-gap: 5%',
])('%s would be found', (declaration) => {
  expect(offScale(`p { ${declaration}; }`)).toEqual([declaration]);
});
