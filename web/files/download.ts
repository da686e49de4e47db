import { writeInstance, writeSvg, type CsvDelimiter, type Figure, type WrittenForm } from '#wasm';
import { language } from '../i18n';
import { instance } from '../state/store';

const TYPES = {
  svg: 'image/svg+xml',
  png: 'image/png',
  tex: 'text/x-tex',
  csv: 'text/csv',
  json: 'application/json',
  txt: 'text/plain',
  html: 'text/html',
};
const PNG_SCALE = 2;

/** Excel in Russian splits at semicolons. */
export const csvDelimiter = (): CsvDelimiter => (language.peek() === 'ru' ? ';' : ',');

export function download(name: string, extension: keyof typeof TYPES, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: TYPES[extension] }));
  link.download = `${name}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function fileName(suffix = ''): string {
  const title = instance
    .peek()
    .title.replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  return [title || 'crossdock', suffix].filter(Boolean).join('-');
}

export function downloadInstance(form: WrittenForm): void {
  download(
    fileName(form === 'benchmark' ? form : ''),
    form === 'json' ? 'json' : 'txt',
    writeInstance(instance.peek(), form),
  );
}

/** Drawn from the exported SVG, so it does not depend on the window or the theme. */
export async function toPng(figure: Figure): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(writeSvg(figure))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
