// Opening a file or pasted text. The current instance stays until another has been read whole.
import { signal } from '@preact/signals';
import {
  arcCount,
  checkFileSize,
  createInstance,
  looksLikeLink,
  stepOf,
  withDoors,
  type Form,
  type Inspection,
  type Reading,
  type ReadOptions,
} from '#wasm';
import { noteText, problemText, texts, type Texts } from '../i18n';
import { withRecovery, WorkerClient } from '../solver/client';
import { latestOnly } from '../solver/latest';
import { openLink } from '../state/address';
import { errorText, notify } from '../state/notices';
import { openInstance, session } from '../state/store';
import { isTextField } from '../ui/keys';
import type { ReaderApi } from './reader-worker';

export interface Upload {
  name: string;
  content: Blob | string;
  options: ReadOptions;
}

const reader = new WorkerClient<ReaderApi>('reader');

/** The upload whose reading the user is being asked about. */
export const underReview = signal<Upload | null>(null);
/** The upload that a piece of work came from, which can be read again with other options. */
export const origin = signal<{ upload: Upload; work: string } | null>(null);
export const isDraggingFile = signal(false);

export function describeReading(
  t: Texts,
  { form, encoding, header = [], columns = {}, instance, notes }: Reading,
): string {
  const used = Object.entries(columns).map(
    ([role, number]) => `${t.files.roles[role as keyof typeof columns].toLowerCase()} = ${header[number - 1] ?? ''}`,
  );
  const size = t.page.size(instance.inbound.length, instance.outbound.length, arcCount(instance));
  return [
    t.files.readAs(t.files.forms[form], [...(encoding ? [encoding] : []), ...used], size),
    ...notes.map((note) => noteText(t, note)),
  ].join(' ');
}

const reviewAction = (
  upload: Upload,
  label: 'correct' | 'setTimes' = 'correct',
): { label: (t: Texts) => string; run: () => void } => ({
  label: (t) => t.files[label],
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

export function adopt(upload: Upload, reading: Reading): void {
  const { instance, work, view } = session.peek();
  const before = origin.peek();
  // Doors that were set since the file was first read are not in it.
  const isReadAgain = before?.work === work.id && before.upload.content === upload.content;
  const opened = isReadAgain && instance.doors ? withDoors(reading.instance, instance.doors) : reading.instance;
  openInstance(opened, null, view === 'experiment' ? { view: 'solve' } : {});
  origin.value = { upload, work: session.peek().work.id };
  // Outside tables, as in typed text, durations of 1 are the paper's own and are meant.
  const isUntimed = reading.lacksDurations === true && reading.preview !== undefined && !upload.options.times;
  const hints = (t: Texts): (string | false)[] => [
    reading.notes.some(stepOf) && t.files.canSwitchOff,
    isUntimed && t.files.allOne,
  ];
  notify({
    topic: 'file',
    tone: 'info',
    text: (t) => [`${upload.name}:`, describeReading(t, reading), ...hints(t)].filter(Boolean).join(' '),
    actions: [reviewAction(upload), ...(isUntimed ? [reviewAction(upload, 'setTimes')] : [])],
  });
}

function refuse(name: string, cause: (t: Texts) => string, upload?: Upload, form?: Form): void {
  notify({
    topic: 'file',
    tone: 'error',
    text: (t) => `${name}: ${cause(t)} ${t.files.unchanged}${form ? ` ${t.files.tried(t.files.forms[form])}` : ''}`,
    actions: upload && [reviewAction(upload)],
  });
}

function conclude(inspection: Inspection, upload: Upload): void {
  if (!('problem' in inspection)) adopt(upload, inspection);
  else if (
    inspection.problem.offers ??
    ['missingColumn', 'placeholderColumn', 'unknownEncoding'].includes(inspection.problem.code)
  )
    underReview.value = upload;
  else refuse(upload.name, (t) => problemText(t, inspection.problem), upload, inspection.form);
}

const read = latestOnly(inspectUpload, conclude, (error, { name }) => refuse(name, (t) => errorText(t, error)));

export function openFile(file: File): void {
  read({ name: file.name, content: file, options: {} });
}

export function openPasted(text: string): void {
  if (looksLikeLink(text)) openLink(text);
  else read({ name: texts.peek().files.pasted, content: text, options: {} });
}

interface Receiver {
  text: (text: string) => void;
  files: (files: File[]) => void;
}

const opener: Receiver = {
  text: openPasted,
  files([file, another]) {
    if (another) notify({ topic: 'file', tone: 'error', text: (t) => t.files.oneFile });
    else if (file) openFile(file);
  },
};
let receiver = opener;

/** Until the function that it returns is called, what is dropped or pasted goes to `other` and opens no instance. */
export function takeOverInput(other: Receiver): () => void {
  receiver = other;
  return () => (receiver = opener);
}

function openTransfer(transfer: DataTransfer): void {
  const files = [...transfer.files];
  const text = transfer.getData('text');
  // Spreadsheets put a picture of the cells on the clipboard beside their text.
  if (text.trim() !== '' && (files[0]?.type.startsWith('image/') ?? true)) receiver.text(text);
  else receiver.files(files);
}

export function connectDropAndPaste(): void {
  const holdsFile = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') === true;
  addEventListener('dragover', (event) => {
    if (!holdsFile(event)) return;
    event.preventDefault();
    isDraggingFile.value = true;
  });
  addEventListener('dragleave', ({ relatedTarget }) => {
    if (relatedTarget === null) isDraggingFile.value = false;
  });
  addEventListener('drop', (event) => {
    isDraggingFile.value = false;
    if (!holdsFile(event) || !event.dataTransfer) return;
    event.preventDefault();
    openTransfer(event.dataTransfer);
  });
  addEventListener('paste', ({ target, clipboardData }) => {
    if (clipboardData && !isTextField(target) && !document.querySelector('dialog[open]')) openTransfer(clipboardData);
  });
}
