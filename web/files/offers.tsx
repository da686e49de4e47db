// The readings that the reader has tried and found to work, to pick from.
import type { JSX } from 'preact';
import { STEPS, type Offer, type ReadOptions } from '#wasm';
import { texts, type Texts } from '../i18n';
import { reviewWords } from './words';

function describe(t: Texts, { options, headings }: Offer): string {
  const words = reviewWords();
  const { form, encoding, delimiter, noHeader, headerRows, skipLines = 0, steps = {}, columns } = options;
  const [order, truck] = headings.map((heading) => (noHeader === true ? words.column(heading) : heading));
  return [
    t.files.forms[form],
    encoding,
    delimiter === ' ' && words.spaced,
    skipLines > 0 && words.fromLine(skipLines + 1),
    !columns && headerRows === 1 && words.underHeader,
    columns && order !== undefined && truck !== undefined && words.offeredColumns(order, truck),
    ...STEPS.map((step) => steps[step] !== undefined && words.offeredStep(words.steps[step], steps[step])),
  ]
    .filter(Boolean)
    .join(', ');
}

/** Durations and the swap are the user's own, and go with any reading. */
const keyOf = (options: ReadOptions): string => JSON.stringify({ ...options, times: undefined, swap: undefined });

export function Offers({
  offers,
  options,
  onPick,
}: {
  offers: readonly Offer[];
  options: ReadOptions;
  onPick: (options: ReadOptions) => void;
}): JSX.Element {
  const [t, words] = [texts.value, reviewWords()];
  return (
    <fieldset class="offers">
      <legend>{words.offers}</legend>
      {offers.map((offer) => (
        <label key={keyOf(offer.options)}>
          <input
            type="radio"
            name="offer"
            checked={keyOf(offer.options) === keyOf(options)}
            onChange={() => onPick({ ...offer.options, times: options.times, swap: options.swap })}
          />
          <span>
            <b>{describe(t, offer)}</b> <span class="hint">{t.page.size(offer.trucks, offer.orders, offer.arcs)}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
