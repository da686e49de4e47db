// Numbers and text as a link's bytes. A number is unsigned LEB128, and text is its length in bytes and then UTF-8.
import { fail } from '../errors/error.js';
import { LIMITS } from '../model/limits.js';

export const damaged = (): never => fail({ code: 'damagedLink' });

export class Writer {
  readonly #bytes: number[] = [];

  number(value: number): void {
    for (; value > 127; value = Math.floor(value / 128)) this.#bytes.push((value % 128) + 128);
    this.#bytes.push(value);
  }

  /** Its length, and then the bytes. */
  block(bytes: Uint8Array): void {
    if (this.#bytes.length + bytes.length > LIMITS.linkBytes) fail({ code: 'tooLargeForLink' });
    this.number(bytes.length);
    for (const byte of bytes) this.#bytes.push(byte);
  }

  text(value: string): void {
    this.block(new TextEncoder().encode(value));
  }

  finish(): Uint8Array {
    return this.#bytes.length > LIMITS.linkBytes ? fail({ code: 'tooLargeForLink' }) : Uint8Array.from(this.#bytes);
  }
}

/** Throws on anything malformed. */
export class Reader {
  readonly #bytes: Uint8Array;
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get isAtEnd(): boolean {
    return this.#offset === this.#bytes.length;
  }

  number(most: number): number {
    let value = 0;
    for (let scale = 1, byte = 128; byte > 127; scale *= 128) {
      byte = this.#bytes[this.#offset++] ?? damaged();
      value += (byte & 127) * scale;
      if (!(value <= most)) fail({ code: 'linkTooLarge' });
    }
    return value;
  }

  /** A number that may be missing is written plus 1, and as 0 when it is. */
  optionalNumber(most: number): number | undefined {
    const code = this.number(most + 1);
    return code === 0 ? undefined : code - 1;
  }

  block(): Uint8Array {
    const length = this.number(LIMITS.linkBytes);
    if (this.#offset + length > this.#bytes.length) damaged();
    return this.#bytes.subarray(this.#offset, (this.#offset += length));
  }

  text(): string {
    return new TextDecoder('utf-8', { fatal: true }).decode(this.block());
  }
}
