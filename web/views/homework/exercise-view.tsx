// All that a student with an exercise link sees: the instance, the tasks and the way to hand them in.
import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import {
  answerFragment,
  CrossdockError,
  decodeLink,
  encodeLink,
  hasUnitDurations,
  SHEET_LIMITS,
  type Exercise,
} from '#wasm';
import { Graph } from '../../editor/graph';
import { texts } from '../../i18n';
import { CopyButton } from '../../share/copy-button';
import { linkHere, reachableLink } from '../../share/links';
import { ask } from '../../solver/client';
import { useLatest } from '../../solver/use-latest';
import { openLink } from '../../state/address';
import { useLab } from '../../state/lab';
import { recentEntries } from '../../state/recent';
import { hasOwnAnswer } from '../../state/settings';
import { newShown, type Shown } from '../../state/shown';
import { WithAnalysis } from '../with-analysis';
import { Needs } from './needs';
import { TaskCard } from './task-card';

/** Up to this many rows the graph stays in view on a phone too. */
const MOST_PINNED = 8;

/** Students come back by the link that they were sent, which holds none of their answers. */
function earlierWork({ instance, exercise }: Shown): string | undefined {
  const own = encodeLink(instance, { exercise });
  return recentEntries().find(({ title, edited, fragment }) => {
    if (!edited || title !== instance.title) return false;
    try {
      const earlier = decodeLink(fragment);
      return encodeLink(earlier.instance, { exercise: earlier.view.exercise }) === own;
    } catch (error) {
      if (error instanceof CrossdockError) return false;
      throw error;
    }
  })?.fragment;
}

function HandIn({ exercise }: { exercise: Exercise }): JSX.Element {
  const lab = useLab();
  const t = texts.value.student;
  const work = lab.shown.value;
  const { instance, student, answers, ownOrder } = work;
  const id = useId();
  const isAnswered = (task: Exercise['tasks'][number]): boolean => {
    const answer = task === 'shortest' ? ownOrder : answers[task];
    return Array.isArray(answer) ? answer.length === instance.inbound.length : typeof answer === 'number';
  };
  const open = exercise.tasks.flatMap((task, place) => (isAnswered(task) ? [] : [place + 1]));
  const hasName = student.trim() !== '';
  return (
    <section class="card stack hand-in">
      <h3>{t.handIn}</h3>
      <div class="field">
        <label for={id}>{t.name}</label>
        <input
          id={id}
          type="text"
          autocomplete="name"
          maxLength={SHEET_LIMITS.text}
          value={student}
          onInput={(event) => lab.edit({ student: event.currentTarget.value }, { burst: 'student' })}
        />
      </div>
      <p class="hint">
        {open.length > 0 && t.open(open)} {hasName ? t.send : t.needsName}
      </p>
      <CopyButton label={t.copy} text={reachableLink(answerFragment(instance, work))} primary disabled={!hasName} />
    </section>
  );
}

function Tasks({ exercise }: { exercise: Exercise }): JSX.Element {
  const { instance, answers, ownOrder, revealed } = useLab().shown.value;
  const mayCheck = exercise.mode === 'practice' || revealed;
  const checked = useLatest(
    async () =>
      mayCheck
        ? { instance, answers, ownOrder, checking: await ask('check', instance, { answers, ownOrder }) }
        : undefined,
    [instance, answers, ownOrder, mayCheck],
  );
  const isCurrent =
    mayCheck && checked?.instance === instance && checked.answers === answers && checked.ownOrder === ownOrder;
  return (
    <div class="stack homework-tasks">
      {exercise.tasks.map((task, place) => (
        <TaskCard key={task} task={task} place={place} checking={isCurrent ? checked.checking : undefined} />
      ))}
      {!revealed && <HandIn exercise={exercise} />}
    </div>
  );
}

export function ExerciseView({ exercise }: { exercise: Exercise }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const state = lab.shown.value;
  const { instance, student, revealed, work } = state;
  const earlier = useMemo(() => earlierWork(state), [work.id]);
  const rows = Math.max(instance.inbound.length, instance.outbound.length);
  return (
    <div class="homework">
      <div class="stack snug homework-head">
        <h2>
          {instance.title || t.homework.exercise(exercise.number)}
          {revealed && student !== '' && ` · ${student}`}
        </h2>
        <p>
          {t.tryIt.story} {hasUnitDurations(instance) ? t.homework.unitDurations : t.student.durations}{' '}
          {exercise.tasks.some((task) => task === 'greedy' || task === 'pd2') && t.student.ties}
        </p>
        <Needs instance={instance} />
        {earlier !== undefined && !hasOwnAnswer(state) && !revealed && (
          <div class="notice">
            <p>{t.student.earlier}</p>
            <button type="button" onClick={() => openLink(lab, earlier)}>
              {t.student.resume}
            </button>
          </div>
        )}
      </div>
      <div class={rows <= MOST_PINNED ? 'card homework-graph pinned' : 'card homework-graph'}>
        <Graph instance={instance} compact />
      </div>
      <WithAnalysis>{() => <Tasks key={work.id} exercise={exercise} />}</WithAnalysis>
      {(exercise.mode === 'practice' || revealed) && (
        <a class="button" href={linkHere(newShown(instance))} target="_blank" rel="noreferrer">
          {t.student.openSolved}
        </a>
      )}
    </div>
  );
}
