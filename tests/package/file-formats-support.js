import { expect } from 'vitest';
import { CrossdockError, readInstance } from '../../dist/index.js';

export const arcsOf = (instance) => instance.outbound.reduce((sum, { needs }) => sum + needs.length, 0);

export async function problemOf(input) {
  const error = await readInstance(input).then(
    () => 'no error',
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(CrossdockError);
  return error.cause;
}

/** In a single-byte code page. */
export function encode(text, encoding) {
  const table = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Buffer.from([...text].map((char) => table.indexOf(char)));
}
