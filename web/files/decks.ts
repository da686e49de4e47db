// All the steps of an algorithm as a deck of slides.
import { at, writeBeamer, writePresentation, type Figure, type Slide } from '#wasm';
import { dismiss, notify } from '../state/notices';
import { figuresOf, WIDTHS, type FigureChoice } from '../stills/figure';
import type { Still } from '../stills/still';
import { toPng } from './download';

/** From top to bottom, as on most projectors. More would only make the file larger. */
const SLIDE_PIXELS = 1080;

const sentenceOf = ({ charts }: Still): string => charts[0]?.caption ?? '';

/** A deck has its own place for the sentence, so the picture leaves it out. */
const unspoken = (still: Still): Still => ({
  ...still,
  charts: still.charts.map((chart) => ({ ...chart, caption: undefined })),
});

/** Width over height, of the room for the picture. */
const SHAPES = { beamer: 1.55, pptx: 1.75 };

/** A tall figure is scaled down to fit the slide, so it may as well be wider, which gives its bars room for their names. */
function filling(stills: readonly Still[], choice: FigureChoice, shape: number): Figure[] {
  const narrow = figuresOf(stills, choice, WIDTHS.page);
  const width = Math.round(shape * (narrow[0] ?? []).reduce((sum, { height }) => sum + height, 0));
  return width > WIDTHS.page ? figuresOf(stills, choice, width) : narrow;
}

export function toBeamer(stills: readonly Still[], choice: FigureChoice): string {
  const untitled = stills.map((still) => ({ ...unspoken(still), title: '' }));
  const overlays = filling(untitled, choice, SHAPES.beamer).map((figure, step) => ({
    figure,
    sentence: choice.verdicts ? sentenceOf(at(stills, step)) : '',
  }));
  return writeBeamer(overlays, choice.titles ? stills[0]?.title : '');
}

export async function toPptx(stills: readonly Still[], choice: FigureChoice): Promise<Uint8Array<ArrayBuffer>> {
  const slides: Slide[] = [];
  notify({ topic: 'action', tone: 'info', text: (t) => t.files.drawingSlides });
  // One at a time, as each takes a canvas of several megabytes.
  for (const [step, figure] of filling(stills.map(unspoken), choice, SHAPES.pptx).entries()) {
    slides.push({ png: await toPng(figure, SLIDE_PIXELS), notes: sentenceOf(at(stills, step)) });
  }
  dismiss('action');
  return writePresentation(slides);
}
