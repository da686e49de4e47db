// Makes a sheet of exercises, to hand out as links, on paper or through Moodle.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  at,
  exerciseFragment,
  fitsSheet,
  setExercises,
  writeGift,
  type AnswerKey,
  type ExerciseProgress,
  type ExerciseSettings,
  type Instance,
  type Run,
} from '#wasm';
import { download, printPage } from '../../files/download';
import { texts } from '../../i18n';
import { CopyButton } from '../../share/copy-button';
import { HostedField } from '../../share/hosted-field';
import { isWebAddress, pageAddress, reachableLink, shareLink } from '../../share/links';
import { ask } from '../../solver/client';
import { useLatest } from '../../solver/use-latest';
import { useLab } from '../../state/lab';
import { NEW_SHEET, SHEET_PARTS } from '../../state/settings';
import { newShown } from '../../state/shown';
import { Segmented } from '../../ui/fields';
import { ToolLayout } from '../experiment/tool-layout';
import { useJob, type JobContext } from '../../solver/use-job';
import { sheetLinkText } from './marking-input';
import { SheetFields } from './sheet-fields';
import { Handout, WorkedKey, type KeyedExercise } from './sheet-parts';

interface Solved {
  instance: Instance;
  key: AnswerKey;
}

interface Found {
  state: ExerciseProgress['state'];
  solved: Solved[];
}

const TRIES_A_SLICE = 4000;

async function make(
  settings: ExerciseSettings,
  { workers: [worker], report, isStopped }: JobContext<Found>,
): Promise<Run | undefined> {
  await worker.call('startExercises', settings);
  let found: Found = { state: 'searching', solved: [] };
  for (let slices = 0; found.state === 'searching'; slices++) {
    if (isStopped(slices)) return { stoppedAt: slices };
    const { state, instances } = await worker.call('advanceExercises', TRIES_A_SLICE);
    const fresh = instances
      .slice(found.solved.length)
      .map(async (instance) => ({ instance, key: await worker.call('answerKey', instance) }));
    found = { state, solved: [...found.solved, ...(await Promise.all(fresh))] };
    report(found, instances.length / settings.count);
  }
  return undefined;
}

export function SheetTool(): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { instance, sheetPart: part } = lab.shown.value;
  const sheet = lab.shown.value.exercises ?? NEW_SHEET;
  const { kind, count, trucks, orders, seed, withOwn } = sheet;
  const settings = { kind, count, trucks, orders, seed };
  const { result, isRunning, status } = useJob<Found>('exercises', (context) => make(settings, context), settings);
  const own = useLatest(
    async () => (withOwn && fitsSheet(instance) ? [{ instance, key: await ask('answerKey', instance) }] : []),
    [instance, withOwn],
  );
  // Its number is the last, which is known only when the search has ended.
  const hasEnded = result !== undefined && result.state !== 'searching';
  const exercises = useMemo((): KeyedExercise[] => {
    const solved = [...(result?.solved ?? []), ...((hasEnded && own) || [])];
    const instances = solved.map((each) => each.instance);
    return setExercises(sheet, instances, t.homework.exercise).map((set, index) => ({
      ...set,
      key: at(solved, index).key,
    }));
  }, [result, own, sheet, t]);
  const Part = part === 'sheet' ? Handout : WorkedKey;
  const isReady = !isRunning && exercises.length > 0;

  const mark = (): void => {
    // Unless it is one of the exercises, the lecturer's own instance would only make the link long.
    const carried = withOwn && fitsSheet(instance) ? instance : at(exercises, 0).instance;
    sheetLinkText.value = shareLink(newShown(carried, { view: 'homework', tool: 'exercises', exercises: sheet })) ?? '';
    lab.change({ tool: 'mark' });
  };
  return (
    <ToolLayout fields={<SheetFields sheet={sheet} />} below={<HostedField />}>
      <div class="row spread job-line chrome">
        <Segmented
          label={t.experiment.partLabel}
          value={part}
          choices={SHEET_PARTS}
          names={t.experiment.parts}
          onChange={(sheetPart) => lab.change({ sheetPart })}
        />
        {status}
      </div>
      <div class="row chrome sheet-actions">
        <CopyButton
          label={t.sheet.copyLinks}
          text={exercises.map((each) => `${each.instance.title}\t${reachableLink(exerciseFragment(each))}\n`).join('')}
          primary
          disabled={!isReady}
        />
        <button type="button" disabled={!isReady} onClick={printPage}>
          {t.files.print}
        </button>
        <button
          type="button"
          disabled={!isReady}
          onClick={() => download('exercises-gift', 'txt', writeGift({ ...sheet, exercises }, t.homework))}
        >
          {t.sheet.gift}
        </button>
        <button type="button" disabled={!isReady} onClick={mark}>
          {t.sheet.mark}
        </button>
      </div>
      {!isWebAddress(pageAddress()) && <p class="notice chrome">{t.sheet.localLinks}</p>}
      {(result?.state === 'noMoreExist' || result?.state === 'gaveUp') && (
        <p class="notice chrome" role="status">
          {t.experiment[result.state === 'gaveUp' ? 'gaveUp' : 'noneExist'](result.solved.length)}
        </p>
      )}
      {exercises.length > 0 && (
        <p class={part === 'sheet' ? 'hint chrome' : undefined}>{part === 'sheet' ? t.sheet.about : t.sheet.keyText}</p>
      )}
      <div class={`tiles exercises ${part}`}>
        {exercises.map((item, index) => (
          <Part key={index} item={item} />
        ))}
      </div>
    </ToolLayout>
  );
}
