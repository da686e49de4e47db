// Reads an upload in the worker, and says what came of it.
import { arcCount, checkFileSize, createInstance, stepOf, withDoors, type Inspection, type Reading } from '#wasm';
import { noteText, problemText, type Texts } from '../i18n';
import { withRecovery, WorkerClient } from '../solver/client';
import type { Lab } from '../state/lab';
import { notify } from '../state/notices';
import { TOOLS_OF } from '../state/settings';
import { origin, underReview, type Upload } from './upload';
import type { ReaderApi } from './reader-worker';
import { reviewWords } from './words';

/** The dialog answers these even when it has nothing to offer. */
const QUESTIONS = ['missingColumn', 'placeholderColumn', 'unknownEncoding'];

export const reader = new WorkerClient<ReaderApi>('reader');

export const triedText = (t: Texts, { form }: Inspection): string =>
  form ? reviewWords().tried(t.files.forms[form]) : '';

export function describeReading(
  t: Texts,
  { form, encoding, header = [], columns = {}, instance, notes }: Reading,
): string {
  const used = Object.entries(columns).map(
    ([role, number]) =>
      `${reviewWords().roles[role as keyof typeof columns].toLowerCase()} = ${header[number - 1] ?? ''}`,
  );
  const size = t.page.size(instance.inbound.length, instance.outbound.length, arcCount(instance));
  return [
    reviewWords().readAs(t.files.forms[form], [...(encoding ? [encoding] : []), ...used], size),
    ...notes.map((note) => noteText(t, note)),
  ].join(' ');
}

const reviewAction = (
  upload: Upload,
  label: 'correct' | 'setTimes' = 'correct',
): { label: (t: Texts) => string; run: () => void } => ({
  label: (t) => (label === 'correct' ? t.files.correct : reviewWords()[label]),
  run: () => {
    underReview.value = upload;
  },
});

/** A file without a title of its own gets its name as one. */
export async function inspectUpload({ name, content, options }: Upload): Promise<Inspection> {
  checkFileSize(typeof content === 'string' ? content.length : content.size);
  // In WebKit a worker of a page on disk may not read a File, so it gets the bytes.
  const input = typeof content === 'string' ? content : new Uint8Array(await content.arrayBuffer());
  const inspection = await withRecovery(() => reader.call('read', input, options));
  if ('problem' in inspection) return inspection;
  const title = inspection.instance.title || (typeof content === 'string' ? '' : name.replace(/\.\w+$/, ''));
  const instance = createInstance({ ...inspection.instance, title });
  // Taking in a large instance and drawing it make two short tasks, not one long one.
  await new Promise((resolve) => setTimeout(resolve));
  return { ...inspection, instance };
}

export function adopt(lab: Lab, upload: Upload, reading: Reading): void {
  const { instance, work, view } = lab.shown.peek();
  const before = origin.peek();
  // Doors that were set since the file was first read are not in it.
  const isReadAgain = before?.work === work.id && before.upload.content === upload.content;
  const opened = isReadAgain && instance.doors ? withDoors(reading.instance, instance.doors) : reading.instance;
  lab.openInstance(opened, null, view in TOOLS_OF ? { view: 'solve' } : {});
  origin.value = { upload, work: lab.shown.peek().work.id };
  // Outside tables, as in typed text, durations of 1 are the paper's own and are meant.
  const isUntimed = reading.lacksDurations === true && reading.preview !== undefined && !upload.options.times;
  const hints = (): (string | false)[] => [
    reading.notes.some(stepOf) && reviewWords().canSwitchOff,
    isUntimed && reviewWords().allOne,
  ];
  notify({
    topic: 'file',
    tone: 'info',
    text: (t) => [`${upload.name}:`, describeReading(t, reading), ...hints()].filter(Boolean).join(' '),
    actions: [reviewAction(upload), ...(isUntimed ? [reviewAction(upload, 'setTimes')] : [])],
  });
}

export function conclude(lab: Lab, inspection: Inspection, upload: Upload): void {
  if (!('problem' in inspection)) adopt(lab, upload, inspection);
  else if (inspection.problem.offers ?? QUESTIONS.includes(inspection.problem.code)) underReview.value = upload;
  else
    notify({
      topic: 'file',
      tone: 'error',
      text: (t) =>
        `${upload.name}: ${problemText(t, inspection.problem)} ${t.files.unchanged} ${triedText(t, inspection)}`,
      actions: [reviewAction(upload)],
    });
}
