// An exercise as it is handed out, and as the key has it. Both are drawn at a fixed width, so that they print as they look.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  at,
  exerciseFragment,
  FONT_FAMILY,
  hasUnitDurations,
  layoutGantt,
  type AnswerKey,
  type Instance,
  type SetExercise,
} from '#wasm';
import { Shapes } from '../../charts/shapes';
import { Graph } from '../../editor/graph';
import { texts } from '../../i18n';
import { isWebAddress, reachableLink } from '../../share/links';
import { QrCode } from '../../share/qr-code';
import { PointerScope } from '../../ui/pointer-scope';
import { Needs } from './needs';

export interface KeyedExercise extends SetExercise {
  key: AnswerKey;
}

const CHARTED = ['greedy', 'pd2', 'shortest'] as const;
const MOST_CELLS = 40;
const CHART_WIDTH = 430;

/** As long as both crews' work together, which any schedule fits, so it tells nothing. */
function TimeGrid({ instance }: { instance: Instance }): JSX.Element {
  const { unload, assemble } = texts.value.results.chart;
  const total = [...instance.inbound, ...instance.outbound].reduce((sum, { duration }) => sum + duration, 0);
  const step = Math.ceil(total / MOST_CELLS);
  const ends = Array.from({ length: Math.ceil(total / step) }, (_, cell) => (cell + 1) * step);
  const labelEvery = Math.ceil((ends.length * String(total).length) / 60);
  return (
    <div class="time-grid" style={{ '--cells': ends.length }} aria-hidden="true">
      {[unload, assemble].flatMap((machine) => [
        <b key={machine}>{machine}</b>,
        ...ends.map((end) => <i key={machine + String(end)} />),
      ])}
      {[0, ...ends].map((time, cell) => (
        <span key={time}>{cell % labelEvery === 0 && time}</span>
      ))}
    </div>
  );
}

export function Handout({ item }: { item: KeyedExercise }): JSX.Element {
  const t = texts.value;
  const { instance, exercise } = item;
  const link = reachableLink(exerciseFragment(item));
  return (
    <div class="stack snug exercise handout">
      <div class="handout-head">
        <h3>{instance.title}</h3>
        <p class="on-paper blank-line">{t.sheet.nameLine}</p>
      </div>
      <p class="on-paper">
        {t.tryIt.story} {hasUnitDurations(instance) ? t.homework.unitDurations : t.student.durations} {t.homework.ties}
      </p>
      <div class="task">
        <PointerScope instance={instance}>
          <Graph instance={instance} compact />
        </PointerScope>
        <div class="on-paper">
          <Needs instance={instance} />
        </div>
        <QrCode link={link} />
      </div>
      <ol class="on-paper paper-tasks">
        {exercise.tasks.map((task) => (
          <li key={task}>
            <p class="blank-line">{t.student.tasks[task]}</p>
            {(task === 'q' || task === 'bound') && <p class="hint">{t.student.terms[task]}</p>}
          </li>
        ))}
      </ol>
      <div class="on-paper">
        <TimeGrid instance={instance} />
      </div>
      <a class={isWebAddress(link) ? undefined : 'local-link'} href={link} target="_blank" rel="noreferrer">
        {link}
      </a>
    </div>
  );
}

export function WorkedKey({ item: { instance, key } }: { item: KeyedExercise }): JSX.Element {
  const t = texts.value;
  const names = { ...t.homework.names, shortest: key.optimum === null ? t.results.bestSoFar : t.results.optimum };
  const pictures = useMemo(() => {
    const horizon = Math.max(...CHARTED.map((task) => key[task].makespan));
    const viewport = { width: CHART_WIDTH, horizon, fontSize: 12, words: t.results.chart };
    return CHARTED.map((task) => ({
      task,
      ...layoutGantt({ algorithm: task, instance, schedule: key[task] }, viewport),
    }));
  }, [t, instance, key]);
  return (
    <div class="stack snug exercise worked-key">
      <h3>{instance.title}</h3>
      <p>{t.sheet.numbers(key.q, key.bound, key.upperBound)}</p>
      {pictures.map(({ task, width, height, shapes }) => (
        <figure key={task}>
          <figcaption>
            <b>
              {names[task]} {key[task].makespan}:
            </b>{' '}
            {key[task].inboundSequence.map((truck) => at(instance.inbound, truck).name).join(', ')}
          </figcaption>
          <svg viewBox={`0 0 ${width} ${height}`} font-family={FONT_FAMILY} aria-hidden="true">
            <Shapes shapes={shapes} />
          </svg>
        </figure>
      ))}
    </div>
  );
}
