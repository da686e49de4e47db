// The heart of the short proof: a step that moves the finish line right leaves so many trucks that it stays by n + 2.
import type { JSX } from 'preact';
import { at } from '#wasm';
import { Graph } from '../../../editor/graph';
import { lessonTexts } from '../../../i18n/lesson';
import { useExample } from '../../../solver/use-example';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { namesIn, Uncovered, withStudy } from '../study';
import { Counters } from './counters';
import { NEEDS, unit } from './examples';
import { useLined, withLines, type Lined } from './lined';
import { Strips, type Strip, type Upright } from './strips';
import { leftAt } from './takings';

const BEATS = ['allLack', 'trucksLeft', 'toCome', 'twoPast', 'lacksThree', 'letters', 'algebra', 'always'] as const;
type Beat = (typeof BEATS)[number];
type Step = Lined['steps'][number];

const IN_LETTERS = { orders: '$= V$', arcs: '$≥ tV$', trucks: '$≥ tV / 2$' };

const lastMoveRight = ({ steps }: Lined): Step | undefined => steps.findLast(({ lacked }) => lacked > 1);

/** The trucks still to come and the orders left, both from the moment when the step's trucks are unloaded. */
function Race({
  n,
  step: { unloaded, left, time },
  showsLine,
}: {
  n: number;
  step: Step;
  showsLine: boolean;
}): JSX.Element {
  const { limit: t, finish } = lessonTexts.value.scenes;
  const strips: Strip[] = [
    {
      name: t.trucks,
      runs: [
        { kind: 'trucks', length: unloaded, label: unloaded > 2 ? t.unloaded(unloaded) : String(unloaded) },
        { kind: 'coming', length: n - unloaded, label: n - unloaded > 1 ? t.coming(n - unloaded) : '1' },
      ],
      look: 'current',
    },
    {
      name: t.orders,
      runs: [
        { kind: 'blank', length: unloaded },
        { kind: 'orders', length: left, label: finish.ordersLeft(left) },
      ],
      look: 'current',
    },
  ];
  const uprights: Upright[] = [
    { id: 'n', kind: 'wall', time: n, label: `$n = ${n}$` },
    { id: 'limit', kind: 'wall', time: n + 2, label: '$n + 2$' },
    { id: 'finish', kind: 'finish', time, label: `${finish.line} ${time}` },
  ];
  return <Strips horizon={n + 2} strips={strips} uprights={showsLine ? uprights : []} />;
}

function Counting({ given }: { given: Lined }): JSX.Element {
  const t = lessonTexts.value.scenes.limit;
  const lacksThree = useLined(useExample(() => unit(NEEDS.lacksThree)));
  const beats = BEATS.filter((beat) => beat !== 'lacksThree' || !given.study.isOwn);
  const beat = at(beats, useBeat(beats.length));
  const other = !given.study.isOwn && BEATS.indexOf(beat) >= BEATS.indexOf('lacksThree') ? lacksThree : undefined;
  const lined = other ?? given;
  const step = (other ? undefined : lastMoveRight(lined)) ?? at(lined.steps, 0);
  const { instance } = lined.study;
  const { lacked, left, before } = step;
  const n = instance.inbound.length;
  const arcs = before.remaining.reduce((sum, lacks) => sum + lacks, 0);
  // What the argument promises. The instance may have more.
  const trucks = Math.ceil((lacked * left) / 2);
  const name = namesIn(instance, 'outbound')(step.order);
  const captions: Record<Beat, string> = {
    allLack: t.allLack(name, lacked, left),
    trucksLeft: t.trucksLeft(lacked, left, trucks),
    toCome: t.toCome(name, lacked, left, trucks - lacked),
    twoPast: t.twoPast(n + 2),
    lacksThree: t.lacksThree(lacked, left, trucks),
    letters: t.letters(lacked, left),
    algebra: t.algebra,
    always: t.always,
  };
  const counts = { orders: left, ...(beat !== 'allLack' && { arcs, trucks: n - before.trucks.length }) };
  const hasRace = beat !== 'allLack' && beat !== 'trucksLeft';
  return (
    <Plate instance={instance} layout="graph-beside" caption={captions[beat]}>
      <Graph instance={instance} lookOf={leftAt(before, step)} compact />
      <div class="stack limited">
        <Counters
          letters={BEATS.indexOf(beat) >= BEATS.indexOf('letters') ? IN_LETTERS : undefined}
          when={t.beforeStep}
          counts={counts}
          most={Math.max(arcs, left)}
        />
        <div data-look={hasRace ? undefined : 'hidden'}>
          <p class="hint">{t.afterStep}</p>
          <Race n={n} step={step} showsLine={hasRace && beat !== 'toCome'} />
        </div>
      </div>
    </Plate>
  );
}

export const Limit = withStudy(
  () => unit(NEEDS.pd2),
  withLines((lined) =>
    lastMoveRight(lined) ? (
      <Counting given={lined} />
    ) : (
      <Uncovered study={lined.study} reason={lessonTexts.value.scenes.limit.neverRight} />
    ),
  ),
);
