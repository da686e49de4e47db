// A workbook's XML parts, as writers other than Excel name and encode them too.
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { decode as decodeNarrow, Parser } from 'saxen';
import { CrossdockError, fail } from '../../errors/error.js';
import { checkFileSize } from '../../model/limits.js';
import { decodeAnyText } from '../decode.js';

/** By its local name, as prefixes are each writer's own choice. */
export type Attribute = (name: string) => string | undefined;
export type Handler = (attribute: Attribute, text: string) => void;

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

function attributeAmong(all: Partial<Record<string, string>>): Attribute {
  return (name) => {
    let value = all[name];
    if (value === undefined) for (const key in all) if (local(key) === name) value ??= all[key];
    return value && decode(value);
  };
}

/** Paths within a package are the same in any letter case, with either slash, and escaped or not. */
export function partKey(path: string): string {
  const steps: string[] = [];
  for (const step of path.replaceAll('%20', ' ').toLowerCase().split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

export class Archive {
  readonly #parts: Map<string, Uint8Array>;

  constructor(bytes: Uint8Array) {
    const isXml = ({ name }: UnzipFileInfo): boolean => /\.(xml|rels)$/i.test(name);
    let size = 0;
    const measure = (file: UnzipFileInfo): false => {
      if (isXml(file)) checkFileSize((size += file.originalSize));
      return false;
    };
    try {
      // The first pass unpacks nothing, so a file that is too large is refused at once.
      unzipSync(bytes, { filter: measure });
      const parts = Object.entries(unzipSync(bytes, { filter: isXml }));
      this.#parts = new Map(parts.map(([name, part]) => [partKey(name), part]));
    } catch (error) {
      throw error instanceof CrossdockError ? error : new CrossdockError({ code: 'badWorkbook' });
    }
  }

  has(path: string): boolean {
    return this.#parts.has(partKey(path));
  }

  /** By tag: a handler to call as the element ends, or a text that stands in for it and all that it holds. */
  visit(path: string, byTag: Record<string, Handler | string>): void {
    const part = this.#parts.get(partKey(path)) ?? fail({ code: 'badWorkbook' });
    const actions = new Map(Object.entries(byTag));
    const open: { handle: Handler; depth: number; attribute: Attribute; text: string }[] = [];
    let [depth, skippedFrom] = [0, Infinity];
    const append = (text: string): void => {
      const innermost = open.at(-1);
      if (innermost && depth < skippedFrom) innermost.text += text;
    };
    const parser = new Parser().on('error', () => fail({ code: 'badWorkbook' }));
    parser.on('openTag', (name, attributes) => {
      const action = ++depth < skippedFrom ? actions.get(local(name)) : undefined;
      if (typeof action === 'string') {
        append(action);
        skippedFrom = depth;
      } else if (action) open.push({ handle: action, depth, attribute: attributeAmong(attributes() || {}), text: '' });
    });
    parser.on('closeTag', () => {
      const ended = open.at(-1)?.depth === depth ? open.pop() : undefined;
      ended?.handle(ended.attribute, ended.text);
      if (--depth < skippedFrom) skippedFrom = Infinity;
    });
    parser.on('text', (escaped) => append(decode(escaped))).on('cdata', append);
    parser.parse(decodeAnyText(part));
  }
}
