// Text is fitted without a browser, so widths are estimates that err on the wide side for these fonts.
export const FONT_FAMILY = "Arial, 'Liberation Sans', Helvetica, Roboto, sans-serif";

const WIDTHS: [RegExp, number][] = [
  [/[ilj.,:;'!| ]/, 0.29],
  [/[ftrI()[\]/-]/, 0.36],
  [/[mwMжмфшщыю%]/, 0.85],
  [/[a-z\dа-яёà-ÿ]/, 0.585],
  [/[W@ЖМФШЩЫЮ…]/, 1.02],
  [/[!-~А-ЯЁÀ-Þ]/, 0.75],
];
const known = new Map<string, number>();

function charWidth(char: string): number {
  let width = known.get(char);
  if (width === undefined) known.set(char, (width = WIDTHS.find(([pattern]) => pattern.test(char))?.[1] ?? 1.3));
  return width;
}

export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const char of text) width += charWidth(char);
  return width * size;
}

/** `text`, or its start and an ellipsis, or nothing if not even two letters fit. */
export function clip(text: string, size: number, room: number): string {
  if (textWidth(text, size) <= room) return text;
  let kept = '';
  let left = room - textWidth('…', size);
  for (const char of text) {
    if ((left -= charWidth(char) * size) < 0) break;
    kept += char;
  }
  return kept.length < 2 ? '' : `${kept.trimEnd()}…`;
}

export function wrap(text: string, size: number, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter((part) => part !== '')) {
    const longer = `${lines.at(-1) ?? ''} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= room) lines[lines.length - 1] = longer;
    else lines.push(clip(word, size, room));
  }
  return lines;
}
