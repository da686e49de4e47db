// The readings that the reader has tried and found to work, to pick from.
import type { JSX } from 'preact';
import type { Offer, ReadOptions } from '#wasm';
import { texts, type Texts } from '../i18n';

function describe(t: Texts, { options: { form, delimiter, noHeader }, headings }: Offer): string {
  const [order, truck] = headings.map((heading) => (noHeader === true ? t.files.column(heading) : heading));
  const columns = order !== undefined && truck !== undefined && t.files.offeredColumns(order, truck);
  return [t.files.forms[form], delimiter === ' ' && t.files.spaced, columns].filter(Boolean).join(', ');
}

const keyOf = ({ form, delimiter, noHeader, columns }: ReadOptions): string =>
  JSON.stringify([form, delimiter, noHeader === true, columns?.order, columns?.truck]);

export function Offers({
  offers,
  options,
  onPick,
}: {
  offers: readonly Offer[];
  options: ReadOptions;
  onPick: (options: ReadOptions) => void;
}): JSX.Element {
  const t = texts.value;
  return (
    <fieldset class="offers">
      <legend>{t.files.offers}</legend>
      {offers.map((offer) => (
        <label key={keyOf(offer.options)}>
          <input
            type="radio"
            name="offer"
            checked={keyOf(offer.options) === keyOf(options)}
            onChange={() => onPick(offer.options)}
          />
          <span>
            <b>{describe(t, offer)}</b> <span class="hint">{t.page.size(offer.trucks, offer.orders, offer.arcs)}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
