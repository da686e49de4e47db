// Try it on a ladder of puzzles. They have their own instances, and leave the reader's alone.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ChartCard } from '../../charts/chart-card';
import { DockPlayer } from '../../dock/dock-player';
import { usePlayback } from '../../dock/playback';
import { Graph } from '../../editor/graph';
import { texts } from '../../i18n';
import { useExample, type Study } from '../../solver/use-example';
import { isPhone } from '../../state/display';
import { useLab } from '../../state/lab';
import { PUZZLES, type PuzzleId } from '../../state/settings';
import { PointerScope } from '../../ui/pointer-scope';
import { progress, record, usePuzzleOrder } from './puzzle-progress';
import { puzzleInstance } from './puzzles';
import { TaskHead } from './task-head';
import { TruckList } from './truck-list';
import { useAttempt } from './use-attempt';

const isSolved = (id: PuzzleId): boolean => progress.value[id]?.solved === true;

function Ladder({ current }: { current: PuzzleId }): JSX.Element {
  const lab = useLab();
  const t = texts.value.puzzles;
  return (
    <div class="stack instance-intro">
      <div class="row spread instance-head">
        <h2>{t.count(PUZZLES.filter(isSolved).length, PUZZLES.length)}</h2>
      </div>
      <div class="ladder" role="group" aria-label={t.ladder}>
        {PUZZLES.map((id, place) => (
          <button
            key={id}
            type="button"
            title={t.each[id].title}
            aria-label={t.rung(place + 1, t.each[id].title, isSolved(id))}
            aria-current={id === current ? 'step' : undefined}
            class={isSolved(id) ? 'solved' : undefined}
            onClick={() => lab.change({ puzzle: id })}
          >
            {place + 1}
            {isSolved(id) && '✓'}
          </button>
        ))}
      </div>
    </div>
  );
}

function Puzzle({ id, study: { instance, best } }: { id: PuzzleId; study: Study }): JSX.Element {
  const t = texts.value;
  const { title, hint, lesson } = t.puzzles.each[id];
  const lab = useLab();
  const [sequence, isOwn] = usePuzzleOrder(id, instance);
  const { reordering, run, longest } = useAttempt(instance, sequence, (puzzleOrder) =>
    lab.edit({ puzzleOrder }, { burst: 'order' }),
  );
  const playback = usePlayback(run);
  const [showsHint, setShowsHint] = useState(false);
  const isOptimal = run?.schedule.makespan === best.makespan;
  useEffect(() => {
    if (isOptimal && isOwn && run.schedule.inboundSequence.join() === sequence?.join()) record(id, { solved: true });
  }, [run, isOwn]);
  const place = PUZZLES.indexOf(id);
  const next = PUZZLES[place + 1];

  return (
    <div class="stack workbench">
      <div class="card stack task-card">
        <TaskHead
          title={`${place + 1}. ${title}`}
          story={`${place === 0 || !isPhone.value ? t.tryIt.story : ''} ${t.puzzles.goal(best.makespan)}`}
        />
        <TruckList instance={instance} reordering={reordering} />
      </div>
      {run && (
        <ChartCard
          chart={{ ...run, algorithm: 'own', name: t.tryIt.yours, horizon: longest, playback, reordering }}
          standing={
            isOptimal
              ? { text: t.puzzles.solved, tone: 'good' }
              : { text: t.puzzles.goal(best.makespan), tone: 'plain' }
          }
        />
      )}
      <div class="row end controls try-actions">
        <p class={isOptimal || showsHint ? 'claim moral' : 'moral'} role="status">
          {isOptimal ? lesson : showsHint && hint}
        </p>
        <button type="button" onClick={() => lab.edit({ puzzleOrder: null })}>
          {t.tryIt.reset}
        </button>
        {!isOptimal && (
          <button type="button" aria-expanded={showsHint} onClick={() => setShowsHint(!showsHint)}>
            {t.student.hint}
          </button>
        )}
        {isOptimal && next && (
          <button type="button" class="primary" onClick={() => lab.change({ puzzle: next })}>
            {t.puzzles.next}
          </button>
        )}
      </div>
      {run && <DockPlayer runs={[{ ...run, id: 'own', name: t.tryIt.yours }]} playback={playback} />}
    </div>
  );
}

function Posed({ id }: { id: PuzzleId }): JSX.Element | null {
  const study = useExample(() => puzzleInstance(id));
  if (!study) return null;
  return (
    <PointerScope instance={study.instance}>
      <div class="split puzzles">
        <section class="card stack instance-panel" aria-label={texts.value.tryIt.modes.puzzles}>
          <Ladder current={id} />
          <div class="stack instance-body">
            <Graph instance={study.instance} compact={isPhone.value} />
          </div>
        </section>
        <Puzzle id={id} study={study} />
      </div>
    </PointerScope>
  );
}

export function PuzzleView(): JSX.Element {
  const lab = useLab();
  const [firstOpen] = useState(() => PUZZLES.find((id) => !isSolved(id)) ?? PUZZLES[0]);
  const id = lab.shown.value.puzzle ?? firstOpen;
  return <Posed key={id} id={id} />;
}
