// Figures that follow one another, as one Beamer frame with an overlay for each.
import type { Figure } from '../chart/shapes.js';
import { clip, wrap } from '../chart/text-fit.js';
import { TIKZ_HEIGHT, TIKZ_NEEDS, tikzDrawing, tikzPicture } from '../chart/tikz.js';
import { escapeTex } from '../tex.js';

export interface Overlay {
  figure: Figure;
  sentence: string;
}

/** Of a default frame, in points: its line, and its title's type with some room to spare. */
const LINE = 300;
const TITLE_SIZE = 13;
/** The sentences take at most a third of the frame. They are set in the second type if the first needs more, and then cut. */
const USUAL = { name: 'footnotesize', size: 9, leading: 11, lines: 4 };
const SMALL = { name: 'tiny', size: 6.5, leading: 7, lines: 11 };
/** A longer word is given places to break at, as a name may be wider than the line. */
const WORD_PIECE = /\S{1,24}/gu;

/** [1, 2, 3, 7] as "1-3,7". */
function ranges(numbers: readonly number[]): string {
  const firsts = numbers.filter((number, place) => numbers[place - 1] !== number - 1);
  const lasts = numbers.filter((number, place) => numbers[place + 1] !== number + 1);
  return firsts.map((first, place) => (first === lasts[place] ? first : `${first}-${lasts[place]}`)).join(',');
}

/**
 * Writes a command once for all the overlays that have it, and keeps each overlay's order of drawing. Beamer reads the
 * whole frame again for each overlay, so a full copy for each would be slow, and could exhaust TeX's memory.
 */
function merged(lists: readonly (readonly string[])[]): string[] {
  const commands: string[] = [];
  const overlays: number[][] = [];
  lists.forEach((list, overlay) => {
    let next = 0;
    for (const command of list) {
      let place = commands.indexOf(command, next);
      if (place < 0) {
        commands.splice((place = next), 0, command);
        overlays.splice(place, 0, []);
      }
      overlays[place]?.push(overlay + 1);
      next = place + 1;
    }
  });
  return overlays.map((numbers, place) => `\\only<${ranges(numbers)}>{${commands[place]}}`);
}

const piecesOf = (word: string): string[] => word.match(WORD_PIECE) ?? [];
const linesOf = (sentence: string, size: number): string[] => wrap(piecesOf(sentence).join(' '), size, LINE);

/** A box of one height for all the overlays, in points. */
function sentenceBox(sentences: readonly string[]): { height: number; tex: string[] } {
  const mostLines = (size: number): number => Math.max(0, ...sentences.map((text) => linesOf(text, size).length));
  const { name, size, leading, lines } = mostLines(USUAL.size) <= USUAL.lines ? USUAL : SMALL;
  const height = Math.min(lines, mostLines(size)) * leading;
  const written = sentences.map((sentence, place) => {
    const wrapped = linesOf(sentence, size);
    const kept = wrapped.length > lines ? `${wrapped.slice(0, lines - 1).join(' ')} …` : sentence;
    const words = kept.split(' ').map((word) => piecesOf(word).map(escapeTex).join('\\allowbreak{}'));
    return `  \\only<${place + 1}>{${words.join(' ')}}%`;
  });
  return { height, tex: [`\\parbox[t][${height}pt]{\\linewidth}{\\${name}\\raggedright`, ...written, '}'] };
}

export function writeBeamer(overlays: readonly Overlay[], title = ''): string {
  const drawings = overlays.map(({ figure }) => tikzDrawing(figure));
  const drawing = {
    height: Math.max(0, ...drawings.map(({ height }) => height)),
    commands: merged(drawings.map(({ commands }) => commands)),
  };
  const box = sentenceBox(overlays.map(({ sentence }) => sentence));
  return [
    TIKZ_NEEDS,
    '\\begin{frame}[t]',
    ...(title === '' ? [] : [`\\frametitle{${escapeTex(clip(title, TITLE_SIZE, LINE))}}`]),
    // Not in braces, which Beamer would take for the title of a frame that has none.
    '\\centering',
    `${tikzPicture(drawing, `${TIKZ_HEIGHT}-${box.height + 8}`)}\\par`,
    ...box.tex,
    '\\end{frame}\n',
  ].join('\n');
}
