import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { at, EXERCISE_KINDS, writeTyped, type ExerciseProgress, type ExerciseSettings, type Instance } from '#wasm';
import { texts } from '../../i18n';
import { HostedField } from '../../share/hosted-field';
import { isWebAddress, shareLink } from '../../share/links';
import { QrCode } from '../../share/qr-code';
import type { Answers } from '../../solver/worker';
import { DEFAULTS, MOST, newWork } from '../../state/session';
import { change, session } from '../../state/store';
import { Choice, NumberField, SeedField, Segmented } from '../../ui/fields';
import { SizeFields, ToolLayout } from './tool-layout';
import { useJob, type JobContext } from './use-job';

interface Exercise {
  instance: Instance;
  answers: Answers;
}

interface Sheet {
  state: ExerciseProgress['state'];
  exercises: Exercise[];
}

const TRIES_A_SLICE = 4000;
const PARTS = ['sheet', 'key'] as const;

async function make(
  settings: ExerciseSettings,
  { workers: [worker], report, isStopped }: JobContext<Sheet>,
): Promise<void> {
  await worker.call('startExercises', settings);
  let sheet: Sheet = { state: 'searching', exercises: [] };
  while (sheet.state === 'searching' && !isStopped()) {
    const { state, instances } = await worker.call('advanceExercises', TRIES_A_SLICE);
    const fresh = instances
      .slice(sheet.exercises.length)
      .map(async (instance) => ({ instance, answers: await worker.call('answers', instance) }));
    sheet = { state, exercises: [...sheet.exercises, ...(await Promise.all(fresh))] };
    report(sheet, instances.length / settings.count);
  }
}

function Task({ instance }: Exercise): JSX.Element {
  const link = shareLink({ ...DEFAULTS, view: 'try', instance, work: newWork() }) ?? '';

  return (
    <>
      <div class="task">
        <pre>{writeTyped(instance)}</pre>
        <QrCode link={link} />
      </div>
      <a class={isWebAddress(link) ? undefined : 'local-link'} href={link} target="_blank" rel="noreferrer">
        {link}
      </a>
    </>
  );
}

function Key({ instance, answers: { greedy, pd2, bounds, best } }: Exercise): JSX.Element {
  const t = texts.value;
  const order = (makespan: number, sequence: number[]): string =>
    `${makespan}: ${sequence.map((truck) => at(instance.inbound, truck).name).join(' ')}`;
  const rows = [
    [t.algorithms.greedy.name, order(greedy.schedule.makespan, greedy.schedule.inboundSequence)],
    [t.algorithms.pd2.name, order(pd2.schedule.makespan, pd2.schedule.inboundSequence)],
    [t.results.optimum, order(best.makespan, best.inboundSequence)],
    [t.experiment.lowerBound, String(bounds.lowerBound)],
    [t.experiment.upperBound, `${greedy.upperBound ?? '–'} (q = ${greedy.q ?? '–'})`],
  ];
  return (
    <dl>
      {rows.flatMap(([term, value]) => [<dt key={term}>{term}</dt>, <dd key={`${term ?? ''} value`}>{value}</dd>])}
    </dl>
  );
}

const adjust = (patch: Partial<ExerciseSettings>): void =>
  change({ exercises: { ...session.peek().exercises, ...patch } });

export function Exercises(): JSX.Element {
  const t = texts.value;
  const settings = session.value.exercises;
  const { result, status } = useJob<Sheet>('exercises', (context) => make(settings, context), settings);
  const [part, setPart] = useState<(typeof PARTS)[number]>('sheet');
  const exercises = result?.exercises ?? [];
  const Part = part === 'sheet' ? Task : Key;
  const fields = (
    <>
      <div class="whole-row">
        <Choice
          label={t.experiment.kind}
          value={settings.kind}
          choices={EXERCISE_KINDS}
          names={t.experiment.kinds}
          onChange={(kind) => adjust({ kind })}
        />
      </div>
      <NumberField
        label={t.experiment.count}
        value={settings.count}
        least={1}
        most={MOST.exercises}
        onChange={(count) => adjust({ count })}
      />
      <SizeFields size={settings} most={MOST.exerciseSide} onChange={adjust} />
      <SeedField value={settings.seed} onChange={(seed) => adjust({ seed })} />
    </>
  );
  return (
    <ToolLayout fields={fields} below={<HostedField />}>
      <div class="row spread job-line chrome">
        <Segmented
          label={t.experiment.partLabel}
          value={part}
          choices={PARTS}
          names={t.experiment.parts}
          onChange={setPart}
        />
        {status}
        <button type="button" onClick={() => print()}>
          {t.files.print}
        </button>
      </div>
      {result?.state === 'noMoreExist' && (
        <p class="notice" role="status">
          {t.experiment.noneExist(exercises.length)}
        </p>
      )}
      {result?.state === 'gaveUp' && (
        <p class="notice" role="status">
          {t.experiment.gaveUp(exercises.length)}
        </p>
      )}
      {exercises.length > 0 && <p>{part === 'sheet' ? t.experiment.task : t.experiment.keyText}</p>}
      <div class="exercises">
        {exercises.map((exercise, index) => (
          <div key={index} class="exercise">
            <h3>
              {t.experiment.exercise(index + 1)}{' '}
              <span class="hint">{t.page.size(settings.trucks, settings.orders)}</span>
            </h3>
            <Part {...exercise} />
          </div>
        ))}
      </div>
    </ToolLayout>
  );
}
