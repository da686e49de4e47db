// Seeded fuzzing: whatever comes in, the result is a valid instance or a clear error.
import { readFileSync } from 'node:fs';
import CRC32 from 'crc-32';
import fc from 'fast-check';
import { deflateSync, inflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { createInstance, CrossdockError, decodeLink, encodeLink, writeInstance } from '../../dist/index.js';
import { fixturePath, hostile, read, worked } from '../support.js';
import { edited, edits, expectValidOrClear, syntax } from './file-formats-support.js';

fc.configureGlobal({ seed: 20260101, numRuns: 1500 });

const name = fc.oneof(
  syntax({ minLength: 1, maxLength: 5 }),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 5 }),
);
const side = fc.array(
  fc.record({ name, duration: fc.constantFrom(1, 1, 7, 1_000_000), needs: fc.array(fc.nat(5), { maxLength: 4 }) }),
  { maxLength: 6 },
);

const doorCount = fc.constantFrom(1, 2, 3, 100);
const doors = fc.option(fc.record({ inbound: doorCount, outbound: doorCount }), { nil: undefined, freq: 2 });

const instances = fc
  .tuple(fc.oneof(fc.constant(''), name), side, side, doors)
  .map(([title, inbound, outbound, doors]) => {
    try {
      return createInstance({
        title,
        doors,
        inbound,
        outbound: outbound.map((order) => ({ ...order, needs: order.needs.filter((truck) => truck < inbound.length) })),
      });
    } catch {
      return null;
    }
  })
  .filter(Boolean);

test('JSON, typed text and links read back the same', async () => {
  await fc.assert(
    fc.asyncProperty(instances, async (instance) => {
      for (const form of ['json', 'typed'])
        expect(await read(Buffer.from(writeInstance(instance, form)))).toEqual(instance);
      const link = encodeLink(instance, { step: 3 });
      expect(link).toMatch(instance.doors ? /^v2-[\w-]*[a-z\d]$/ : /^v1-[\w-]*[a-z\d]$/);
      expect(decodeLink(link)).toEqual({ instance, view: { step: 3 } });
    }),
  );
});

test('benchmark text reads back the same but for the names', async () => {
  const unnamed = (operations) => operations.map((operation) => ({ ...operation, name: undefined }));
  await fc.assert(
    fc.asyncProperty(instances, async ({ inbound, outbound, doors }) => {
      const instance = createInstance({ inbound: unnamed(inbound), outbound: unnamed(outbound), doors });
      expect(await read(writeInstance(instance, 'benchmark'))).toEqual(instance);
    }),
  );
});

test.each([
  'instance.json',
  'benchmark.txt',
  'order-lines.csv',
  'typed.txt',
  'matrix.csv',
  'baskets.csv',
  'matrix.xlsx',
  'v2/instance.json',
  'v2/typed.txt',
  'v2/benchmark.txt',
])('damage to %s', async (file) => {
  const bytes = readFileSync(fixturePath(file));
  await fc.assert(fc.asyncProperty(edits, (list) => expectValidOrClear(() => read(edited(bytes, list)))));
});

test('noise, as any form', async () => {
  const form = fc.constantFrom(
    undefined,
    'json',
    'typed',
    'benchmark',
    'arrows',
    'order-lines',
    'order-rows',
    'matrix',
    'baskets',
  );
  const noise = fc.oneof(syntax({ maxLength: 40, size: 'max' }), fc.uint8Array({ maxLength: 60 }), fc.json());
  await fc.assert(
    fc.asyncProperty(noise, form, (input, chosen) => expectValidOrClear(() => read(input, { form: chosen }))),
    { numRuns: 8000 },
  );
});

function seal(deflated) {
  const body = `v1-${Buffer.from(deflated).toString('base64url')}`;
  return body + (CRC32.bstr(body) >>> 0).toString(16).padStart(8, '0');
}

test('a link with a right checksum over a wrong payload', async () => {
  const deflated = Buffer.from(encodeLink(hostile, { view: 'try' }).slice(3, -8), 'base64url');
  await fc.assert(
    fc.asyncProperty(edits, async (list) => {
      await expectValidOrClear(() => decodeLink(seal(deflateSync(edited(inflateSync(deflated), list)))).instance);
      await expectValidOrClear(() => decodeLink(seal(edited(deflated, list))).instance);
    }),
  );
});

test('every cut and every changed character of a link is refused', () => {
  const link = encodeLink(worked);
  for (let place = 0; place < link.length; place++) {
    expect(() => decodeLink(link.slice(0, place))).toThrow(/damaged/);
    for (const char of 'Aa02-_.'.replace(link[place], ''))
      expect(() => decodeLink(link.slice(0, place) + char + link.slice(place + 1))).toThrow(CrossdockError);
  }
  expect(() => decodeLink(link.replace('v1', 'v9'))).toThrow(/version 9/);
});

test('a link that inflates past the limit is refused', () => {
  expect(() => decodeLink(seal(deflateSync(new Uint8Array(40 * 2 ** 20))))).toThrow(/holds more than a link may/);
});
