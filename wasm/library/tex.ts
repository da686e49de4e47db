// Users' text as text in LaTeX.
import { TEX_ACCENTS, TEX_SYMBOLS } from './tex-symbols.js';

/** LaTeX reads these itself, though Unicode could take them apart. Cyrillic needs its font encoding either way. */
const KNOWN = /[ -~¡-ÿ№™\p{Script=Cyrillic}]/u;
const RAISED = /[⁰-ⁿʰ-ʸᴬ-ᵡ]/;
const LOWERED = /[₀-ₜᵢ-ᵪⱼ]/;

/** A letter and its marks. A mark that TeX lacks is left off, as the bare letter can still be read. */
function accented(letter: string, marks: readonly string[]): string {
  // "Not", as in ∉, is a mark too, and the sign means the opposite without it.
  if (marks.includes('\u0338')) return `$\\not\\mathrel{\\mbox{${letter}}}$`;
  return marks.reduce((inner, mark) => (mark in TEX_ACCENTS ? `${TEX_ACCENTS[mark]}{${inner}}` : inner), letter);
}

/** One character, with any marks on it. Where TeX has nothing for it, it stays, for XeLaTeX or LuaLaTeX to draw. */
function spelled(char: string): string {
  const symbol = TEX_SYMBOLS[char];
  if (symbol !== undefined) return symbol;
  const [first = '', ...loose] = char;
  if (KNOWN.test(first) && loose.length === 0) return char;
  if (/\p{Script=Cyrillic}/u.test(first)) return accented(first, loose);
  const [base = '', ...marks] = char.normalize('NFD');
  if (marks.length > 0 && (KNOWN.test(base) || base in TEX_SYMBOLS)) return accented(spelled(base), marks);
  // Such as ₂, ⅓, Ⅳ and the wide letters of East Asian keyboards.
  const plain = char.normalize('NFKC');
  if (plain === char) return char;
  if (RAISED.test(char)) return `\\textsuperscript{${escapeTex(plain)}}`;
  return LOWERED.test(char) ? `\\textsubscript{${escapeTex(plain)}}` : escapeTex(plain);
}

export const escapeTex = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Z}]/gu, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize('NFC')
    .replace(/([-,'])(?=\1)|\P{M}\p{M}*/gu, (char, doubled?: string) =>
      // TeX would join two of these into a dash or a quotation mark.
      doubled === undefined ? spelled(char) : `${char}{}`,
    );
