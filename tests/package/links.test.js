// Links with results in them, and links that were changed on their way.
import fc from 'fast-check';
import { deflateSync, inflateSync } from 'fflate';
import { crc32 } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { createInstance, decodeLink, encodeLink, markLinks } from '../../dist/index.js';
import { fromBase62, toBase62 } from '../../wasm/library/link/base62.ts';
import { readLink, writeLink } from '../../wasm/library/link/codec.ts';
import { core, crossdock, worked } from '../support.js';

function dayOf(seed) {
  const doors = { inbound: 1 + (seed % 3), outbound: 1 + (seed % 4) };
  const plain = core.generate({ family: 'sparse', trucks: 12, orders: 20, durations: 'long', seed, doors });
  if (seed % 2 === 0) return plain;
  return createInstance({
    ...plain,
    start: '06:00',
    inbound: plain.inbound.map((truck, index) => ({ ...truck, arrival: 40 * index })),
    outbound: plain.outbound.map((order, index) => ({ ...order, due: index % 5 ? 200 + 30 * index : undefined })),
  });
}

const jobsOf = ({ inboundSequence, outboundSequence, inboundStart, outboundStart, inboundDoor, outboundDoor }) => ({
  inboundSequence,
  outboundSequence,
  inboundStart,
  outboundStart,
  inboundDoor,
  outboundDoor,
});
const planned = (instance) => ({ instance, view: {}, jobs: jobsOf(core.solve(instance, { workLimit: 1e6 }).schedule) });
const payloadOf = (link) => inflateSync(fromBase62(link.slice(3, -8)));

function sealed(payload) {
  const body = `v4-${toBase62(deflateSync(Uint8Array.from(payload)))}`;
  return body + crc32(body).toString(16).padStart(8, '0');
}

describe('version 4', () => {
  test('holds each job’s start and door, in letters and digits alone', () => {
    for (let seed = 0; seed < 24; seed++) {
      const linked = { ...planned(dayOf(seed)), view: { view: 'plan' } };
      const link = writeLink(linked);
      expect(link).toMatch(/^v4-[A-Za-z\d]+$/);
      expect(readLink(link)).toEqual(linked);
      expect(decodeLink(link)).toStrictEqual({ instance: linked.instance, view: linked.view });
    }
  });

  test('holds a start that no sequence gives, as that of work which has begun', () => {
    const { instance, jobs } = planned(worked);
    const late = { ...jobs, outboundStart: jobs.outboundStart.map((start) => start + 2 ** 33) };
    expect(readLink(writeLink({ instance, view: {}, jobs: late })).jobs).toEqual(late);
  });

  test('holds where each experiment was stopped, and the worst case that was found', () => {
    const runs = { compare: { stoppedAt: 0 }, worst: { stoppedAt: 17, found: core.tightFamily(2, 2, 3) } };
    expect(readLink(writeLink({ instance: worked, view: {}, runs })).runs).toEqual(runs);
  });

  test('is used only when a link needs it', () => {
    expect(writeLink({ instance: worked, view: { step: 2 }, runs: { worst: undefined } })).toBe(
      encodeLink(worked, { step: 2 }),
    );
  });

  test('is refused whole if it has a section from a later release', () => {
    const payload = payloadOf(writeLink(planned(worked)));
    expect(decodeLink(sealed(payload)).instance).toEqual(worked);
    for (const later of [
      [...payload, 99, 1, 0],
      [99, 0, ...payload],
      [...payload, ...payload],
    ])
      expect(() => decodeLink(sealed(later))).toThrow(/newer Crossdock Lab/);
  });

  test('with any byte changed under a right checksum, opens or is refused clearly', () => {
    const payload = payloadOf(writeLink({ ...planned(dayOf(5)), runs: { worst: { found: worked } } }));
    let refused = 0;
    for (let place = 0; place < payload.length; place++) {
      for (const byte of [0, 5, 200]) {
        try {
          readLink(sealed(payload.with(place, byte)));
        } catch (error) {
          expect(error.name).toBe('CrossdockError');
          refused++;
        }
      }
    }
    expect(refused).toBeGreaterThan(payload.length);
  });

  test('reads back any bytes from its alphabet', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 100, size: 'max' }), (bytes) => {
        expect(fromBase62(toBase62(bytes))).toEqual(bytes);
      }),
      { seed: 1, numRuns: 500, examples: [[new Uint8Array(64).fill(255)], [new Uint8Array(33)]] },
    );
  });

  test('keeps its schedule through `crossdock link`, unless the doors are changed', () => {
    const link = writeLink(planned(dayOf(5)));
    const moved = (...flags) => crossdock(['link', link, '--base', 'https://example.org/', ...flags]).stdout.trim();
    expect(moved()).toBe(`https://example.org/#${link}`);
    expect(moved('--doors', '4,4')).toContain('#v3-');
  });
});

describe('a link that was changed on its way', () => {
  const instances = Array.from({ length: 300 }, (_, seed) =>
    core.generate({ family: 'sparse', trucks: 100, orders: 110, durations: 'long', seed }),
  );
  const emphasised = (link, open, close = open) =>
    link.replace(/(?<=-)_([A-Za-z\d].*?[A-Za-z\d])_(?=-)/g, `${open}$1${close}`);

  test.each(
    Object.entries({
      'Pandoc’s dashes': (link) => link.replaceAll('---', '—').replaceAll('--', '–'),
      'a phone’s dashes': (link) => link.replaceAll('--', '—'),
      'dashes that a browser then encoded': (link) => encodeURI(link.replaceAll('--', '–')),
      'hyphens that do not break': (link) => link.replaceAll('-', '\u2011'),
      'escaped underscores': (link) => link.replaceAll('_', '\\_'),
      'emphasis that is gone': (link) => emphasised(link, ''),
      'emphasis that ends in a run of underscores': (link) => link.replace(/-_(.+?)__/, '-$1_'),
      'emphasis as stars': (link) => emphasised(link, '*'),
      'emphasis as tags': (link) => emphasised(link, '<em>', '</em>'),
      '%23': (link) => link.replace('#', '%23'),
      '%2523': (link) => link.replace('#', '%2523'),
      '#%23': (link) => link.replace('#', '#%23'),
    }),
  )('opens after %s', (_, change) => {
    const links = instances.map((instance) => [instance, `https://example.org/lab/#${encodeLink(instance)}`]);
    const changed = links.filter(([, link]) => change(link) !== link).slice(0, 40);
    expect(changed.length).toBeGreaterThan(2);
    for (const [instance, link] of changed) expect(decodeLink(change(link)).instance).toEqual(instance);
  });

  const [dashed, link] = instances.map((each) => [each, encodeLink(each)]).find(([, each]) => /\w--\w/.test(each));
  const changed = link.replaceAll('--', '–');

  test('is still refused if the checksum confirms no repair', () => {
    expect(() => decodeLink(changed.replace('–', '–A'))).toThrow(/damaged/);
  });

  test('is a link to the command line too', () => {
    for (const input of [changed, `https://example.org/%23${changed}`])
      expect(JSON.parse(crossdock(['convert', input]).stdout).inbound).toEqual(dashed.inbound);
  });

  test('is marked, and a dash after a whole link is its sentence’s', () => {
    const exercise = { number: 1, tasks: ['q'], mode: 'handIn' };
    const answers = Array.from({ length: 200 }, (_, q) =>
      encodeLink(worked, { exercise, student: 'Ann', answers: { q } }),
    );
    const answer = answers.find((each) => /\w--\w/.test(each));
    const marks = markLinks(core, `x#${answer.replaceAll('--', '–')}\nx#${answers[3]}—thanks`);
    expect(marks.map(({ kind }) => kind)).toEqual(['answer', 'answer']);
  });
});
