// The lower bound, its misprint and Lemma 1: each is two lengths laid under a schedule.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { at, type Bounds, type Instance, type Ruler } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { Graph } from '../../../editor/graph';
import { texts } from '../../../i18n';
import { lessonTexts, type LessonTexts } from '../../../i18n/lesson';
import { useExample, type Study } from '../../../solver/use-example';
import type { OperationId } from '../../../state/pointer';
import { Slider } from '../../../ui/fields';
import { useAttempt } from '../../try/use-attempt';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { underTheorem, withStudy } from '../study';
import { NEEDS, unit } from './examples';

type Part = Ruler['parts'][number];

function partsOf(
  {
    scenes: {
      bound: { parts: t },
    },
  }: LessonTexts,
  bounds: Bounds,
): Record<'trucks' | 'tail' | 'head' | 'orders', Part> {
  const part = (machine: 1 | 2, length: number, wording: (length: number) => string): Part => ({
    machine,
    length,
    labels: [wording(length), String(length)],
  });
  return {
    trucks: part(1, bounds.inboundLoad, t.trucks),
    tail: part(2, bounds.leastTail, t.tail),
    head: part(1, bounds.leastHead, t.head),
    orders: part(2, bounds.outboundLoad, t.orders),
  };
}

/** The lengths come one by one: all the trucks and what follows them, then all the orders and what precedes them. */
const LAYING = ['none', 'trucks', 'orders', 'both'] as const;

interface TwoPartsProps {
  instance: Instance;
  bounds: Bounds;
  shown: (typeof LAYING)[number];
  /** The sequence to begin with; by default as listed. */
  first?: number[];
}

/** The reader can reorder the trucks, and sees that no sequence gets under the two lengths. */
function TwoParts({ instance, bounds, shown, first }: TwoPartsProps): JSX.Element {
  const t = texts.value;
  const [tried, setTried] = useState<{ of: Instance; sequence: number[] }>();
  const { reordering, run, longest } = useAttempt(
    instance,
    tried?.of === instance ? tried.sequence : (first ?? null),
    (sequence) => setTried({ of: instance, sequence }),
  );
  const rulers = useMemo((): Ruler[] => {
    const { trucks, tail, head, orders } = partsOf(lessonTexts.value, bounds);
    const isLaid = { trucks: shown !== 'none', orders: shown === 'orders' || shown === 'both' };
    // An empty one keeps its room, so that the chart holds still.
    return [
      { parts: isLaid.trucks ? [trucks, tail] : [], faint: shown === 'orders' },
      { parts: isLaid.orders ? [head, orders] : [] },
    ];
  }, [t, instance, shown]);
  const lit = ({ side, index }: OperationId): boolean => {
    if (!run || side === (shown === 'trucks' ? 'inbound' : 'outbound')) return true;
    const { inboundSequence, outboundSequence } = run.schedule;
    const [truck, order] = shown === 'trucks' ? [inboundSequence.at(-1), index] : [index, outboundSequence[0]];
    return run.instance.outbound[order ?? -1]?.needs.includes(truck ?? -1) === true;
  };
  return (
    <>
      <Graph instance={instance} compact />
      {run && (
        <GanttChart
          {...run}
          algorithm="own"
          name={t.tryIt.yours}
          horizon={longest}
          rulers={rulers}
          lit={shown === 'trucks' || shown === 'orders' ? lit : undefined}
          reordering={reordering}
        />
      )}
    </>
  );
}

const sumsOf = ({ inboundLoad, leastTail, outboundLoad, leastHead }: Bounds): string =>
  `max{${inboundLoad} + ${leastTail}, ${outboundLoad} + ${leastHead}}`;

export const Bound = withStudy(
  () => unit(NEEDS.bound),
  ({ study: { instance, bounds } }): JSX.Element => {
    const t = lessonTexts.value.scenes.bound;
    const { inboundLoad, leastTail, outboundLoad, leastHead, lowerBound, unitDurations } = bounds;
    const beat = useBeat(4);
    const words = unitDurations ? t : t.weighted;
    const captions = [
      words.letters(instance.inbound.length, instance.outbound.length),
      words.last(inboundLoad, leastTail),
      words.first(outboundLoad, leastHead),
      t.both(lowerBound),
    ];
    return (
      <Plate
        instance={instance}
        layout="graph-beside"
        caption={at(captions, beat)}
        formula={beat === 3 ? `$LB = ${sumsOf(bounds)} = ${lowerBound}$` : undefined}
      >
        <TwoParts instance={instance} bounds={bounds} shown={at(LAYING, beat)} />
      </Plate>
    );
  },
);

const oneTruck = (orders: number): Instance => unit(Array.from({ length: orders }, () => [1]));

export const Misprint = withStudy(
  () => oneTruck(2),
  ({ study: given }): JSX.Element => {
    const t = texts.value;
    const words = lessonTexts.value.scenes.misprint;
    const isCorrected = useBeat(2) === 1;
    const [orderCount, setOrderCount] = useState(2);
    const varied = useExample(() => oneTruck(orderCount), [orderCount]);
    const { instance, bounds, best, isProved }: Study = given.isOwn ? given : (varied ?? given);
    const rulers = useMemo((): Ruler[] => {
      const { trucks, tail, head, orders } = partsOf(lessonTexts.value, bounds);
      return isCorrected
        ? [{ parts: [trucks, tail] }, { parts: [head, orders] }]
        : [{ parts: [orders, tail] }, { parts: [trucks, head] }];
    }, [t, bounds, isCorrected]);
    const printed = bounds.printedBound > best.makespan ? words.tooHigh(best.makespan) : words.unnoticed;
    const swapped = { ...bounds, inboundLoad: bounds.outboundLoad, outboundLoad: bounds.inboundLoad };
    return (
      <Plate
        instance={instance}
        layout="graph-beside"
        caption={isCorrected ? words.corrected : printed}
        formula={
          isCorrected ? `$${sumsOf(bounds)} = ${bounds.lowerBound}$` : `$${sumsOf(swapped)} = ${bounds.printedBound}$`
        }
        controls={
          !given.isOwn && (
            <Slider label={t.examples.orders} value={orderCount} least={2} most={6} onChange={setOrderCount} />
          )
        }
      >
        <Graph instance={instance} compact />
        <GanttChart
          algorithm="exact"
          name={isProved ? t.results.optimum : t.results.bestSoFar}
          instance={instance}
          schedule={best}
          horizon={Math.max(1, best.makespan, bounds.printedBound)}
          rulers={rulers}
        />
      </Plate>
    );
  },
);

export const lemma1Formula = ({ instance: { inbound, outbound }, bounds }: Study): string =>
  `$max{${inbound.length} + 2, ${outbound.length}${bounds.leastHead === 0 ? '' : ' + 1'}} = ${bounds.lemma1 ?? 0}$`;

export const Floor = withStudy(
  () => unit(NEEDS.pd2),
  underTheorem(2, ({ study }): JSX.Element => {
    const { instance, bounds } = study;
    const t = lessonTexts.value.scenes.floor;
    const beat = useBeat(4);
    const [n, m] = [instance.inbound.length, instance.outbound.length];
    // The lemma counts one unit for the first order's trucks, however many they are.
    const asLemma = { ...bounds, leastHead: Math.min(bounds.leastHead, 1) };
    const captions = [t.twoArcs, t.twoFollow(n), bounds.leastHead === 0 ? t.readyAtOnce(m) : t.waitsFirst(m), t.lemma];
    return (
      <Plate
        instance={instance}
        layout="graph-beside"
        heading={beat === 3 ? { text: t.name, tone: 'claim' } : undefined}
        caption={at(captions, beat)}
        formula={beat === 3 ? lemma1Formula(study) : undefined}
      >
        <TwoParts
          instance={instance}
          bounds={asLemma}
          first={study.pd2.schedule.inboundSequence}
          shown={at(LAYING, beat)}
        />
      </Plate>
    );
  }),
);
