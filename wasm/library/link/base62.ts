// Bytes as letters and digits alone. Markdown and chats read "-" and "_", which base64url has, as dashes and emphasis.
// Each 32 bytes are one number of 43 digits, which is under 1% longer than base64.
import { damaged } from './bytes.js';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const GROUP = { bytes: 32, digits: 43 };

const digitsFor = (bytes: number): number => Math.ceil((bytes * GROUP.digits) / GROUP.bytes);

export function toBase62(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += GROUP.bytes) {
    const group = bytes.subarray(start, start + GROUP.bytes);
    let value = group.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n);
    let digits = '';
    for (; digits.length < digitsFor(group.length); value /= 62n) digits = DIGITS.charAt(Number(value % 62n)) + digits;
    text += digits;
  }
  return text;
}

export function fromBase62(text: string): Uint8Array {
  const bytes = new Uint8Array(Math.floor((text.length * GROUP.bytes) / GROUP.digits));
  if (digitsFor(bytes.length) !== text.length || /[^\dA-Za-z]/.test(text)) damaged();
  for (let start = 0, first = 0; start < text.length; start += GROUP.digits, first += GROUP.bytes) {
    let value = 0n;
    for (const digit of text.slice(start, start + GROUP.digits)) value = value * 62n + BigInt(DIGITS.indexOf(digit));
    for (let place = Math.min(first + GROUP.bytes, bytes.length) - 1; place >= first; place--, value /= 256n)
      bytes[place] = Number(value % 256n);
    if (value !== 0n) damaged();
  }
  return bytes;
}
