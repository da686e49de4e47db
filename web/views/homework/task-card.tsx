// One task of an exercise: its question, its answer, and in practice its check and hint.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { at, type Instance, type StudentWork, type Task } from '#wasm';
import { texts, type Texts } from '../../i18n';
import type { Checking } from '../../solver/worker';
import { useLab } from '../../state/lab';
import { useAttempt } from '../try/use-attempt';
import { NumberAnswer, OwnSchedule, SequencePicker, sequenceText } from './answer-fields';

interface TaskCardProps {
  task: Task;
  place: number;
  /** Of the answers as they stand. There is none in a hand-in. */
  checking: Checking | undefined;
}

function Shortest(): JSX.Element {
  const lab = useLab();
  const { instance, ownOrder } = lab.shown.value;
  const attempt = useAttempt(instance, ownOrder, (changed) => lab.edit({ ownOrder: changed }, { burst: 'order' }));
  return (
    <>
      <OwnSchedule instance={instance} attempt={attempt} />
      {ownOrder === null && (
        <div>
          <button type="button" onClick={() => lab.edit({ ownOrder: [...attempt.reordering.sequence] })}>
            {texts.value.student.keepListed}
          </button>
        </div>
      )}
    </>
  );
}

function Answer({ task }: { task: Task }): JSX.Element {
  const lab = useLab();
  const { instance, answers } = lab.shown.value;
  const label = texts.value.homework.names[task];
  const give = (answer: number | number[] | undefined): void =>
    lab.edit({ answers: { ...answers, [task]: answer } }, { burst: task });
  if (task === 'shortest') return <Shortest />;
  if (task === 'q' || task === 'bound') return <NumberAnswer label={label} value={answers[task]} onChange={give} />;
  return (
    <SequencePicker
      instance={instance}
      label={label}
      sequence={answers[task] ?? []}
      onChange={(sequence) => give(sequence.length > 0 ? sequence : undefined)}
    />
  );
}

function remark(
  t: Texts,
  task: Task,
  { instance, answers }: StudentWork & { instance: Instance },
  { verdicts, departures }: Checking,
): string {
  const verdict = verdicts[task];
  if (verdict !== 'wrong') return t.student.remarks[verdict];
  if (task === 'shortest') return t.tryIt.canImprove;
  if (task === 'q' || task === 'bound') return t.student.remarks.wrong;
  const place = departures[task] ?? 0;
  const truck = answers[task]?.[place];
  return truck === undefined ? t.student.unfinished : t.student.notAllowed(at(instance.inbound, truck).name, place + 1);
}

function rightAnswer(task: Task, instance: Instance, { key }: Checking): string {
  if (task === 'q' || task === 'bound') return String(key[task]);
  return `${sequenceText(instance, key[task].inboundSequence)} (${key[task].makespan})`;
}

export function TaskCard({ task, place, checking }: TaskCardProps): JSX.Element {
  const t = texts.value;
  const work = useLab().shown.value;
  const { instance, exercise, revealed } = work;
  const given = JSON.stringify((task === 'shortest' ? work.ownOrder : work.answers[task]) ?? null);
  const [askedAbout, setAskedAbout] = useState<string>();
  const [showsHint, setShowsHint] = useState(false);
  const shown = revealed || askedAbout === given ? checking : undefined;
  const isRight = shown?.verdicts[task] === 'right';
  return (
    <section class="card stack homework-task" data-task={task} aria-labelledby={`task-${task}`}>
      <h3 id={`task-${task}`}>
        <span class="scene-number">{place + 1}</span> {t.student.tasks[task]}
      </h3>
      {t.student.terms[task] !== '' && <p class="hint">{t.student.terms[task]}</p>}
      <Answer task={task} />
      {(exercise?.mode === 'practice' || revealed) && (
        <div class="row">
          {!revealed && (
            <>
              <button type="button" onClick={() => setAskedAbout(given)}>
                {t.student.check}
              </button>
              <button type="button" class="quiet" aria-expanded={showsHint} onClick={() => setShowsHint(!showsHint)}>
                {t.student.hint}
              </button>
            </>
          )}
          <p class={isRight ? 'feedback right' : 'feedback wrong'} role="status">
            {shown && remark(t, task, work, shown)}
          </p>
          {revealed && shown && !isRight && <p>{t.student.oneRight(rightAnswer(task, instance, shown))}</p>}
        </div>
      )}
      {showsHint && <p class="claim">{task === 'shortest' ? t.student.shortestHint : t.homework.rules[task]}</p>}
    </section>
  );
}
