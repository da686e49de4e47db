// A workbook's XML parts, as writers other than Excel name and encode them too.
import { unzipSync, type Unzipped } from 'fflate';
import { decode as decodeNarrow, Parser } from 'saxen';
import { CrossdockError, fail } from '../../errors/error.js';
import { checkFileSize } from '../../limits.js';
import { decodeAnyText } from '../decode.js';

/** By its local name, as prefixes are each writer's own choice. */
export type Attribute = (name: string) => string | undefined;

export interface XmlVisitor {
  open?: (tag: string, attribute: Attribute) => void;
  close?: (tag: string) => void;
  text?: (text: string) => void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** saxen cuts a numbered character to 16 bits, so one past U+FFFF is first written out. */
const decode = (escaped: string): string =>
  escaped.includes('&')
    ? decodeNarrow(
        escaped.replace(/&#(\d+|x[\da-f]+);/gi, (reference, digits: string) => {
          const code = Number(`0${digits}`);
          return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
        }),
      )
    : escaped;

/** Paths within a package are the same in any letter case, with either slash, and escaped or not. */
export function partKey(path: string): string {
  const steps: string[] = [];
  for (const step of path.replaceAll('%20', ' ').toLowerCase().split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** Checks the unpacked size first. */
function unpackXml(bytes: Uint8Array): Unzipped {
  const isNeeded = (name: string): boolean => /\.(xml|rels)$/i.test(name);
  let size = 0;
  try {
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (isNeeded(name)) size += originalSize;
        return false;
      },
    });
    checkFileSize(size);
    return unzipSync(bytes, { filter: ({ name }) => isNeeded(name) });
  } catch (error) {
    throw error instanceof CrossdockError ? error : new CrossdockError({ code: 'badWorkbook' });
  }
}

export class Archive {
  readonly #parts: Map<string, Uint8Array>;

  constructor(bytes: Uint8Array) {
    this.#parts = new Map(Object.entries(unpackXml(bytes)).map(([name, part]) => [partKey(name), part]));
  }

  has(path: string): boolean {
    return this.#parts.has(partKey(path));
  }

  visit(path: string, { open, close, text }: XmlVisitor): void {
    const part = this.#parts.get(partKey(path)) ?? fail({ code: 'badWorkbook' });
    const parser = new Parser().on('error', () => fail({ code: 'badWorkbook' }));
    parser.on('openTag', (tag, attributes) =>
      open?.(local(tag), (name) => {
        const all = attributes() || {};
        let value = all[name];
        if (value === undefined) for (const key in all) if (local(key) === name) value ??= all[key];
        return value && decode(value);
      }),
    );
    if (close) parser.on('closeTag', (tag) => close(local(tag)));
    if (text) parser.on('text', (escaped) => text(decode(escaped))).on('cdata', text);
    parser.parse(decodeAnyText(part));
  }
}
