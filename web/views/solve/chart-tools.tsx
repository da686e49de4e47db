// Under the charts: what is pointed at, the switch for the theory, and on request adding an algorithm, finding by name, and zooming.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { at, clockText, type Instance } from '#wasm';
import { Caption } from '../../charts/caption';
import { algorithmName } from '../../charts/series';
import type { Zoom } from '../../charts/use-zoom';
import type { Verdict } from '../../charts/verdicts';
import { ZoomButtons } from '../../charts/zoom-buttons';
import { texts } from '../../i18n';
import { runnable, type Analysis } from '../../solver/analysis';
import { useLab, useShown } from '../../state/lab';
import { usePointer } from '../../state/pointer';
import { showsTheory } from '../../state/theory';
import { Toggle } from '../../ui/fields';
import { Icon } from '../../ui/icon';
import { Find, matchesOf } from './find';

/** From this many operations, some names no longer fit their bars. */
const MANY = 40;
const MERGED = 250;

const longestSideOf = ({ inbound, outbound }: Instance): number => Math.max(inbound.length, outbound.length);
export const isLarge = (instance: Instance): boolean => 2 * longestSideOf(instance) > MANY;

function Pointed({
  fallback,
  analysis,
  cards,
}: {
  fallback: string;
  analysis: Analysis;
  cards: Verdict[];
}): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const target = usePointer().pointed.value;
  const { instance } = analysis;
  let [text, related] = [fallback, new Array<string>()];
  if (target && instance === lab.instance.value) {
    const { name, duration } = at(instance[target.side], target.index);
    const others = instance[target.side === 'inbound' ? 'outbound' : 'inbound'];
    const describe = target.side === 'inbound' ? t.editor.describeTruck : t.editor.describeOrder;
    const starts = cards.map(({ name, schedule }): [string, string] => [
      name,
      clockText(instance.start, at(schedule[`${target.side}Start`], target.index)),
    ]);
    related = [...target.related].map((index) => at(others, index).name);
    text = `${describe(name, duration, related)} ${t.results.starts(starts)}`;
  }
  return <Caption key={fallback} text={text} related={related} />;
}

function AddAlgorithm({ analysis: { solved } }: { analysis: Analysis }): JSX.Element | null {
  const lab = useLab();
  const t = texts.value;
  const { added } = lab.shown.value;
  const offered = runnable(lab.shown.value).filter(
    ({ id }) => !solved.some(({ algorithm }) => algorithm === id) && !added.includes(id),
  );
  if (offered.length === 0) return null;
  return (
    <select
      aria-label={t.results.add}
      value=""
      onChange={(event) => lab.change({ added: [...added, event.currentTarget.value] })}
    >
      <option value="">{t.results.add}</option>
      {offered.map(({ id }) => (
        <option key={id} value={id}>
          {algorithmName(t, id)}
        </option>
      ))}
    </select>
  );
}

interface ChartToolsProps {
  zoom: Zoom;
  analysis: Analysis;
  cards: Verdict[];
  isOpen: boolean;
  onToggle: (isOpen: boolean) => void;
}

export function ChartTools({ zoom, analysis, cards, isOpen, onToggle }: ChartToolsProps): JSX.Element {
  const lab = useLab();
  const t = texts.value.results;
  const { instance } = analysis;
  const [query, setQuery] = useState('');
  const isMissing =
    usePointer().found.value === null && isOpen && query.trim() !== '' && matchesOf(instance, query).length === 0;
  const usual = longestSideOf(instance) > MERGED ? t.mergedHint : isOpen ? t.pointHint : '';
  return (
    <div class="row end chart-tools">
      <Pointed fallback={isMissing ? t.notFound : usual} analysis={analysis} cards={cards} />
      <div class="row loose tool-switches">
        <Toggle label={t.theory} value={useShown(showsTheory)} onChange={(theory) => lab.change({ theory })} />
        <button type="button" class="quiet chrome" aria-expanded={isOpen} onClick={() => onToggle(!isOpen)}>
          {t.tools}
          <Icon name="down" />
        </button>
      </div>
      {isOpen && (
        <div class="row end chrome rare-tools">
          <AddAlgorithm analysis={analysis} />
          {isLarge(instance) && <Find instance={instance} cards={cards} zoom={zoom} query={query} onQuery={setQuery} />}
          <ZoomButtons zoom={zoom} />
        </div>
      )}
    </div>
  );
}
