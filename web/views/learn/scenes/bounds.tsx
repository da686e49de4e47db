// The lower bound, its misprint and Lemma 1: each is two lengths laid under a schedule.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { at, type Bounds, type Instance, type Ruler } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { whyNoGuarantee } from '../../../charts/theorems';
import { Graph } from '../../../editor/graph';
import { texts, type Texts } from '../../../i18n';
import type { OperationId } from '../../../state/pointer';
import { Slider } from '../../../ui/fields';
import { useAttempt } from '../../try/use-attempt';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { useExample, withStudy, type Study } from '../study';
import { NEEDS, unit } from './examples';

type Part = Ruler['parts'][number];

function partsOf(
  { figures: { parts: t } }: Texts,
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

interface TwoPartsProps {
  instance: Instance;
  bounds: Bounds;
  /** The part that is lit: 0 is all the trucks and what follows, 1 is all the orders and what precedes. */
  part: number;
}

/** The reader can reorder the trucks, and sees that no sequence gets under the two lengths. */
function TwoParts({ instance, bounds, part }: TwoPartsProps): JSX.Element {
  const t = texts.value;
  const [tried, setTried] = useState<{ of: Instance; sequence: number[] }>();
  const { reordering, run, longest } = useAttempt(
    instance,
    tried?.of === instance ? tried.sequence : null,
    (sequence) => setTried({ of: instance, sequence }),
  );
  const rulers = useMemo((): Ruler[] => {
    const { trucks, tail, head, orders } = partsOf(t, bounds);
    return [
      { parts: [trucks, tail], faint: part === 1 },
      { parts: [head, orders], faint: part === 0 },
    ];
  }, [t, instance, part]);
  const lit = ({ side, index }: OperationId): boolean => {
    if (!run || side === (part === 0 ? 'inbound' : 'outbound')) return true;
    const { inboundSequence, outboundSequence } = run.schedule;
    const [truck, order] = part === 0 ? [inboundSequence.at(-1), index] : [index, outboundSequence[0]];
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
          lit={part < 2 ? lit : undefined}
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
    const t = texts.value.figures.bound;
    const beat = useBeat(3);
    const { inboundLoad, leastTail, outboundLoad, leastHead, lowerBound, unitDurations } = bounds;
    const captions = [
      `${t.last(inboundLoad, leastTail)} ${instance.inbound.length > 1 ? t.drag : ''}`,
      t.first(outboundLoad, leastHead),
      unitDurations ? t.both : t.weighted,
    ];
    return (
      <Plate
        instance={instance}
        layout="graph-beside"
        caption={at(captions, beat)}
        formula={beat === 2 ? `$LB = ${sumsOf(bounds)} = ${lowerBound}$` : undefined}
      >
        <TwoParts instance={instance} bounds={bounds} part={beat} />
      </Plate>
    );
  },
);

const oneTruck = (orders: number): Instance => unit(Array.from({ length: orders }, () => [1]));

export const Misprint = withStudy(
  () => oneTruck(2),
  ({ study: given }): JSX.Element => {
    const t = texts.value;
    const words = t.figures.misprint;
    const isCorrected = useBeat(2) === 1;
    const [orderCount, setOrderCount] = useState(2);
    const varied = useExample(() => oneTruck(orderCount), [orderCount]);
    const { instance, bounds, best, isProved }: Study = given.isOwn ? given : (varied ?? given);
    const rulers = useMemo((): Ruler[] => {
      const { trucks, tail, head, orders } = partsOf(t, bounds);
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

export const Floor = withStudy(
  () => unit(NEEDS.floor),
  ({ study: given }): JSX.Element => {
    const t = texts.value;
    const words = t.figures.floor;
    const reason = whyNoGuarantee(t, 2, given);
    const beat = useBeat(reason === undefined ? (given.isOwn ? 2 : 3) : 1);
    const withReadyOrder = useExample(() => unit([...NEEDS.floor, []]));
    const study = beat === 2 ? (withReadyOrder ?? given) : given;
    const { instance, bounds } = study;
    // The lemma counts one unit for the first order's trucks, however many they are.
    const asLemma = bounds.lemma1 === null ? bounds : { ...bounds, leastHead: Math.min(bounds.leastHead, 1) };
    const second = bounds.leastHead === 0 ? words.readyAtOnce : words.waitsFirst;
    const sums = sumsOf(asLemma).replace(' + 0', '');
    return (
      <Plate
        instance={instance}
        layout="graph-beside"
        caption={reason === undefined ? (beat === 0 ? words.twoFollow : second) : `${words.outside} ${reason}`}
        formula={beat > 0 && bounds.lemma1 !== null ? `$${sums} = ${bounds.lemma1}$` : undefined}
      >
        <TwoParts instance={instance} bounds={asLemma} part={Math.min(beat, 1)} />
      </Plate>
    );
  },
);
