import { expect, test } from 'vitest';
import { ganttFigure, writeTikz } from '../../dist/index.js';
import { escapeTex } from '../../wasm/library/tex.ts';
import { core, worked } from '../support.js';

test.each([
  ['relations and arrows', 'a ≥ b ≠ c ⇒ ∞', 'a $\\ge$ b $\\ne$ c $\\Rightarrow$ $\\infty$'],
  ['a sign that needs a package', '∴', '\\ifdefined\\blacksquare$\\therefore$\\else[therefore]\\fi{}'],
  ['a struck relation', '≰', '$\\not\\mathrel{\\mbox{$\\le$}}$'],
  ['Greek, with the ohm sign', 'αΣΑ\u2126', '$\\alpha$$\\Sigma$A$\\Omega$'],
  ['indices', 'CO₂ dᴬ', 'CO\\textsubscript{2} d\\textsuperscript{A}'],
  ['compatibility forms', 'Ⅳ ⅓ Ａ％', 'IV 1/3 A\\%'],
  ['accents', 'ế Ș e\u0301', "\\'{\\^{e}} \\textcommabelow{S} é"],
  ['letters of T1', '«ą', '\\UseTextSymbol{T1}{\\guillemotleft}\\UseTextAccent{T1}{\\k}{a}'],
  ['odd spaces and unseen marks', 'a\u202Fb\u200B\u202Ec\uFE0F\n', 'a bc '],
  ['a special character under an accent', '%\u0301', "\\'{\\%}"],
  ['what LaTeX reads itself', 'Ёй № é ½ €', 'Ёй № é ½ €'],
  ['what has no command', '货', '货'],
])('TeX gets %s as text', (_kind, text, written) => expect(escapeTex(text)).toBe(written));

test('no character brings TeX a special one of its own', () => {
  const chars = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const isSafe = (tex) => {
    const bare = tex.replace(/\\[^a-z]/gi, '');
    const count = (char) => bare.split(char).length - 1;
    return !/[%#&_^~]/.test(bare) && count('{') === count('}') && count('$') % 2 === 0;
  };
  expect(chars.filter((char) => !isSafe(escapeTex(char)))).toEqual([]);
});

test('a TikZ picture has a fixed box, which TeX scales to the line and to the page', () => {
  const tikz = writeTikz(ganttFigure([{ algorithm: 'pd2', heading: '', instance: worked, ...core.pd2(worked) }]));
  const [, width, height] = tikz.match(/\\useasboundingbox \(0,0\) rectangle \((\d+),-(\d+)\)/);
  expect(tikz).toContain(`scale={min(0.98*\\linewidth/${width}, (0.84*\\textheight)/${height})}`);
  expect(tikz).toContain('\\noindent\\begin{tikzpicture}');
  for (const [, x, y] of tikz.matchAll(/\(([\d.]+),-([\d.]+)\)/g)) {
    expect(Number(x)).toBeLessThanOrEqual(Number(width));
    expect(Number(y)).toBeLessThanOrEqual(Number(height));
  }
});
