// Opening a file or pasted text. The current instance stays until another has been read whole.
import { signal } from '@preact/signals';
import { looksLikeLink } from '#wasm';
import { texts } from '../i18n';
import { latestOnly } from '../solver/latest';
import { openLink } from '../state/address';
import type { Lab } from '../state/lab';
import { errorText, notify } from '../state/notices';
import { isTextField } from '../ui/keys';
import type { Upload } from './upload';

export const isDraggingFile = signal(false);

const read = latestOnly(
  async ({ upload }: { lab: Lab; upload: Upload }) => {
    const { inspectUpload, conclude } = await import('./reading');
    return { conclude, inspection: await inspectUpload(upload) };
  },
  ({ conclude, inspection }, { lab, upload }) => conclude(lab, inspection, upload),
  (error, { upload: { name } }) =>
    notify({ topic: 'file', tone: 'error', text: (t) => `${name}: ${errorText(t, error)} ${t.files.unchanged}` }),
);

export function openFile(lab: Lab, file: File): void {
  read({ lab, upload: { name: file.name, content: file, options: {} } });
}

export function openPasted(lab: Lab, text: string): void {
  // An exercise's line, as Homework copies it, has its title and a tab before the link.
  const link = text.trim().replace(/^[^\t\n]*\t(?=\S*#v\d+-\S*$)/, '');
  if (looksLikeLink(link)) openLink(lab, link);
  else read({ lab, upload: { name: texts.peek().files.pasted, content: text, options: {} } });
}

interface Receiver {
  text: (text: string) => void;
  files: (files: File[]) => void;
}

const openerFor = (lab: Lab): Receiver => ({
  text: (text) => openPasted(lab, text),
  files([file, another]) {
    if (another) notify({ topic: 'file', tone: 'error', text: (t) => t.files.oneFile });
    else if (file) openFile(lab, file);
  },
});
let takenOverBy: Receiver | undefined;

/** Until the function that it returns is called, what is dropped or pasted goes to `other` and opens no instance. */
export function takeOverInput(other: Receiver): () => void {
  takenOverBy = other;
  return () => (takenOverBy = undefined);
}

function openTransfer(lab: Lab, transfer: DataTransfer): void {
  if (lab.shown.peek().embed) return;
  const receiver = takenOverBy ?? openerFor(lab);
  const files = [...transfer.files];
  const text = transfer.getData('text');
  // Spreadsheets put a picture of the cells on the clipboard beside their text.
  if (text.trim() !== '' && (files[0]?.type.startsWith('image/') ?? true)) receiver.text(text);
  else receiver.files(files);
}

export function connectDropAndPaste(lab: Lab): void {
  const holdsFile = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') === true;
  addEventListener('dragover', (event) => {
    if (!holdsFile(event)) return;
    event.preventDefault();
    isDraggingFile.value = !lab.shown.peek().embed;
  });
  addEventListener('dragleave', ({ relatedTarget }) => {
    if (relatedTarget === null) isDraggingFile.value = false;
  });
  addEventListener('drop', (event) => {
    isDraggingFile.value = false;
    if (!holdsFile(event) || !event.dataTransfer) return;
    event.preventDefault();
    openTransfer(lab, event.dataTransfer);
  });
  addEventListener('paste', ({ target, clipboardData }) => {
    if (clipboardData && !isTextField(target) && !document.querySelector('dialog[open]'))
      openTransfer(lab, clipboardData);
  });
}
