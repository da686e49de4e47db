import { signal } from '@preact/signals';
import {
  fromBase64Url,
  writeInstance,
  writeSvg,
  type CsvDelimiter,
  type Figure,
  type Instance,
  type WrittenForm,
} from '#wasm';
import { language } from '../i18n';
import { dismiss, notify } from '../state/notices';

const TYPES = {
  svg: 'image/svg+xml',
  png: 'image/png',
  tex: 'text/x-tex',
  csv: 'text/csv',
  json: 'application/json',
  txt: 'text/plain',
  html: 'text/html',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pptx: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
};
const PNG_SCALE = 2;

/** Excel in Russian splits at semicolons. */
export const csvDelimiter = (): CsvDelimiter => (language.peek() === 'ru' ? ';' : ',');

/** A sandboxed frame drops downloads and printing without a word, and a page cannot ask whether it is in one. */
const isFramed = window.parent !== window;

/** A file that the user has asked to see, as its download may have been dropped. */
export const shownFile = signal<File | null>(null);

export function download(name: string, extension: keyof typeof TYPES, content: BlobPart): void {
  const file = new File([content], `${name}.${extension}`, { type: TYPES[extension] });
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  if (!isFramed) return;
  notify({
    topic: 'action',
    tone: 'info',
    text: (t) => t.files.ifNoDownload(file.name),
    // An Office file is a zip, which can be neither shown nor copied.
    actions:
      extension === 'pptx' || extension === 'xlsx'
        ? []
        : [{ label: (t) => t.files.showFile, run: () => (shownFile.value = file) }],
  });
}

export function printPage(): void {
  if (isFramed) {
    notify({ topic: 'action', tone: 'info', text: (t) => t.files.ifNoPrint });
    addEventListener('beforeprint', () => dismiss('action'), { once: true });
  }
  print();
}

export function fileName(instance: Instance, suffix = ''): string {
  const title = instance.title
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  return [title || 'crossdock', suffix].filter(Boolean).join('-');
}

export function downloadInstance(instance: Instance, form: WrittenForm): void {
  download(
    fileName(instance, form === 'benchmark' ? form : ''),
    form === 'json' ? 'json' : 'txt',
    writeInstance(instance, form),
  );
}

/** Drawn from the exported SVG, so it does not depend on the window or the theme. */
export async function toPng(figure: Figure, mostHeight = Infinity): Promise<Uint8Array<ArrayBuffer>> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(writeSvg(figure))}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, mostHeight / image.height);
  const size = { width: Math.round(image.width * scale), height: Math.round(image.height * scale) };
  const canvas = Object.assign(document.createElement('canvas'), size);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  // Chromium makes a blob only when it is idle, which can take a second, and a deck has dozens of pictures.
  const [, base64 = ''] = canvas.toDataURL().split(',');
  return new Uint8Array(fromBase64Url(base64));
}
