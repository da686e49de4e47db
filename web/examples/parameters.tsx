// The controls of a generated example.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { DURATIONS, FAMILIES } from '#wasm';
import { texts } from '../i18n';
import { useLab } from '../state/lab';
import { Choice, SeedField, Slider } from '../ui/fields';
import { adjustExample, type Generated } from './gallery';

const MOST_A_SIDE = 150;
/** What each truck's successors need. */
const FEWEST_ORDERS: Record<string, number | undefined> = { d2: 2, fanout3: 3, fanout5: 5 };

export function Parameters({ source }: { source: Generated }): JSX.Element {
  const lab = useLab();
  const t = texts.value.examples;
  // The sliders move at once, while the instance follows from the worker.
  const [shown, setShown] = useState(source);
  useLayoutEffect(() => setShown(source), [source]);
  const adjust = (next: Generated): void => {
    const valid =
      'k' in next
        ? { ...next, l: Math.min(next.l, next.k) }
        : { ...next, orders: Math.max(next.orders, FEWEST_ORDERS[next.family] ?? 1) };
    setShown(valid);
    adjustExample(lab, valid);
  };

  if ('k' in shown) {
    return (
      <div class="parameters">
        <Slider label="k" value={shown.k} least={1} most={20} onChange={(k) => adjust({ ...shown, k })} />
        <Slider
          label="l"
          value={shown.l}
          least={1}
          most={20}
          onChange={(l) => adjust({ ...shown, l, k: Math.max(shown.k, l) })}
        />
        <Slider label="s" value={shown.s} least={3} most={12} onChange={(s) => adjust({ ...shown, s })} />
      </div>
    );
  }
  return (
    <div class="parameters pairs">
      <Slider
        label={t.trucks}
        value={shown.trucks}
        least={1}
        most={MOST_A_SIDE}
        onChange={(trucks) => adjust({ ...shown, trucks })}
      />
      <Slider
        label={t.orders}
        value={shown.orders}
        least={1}
        most={MOST_A_SIDE}
        onChange={(orders) => adjust({ ...shown, orders })}
      />
      <Slider
        label={t.density}
        value={shown.density}
        least={0}
        most={1}
        step={0.01}
        disabled={shown.family !== 'random'}
        onChange={(density) => adjust({ ...shown, density })}
      />
      <SeedField value={shown.seed} onChange={(seed) => adjust({ ...shown, seed })} />
      <Choice
        label={t.family}
        value={shown.family}
        choices={FAMILIES}
        names={t.families}
        onChange={(family) => adjust({ ...shown, family })}
      />
      <Choice
        label={t.durationsLabel}
        value={shown.durations}
        choices={DURATIONS}
        names={t.durations}
        onChange={(durations) => adjust({ ...shown, durations })}
      />
    </div>
  );
}
