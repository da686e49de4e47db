import fc from 'fast-check';
import { expect } from 'vitest';
import { createInstance, CrossdockError, readInstance, writeInstance } from '../../dist/index.js';
import { core, read } from '../support.js';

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

export const typedOf = async (input, options) => writeInstance(await read(input, options), 'typed');

const SYNTAX = [...',;:\t\n"()#{}[] 01x.-=`\\é|', '2.5', 'trucks', 'order', 'product', 'sep=', 'A1', '->', '\r\n'];
export const syntax = (constraints) => fc.string({ unit: fc.constantFrom(...SYNTAX), ...constraints });

export const edits = fc.array(
  fc.tuple(fc.nat(), fc.nat(12), fc.oneof(syntax({ maxLength: 3 }).map(Buffer.from), fc.uint8Array({ maxLength: 3 }))),
  { minLength: 1, maxLength: 4 },
);
export const edited = (bytes, list) =>
  list.reduce(
    (now, [place, cut, added]) =>
      Buffer.concat([now.subarray(0, place % (now.length + 1)), added, now.subarray((place % (now.length + 1)) + cut)]),
    Buffer.from(bytes),
  );

export async function expectValidOrClear(load) {
  let instance;
  try {
    instance = await load();
  } catch (error) {
    expect(error, error.stack).toBeInstanceOf(CrossdockError);
    expect(error.message).not.toMatch(/undefined|\[object/);
    return;
  }
  expect(createInstance(structuredClone(instance))).toEqual(instance);
  expect(core.check(instance, core.pd2(instance).schedule)).toBeNull();
}
