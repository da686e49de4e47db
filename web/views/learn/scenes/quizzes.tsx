// The question that closes each part. The core's results say which picks are right.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { at, successorLists, type Instance } from '#wasm';
import { GanttChart } from '../../../charts/gantt-chart';
import { texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { ask } from '../../../solver/client';
import { useLatest } from '../../../solver/use-latest';
import type { Trace } from '../../step/frames';
import { chartAt } from '../../step/pictures';
import { useAttempt } from '../../try/use-attempt';
import { Loading } from '../plate';
import { namesIn, withStudy } from '../study';
import { scheduleUntil, useCounted } from './count';
import { Counters } from './counters';
import { NEEDS, unit } from './examples';
import { morning } from './opening';
import { Quiz } from './quiz';
import { finishStrip, Strips, type Strip } from './strips';
import { leftAt, takingsOf } from './takings';
import { withTrace } from './traced';

const NOTHING = { inboundSequence: [], outboundSequence: [], inboundStart: [], outboundStart: [], gaps: [] };

/** The schedule with these trucks first or last, and the others as listed. It is empty until there is a pick. */
function Outcome({
  instance,
  moved,
  to,
}: {
  instance: Instance;
  moved: readonly number[] | undefined;
  to: 'front' | 'back';
}): JSX.Element {
  const sequence = useMemo(() => {
    const others = instance.inbound.map((_, truck) => truck).filter((truck) => moved?.includes(truck) !== true);
    return to === 'front' ? [...(moved ?? []), ...others] : [...others, ...(moved ?? [])];
  }, [instance, moved?.join()]);
  const { run, longest } = useAttempt(instance, sequence, () => undefined);
  return (
    <GanttChart
      algorithm="own"
      name={texts.value.tryIt.yours}
      instance={instance}
      schedule={moved && run ? run.schedule : NOTHING}
      horizon={longest}
      current={moved?.map((index) => ({ side: 'inbound', index }))}
      passive
    />
  );
}

const alone = (picked: number | undefined): number[] | undefined => (picked === undefined ? undefined : [picked]);

export const QuizProblem = withStudy(morning, ({ study: { instance } }): JSX.Element => {
  const t = lessonTexts.value.scenes.quizProblem;
  const [truckName, orderName] = [namesIn(instance, 'inbound'), namesIn(instance, 'outbound')];
  const servedBy = (truck: number): number =>
    instance.outbound.findIndex(({ needs }) => needs.length === 1 && needs[0] === truck);
  const alike = (truck: number): number[] =>
    instance.inbound.flatMap((_, other) => (other !== truck && servedBy(other) >= 0 ? [other] : []));
  const replyTo = (truck: number): string =>
    servedBy(truck) < 0
      ? t.wrong(truckName(truck))
      : t.right(truckName(truck), orderName(servedBy(truck)), alike(truck).map(truckName));
  return (
    <Quiz
      instance={instance}
      side="inbound"
      question={t.question}
      isRight={(truck) => servedBy(truck) >= 0}
      replyTo={replyTo}
    >
      {(picked) => <Outcome instance={instance} moved={alone(picked)} to="front" />}
    </Quiz>
  );
});

export const QuizBound = withStudy(
  () => unit(NEEDS.quizBound),
  ({ study: { instance, bounds } }): JSX.Element => {
    const t = lessonTexts.value.scenes.quizBound;
    const ordersOf = (truck: number): number => at(successorLists(instance), truck).length;
    const isRight = (truck: number): boolean => ordersOf(truck) === bounds.leastTail;
    const replyTo = (truck: number): string =>
      (isRight(truck) ? t.right : t.wrong)(namesIn(instance, 'inbound')(truck), ordersOf(truck), bounds.inboundLoad);
    return (
      <Quiz instance={instance} side="inbound" question={t.question} isRight={isRight} replyTo={replyTo}>
        {(picked) => <Outcome instance={instance} moved={alone(picked)} to="back" />}
      </Quiz>
    );
  },
);

export const QuizGreedy = withStudy(
  () => unit(NEEDS.quizGreedy),
  ({ study }): JSX.Element => {
    const t = lessonTexts.value.scenes.quizGreedy;
    const counted = useCounted(study);
    if (!counted) return <Loading />;
    const { instance, greedy } = counted.study;
    const { arcsLeft, schedule } = counted.held;
    const [m, q] = [instance.outbound.length, greedy.q ?? 0];
    const placeOf = (truck: number | undefined): number => greedy.schedule.inboundSequence.indexOf(truck ?? -1) + 1;
    const replyTo = (truck: number): string => {
      const place = placeOf(truck);
      const unloaded = greedy.schedule.inboundSequence.slice(0, place).map(namesIn(instance, 'inbound'));
      return place > q ? t.late(unloaded) : (place < q ? t.early : t.right)(unloaded, at(arcsLeft, place), m);
    };
    return (
      <Quiz
        instance={instance}
        side="inbound"
        question={t.question}
        isRight={(truck) => placeOf(truck) === q}
        lookOf={({ side, index }, picked) =>
          side === 'inbound' && placeOf(index) <= placeOf(picked) ? { state: 'gone' } : {}
        }
        replyTo={replyTo}
      >
        {(picked) => (
          <div class="stack counted">
            <Counters counts={{ arcs: at(arcsLeft, placeOf(picked)), orders: m }} most={at(arcsLeft, 0)} />
            <GanttChart
              algorithm="held"
              name={texts.value.algorithms.greedy.name}
              instance={instance}
              schedule={{ ...scheduleUntil(counted, placeOf(picked)), outboundSequence: [] }}
              horizon={schedule.makespan}
              passive
            />
          </div>
        )}
      </Quiz>
    );
  },
);

function SecondStep({ trace }: { trace: Trace }): JSX.Element {
  const t = texts.value;
  const words = lessonTexts.value.scenes.quizPd2;
  const { instance } = trace.analysis;
  const { before, after, allowed } = useMemo(() => at(takingsOf(trace), 1), [trace]);
  const name = namesIn(instance, 'outbound');
  const replyTo = (order: number): string => {
    if (before.orders.includes(order)) return words.taken(name(order));
    return allowed.includes(order) ? words.right(name(order)) : words.wrong(name(order), at(before.remaining, order));
  };
  const counted = leftAt(before);
  const { line } = lessonTexts.value.scenes.finish;
  const rowOf = (order: number, place: number): Strip => {
    const [unloaded, left] = [before.trucks.length + at(before.remaining, order), instance.outbound.length - place];
    return finishStrip(at(instance.outbound, order).name, unloaded, left, 'current');
  };
  const horizon = Math.max(...instance.outbound.map((_, order) => rowOf(order, 1).end ?? 0));
  return (
    <Quiz
      instance={instance}
      side="outbound"
      question={words.question(name(at(before.orders, 0)))}
      isRight={(order) => allowed.includes(order)}
      replyTo={replyTo}
      // The counts are the answer, so they wait for a pick.
      lookOf={(operation, picked) => (picked === undefined ? { state: counted(operation).state } : counted(operation))}
    >
      {(picked) => {
        const chart = chartAt(t, allowed.includes(picked ?? -1) ? after : before);
        const isChoice = picked !== undefined && !before.orders.includes(picked);
        const rows = [rowOf(at(before.orders, 0), 0), ...(isChoice ? [rowOf(picked, 1)] : [])];
        const time = rows.at(-1)?.end ?? 0;
        return (
          <Strips
            horizon={horizon}
            strips={rows}
            uprights={[{ id: 'finish', kind: 'finish', time, label: `${line} ${time}` }]}
          >
            <GanttChart {...chart} horizon={horizon} blocks={undefined} name={t.algorithms.pd2.name} passive />
          </Strips>
        );
      }}
    </Quiz>
  );
}

export const QuizPd2 = withStudy(() => unit(NEEDS.quizPd2), withTrace('pd2', SecondStep));

export const QuizSearch = withStudy(
  () => unit(NEEDS.quizPd2),
  ({ study: { instance } }): JSX.Element => {
    const t = lessonTexts.value.scenes.quizSearch;
    const m = instance.outbound.length;
    const deadline = m + 1;
    const tree = useLatest(() => ask('searchTree', instance, deadline), [instance]);
    if (!tree) return <Loading />;
    const firstChoices = tree.branches.filter(({ parent }) => parent === null);
    const isRight = (order: number): boolean =>
      firstChoices.some((branch) => branch.order === order && branch.outcome !== 'tooLate');
    const needsOf = (order: number): readonly number[] => at(instance.outbound, order).needs;
    const replyTo = (order: number): string =>
      (isRight(order) ? t.right : t.wrong)(namesIn(instance, 'outbound')(order), needsOf(order).length, m);
    return (
      <Quiz instance={instance} side="outbound" question={t.question(deadline, m)} isRight={isRight} replyTo={replyTo}>
        {(picked) => (
          <Outcome instance={instance} moved={picked === undefined ? undefined : needsOf(picked)} to="front" />
        )}
      </Quiz>
    );
  },
);
