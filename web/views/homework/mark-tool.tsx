// Takes any text with answer links in it, and shows a mark for each.
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { checkFileSize, decodeAnyText, writeMarksCsv, type Mark, type Run } from '#wasm';
import { csvDelimiter, download } from '../../files/download';
import { takeOverInput } from '../../files/open';
import { texts } from '../../i18n';
import { sliceSeconds } from '../../solver/spawn';
import { errorText, notify } from '../../state/notices';
import { ToolLayout } from '../experiment/tool-layout';
import { useJob, type JobContext } from '../../solver/use-job';
import { answersText, sheetLinkText } from './marking-input';
import { MarksTable } from './marks-table';

async function markAll(
  inputs: string[],
  { workers: [worker], report, isStopped }: JobContext<Mark[]>,
): Promise<Run | undefined> {
  await worker.call('startMarking', inputs);
  let marks: Mark[] = [];
  for (let isDone = false; !isDone;) {
    if (isStopped()) return { stoppedAt: marks.length };
    const slice = await worker.call('advanceMarking', sliceSeconds());
    isDone = slice.isDone;
    report((marks = [...marks, ...slice.marks]), isDone ? 1 : 0.5);
  }
  return undefined;
}

function append(text: string): void {
  answersText.value = [answersText.peek().trimEnd(), text].filter(Boolean).join('\n');
}

async function appendFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      checkFileSize(file.size);
      append(decodeAnyText(new Uint8Array(await file.arrayBuffer())));
    } catch (error) {
      notify({ topic: 'file', tone: 'error', text: (t) => `${file.name}: ${errorText(t, error)}` });
    }
  }
}

export function MarkTool(): JSX.Element {
  const t = texts.value;
  const id = useId();
  const chooser = useRef<HTMLInputElement>(null);
  const [answers, sheetLink] = [answersText.value, sheetLinkText.value];
  useLayoutEffect(() => takeOverInput({ text: append, files: (files) => void appendFiles(files) }), []);
  // The sheet comes last, so that the rows' numbers are those of the answers.
  const inputs = [answers, sheetLink];
  const { result = [], isRunning, status } = useJob<Mark[]>('mark', (context) => markAll(inputs, context), inputs);
  const marks = result.filter(({ input }) => input === 0);
  const hasSheet = result.some(({ kind }) => kind === 'sheet');
  const isSheetFaulty =
    !isRunning && sheetLink.trim() !== '' && !result.some(({ input, kind }) => input === 1 && kind === 'sheet');

  const fields = (
    <>
      <div class="field whole-row marking-input">
        <label for={`${id}-answers`}>{t.marks.answers}</label>
        <textarea
          id={`${id}-answers`}
          rows={7}
          wrap="off"
          spellcheck={false}
          value={answers}
          onInput={(event) => (answersText.value = event.currentTarget.value)}
        />
        <button type="button" onClick={() => chooser.current?.click()}>
          {t.marks.files}
        </button>
        <input
          type="file"
          multiple
          hidden
          ref={chooser}
          onChange={({ currentTarget }) =>
            void appendFiles([...(currentTarget.files ?? [])]).then(() => (currentTarget.value = ''))
          }
        />
      </div>
      <div class="field whole-row">
        <label for={`${id}-sheet`}>{t.marks.sheetLink}</label>
        <input
          id={`${id}-sheet`}
          type="text"
          autocomplete="off"
          aria-invalid={isSheetFaulty}
          value={sheetLink}
          onInput={(event) => (sheetLinkText.value = event.currentTarget.value)}
        />
        <p class={isSheetFaulty ? 'feedback wrong' : 'hint'} role="status">
          {isSheetFaulty ? t.marks.notSheet : t.marks.sheetHint}
        </p>
      </div>
    </>
  );
  const count = (holds: (mark: Mark) => boolean): number => marks.filter(holds).length;
  return (
    <ToolLayout fields={fields}>
      <div class="row spread job-line">
        <p role="status">
          {marks.length > 0
            ? `${t.marks.summary(
                count(({ kind }) => kind === 'answer'),
                count(
                  ({ kind, altered, repeats, replaces }) =>
                    kind === 'damaged' || altered === true || (repeats ?? replaces) !== null,
                ),
              )} ${hasSheet ? '' : t.marks.unchecked}`
            : !isRunning && (answers.trim() === '' ? t.marks.empty : t.marks.noLinks)}
        </p>
        {status}
        {marks.length > 0 && !isRunning && (
          <button
            type="button"
            class="chrome"
            onClick={() => download('marks', 'csv', writeMarksCsv(marks, csvDelimiter(), t))}
          >
            {t.marks.csv}
          </button>
        )}
      </div>
      {marks.length > 0 && <MarksTable marks={marks} />}
    </ToolLayout>
  );
}
