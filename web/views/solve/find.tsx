// Finds trucks and orders by name, and zooms the charts to each in turn.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { at, SIDES, type Instance } from '#wasm';
import type { Zoom } from '../../charts/use-zoom';
import type { Verdict } from '../../charts/verdicts';
import { texts } from '../../i18n';
import { usePointer, type OperationId } from '../../state/pointer';
import { IconButton } from '../../ui/icon';

/** A found operation is shown with about this many of its own length around it. */
const CONTEXT = 14;

/** Those with this very name come first, then those whose name starts so, and then those that have it somewhere. */
export function matchesOf(instance: Instance, query: string): OperationId[] {
  const wanted = query.trim().toLowerCase();
  const ranks: OperationId[][] = [[], [], []];
  for (const side of wanted === '' ? [] : SIDES) {
    instance[side].forEach(({ name }, index) => {
      const place = name.toLowerCase().indexOf(wanted);
      if (place >= 0) at(ranks, place > 0 ? 2 : name.length > wanted.length ? 1 : 0).push({ side, index });
    });
  }
  return ranks.flat();
}

interface FindProps {
  instance: Instance;
  cards: readonly Verdict[];
  zoom: Zoom;
  query: string;
  onQuery: (query: string) => void;
}

export function Find({ instance, cards, zoom, query, onQuery }: FindProps): JSX.Element {
  const t = texts.value.results;
  const pointer = usePointer();
  const matches = useMemo(() => matchesOf(instance, query), [instance, query]);
  const [visit, setVisit] = useState(0);
  const place = visit % Math.max(matches.length, 1);
  // After an edit the same name may be another operation, or none.
  useLayoutEffect(() => {
    pointer.found.value = matches[place] ?? null;
    return () => void (pointer.found.value = null);
  }, [matches, place]);

  // Each chart has an operation at another time, so after the last match the visits go on in the next chart.
  const go = (among: readonly OperationId[], wanted: number): void => {
    const next = (wanted + among.length * cards.length) % Math.max(among.length * cards.length, 1);
    const target = among[next % among.length];
    setVisit(next);
    pointer.find(target ?? null);
    if (!target) return;
    const { duration } = at(instance[target.side], target.index);
    const start = at(at(cards, Math.floor(next / among.length)).schedule[`${target.side}Start`], target.index);
    zoom.show(start - (CONTEXT / 2) * duration, start + (1 + CONTEXT / 2) * duration);
  };
  return (
    <div class="row">
      <input
        type="search"
        aria-label={t.find}
        placeholder={t.find}
        title={t.findHint}
        value={query}
        onInput={({ currentTarget: { value } }) => {
          onQuery(value);
          go(matchesOf(instance, value), 0);
        }}
        onKeyDown={({ key, shiftKey }) => {
          if (key === 'Enter') go(matches, visit + (shiftKey ? -1 : 1));
        }}
      />
      {matches.length > 1 && (
        <>
          <IconButton name="left" label={t.earlierMatch} onClick={() => go(matches, visit - 1)} />
          <span class="hint">{t.match(place + 1, matches.length)}</span>
          <IconButton name="right" label={t.laterMatch} onClick={() => go(matches, visit + 1)} />
        </>
      )}
    </div>
  );
}
