// What a link holds, before compression. Versions 1 to 3 have their parts in a fixed sequence. Version 4 has tagged
// sections, so that it can gain more.
import type { Jobs } from '../core-api/inner.js';
import { fail } from '../errors/error.js';
import { formatVersionOf } from '../model/extensions.js';
import { createInstance, hasTimes, type Instance, type InstanceDraft } from '../model/instance.js';
import { isRecord } from '../record.js';
import { damaged, Reader, Writer } from './bytes.js';
import * as parts from './parts.js';

export interface Shared {
  instance: Instance;
  view: parts.ViewState;
}

/** How an experiment ended, where running it from its settings alone would end otherwise. */
export interface Run {
  /** It was stopped after so many of its pieces. */
  stoppedAt?: number;
  /** The worst case that it had found. */
  found?: Instance;
}

/** With the results that running again might not give. Nothing in them says what was proved. */
export interface Linked extends Shared {
  /** The best schedule that was found. It has not been checked. */
  jobs?: Jobs;
  /** By the tool's id. */
  runs?: Partial<Record<string, Run>>;
}

export const VERSIONS = [1, 2, 3, 4] as const;
export type Version = (typeof VERSIONS)[number];

/** The instance comes first, and the sections after it are about it. A tag keeps its number in every release. */
const TAGS = { instance: 1, times: 2, settings: 3, jobs: 4, run: 5 };

const runsOf = ({ runs = {} }: Linked): [string, Run][] =>
  Object.entries(runs).flatMap(([tool, run]): [string, Run][] => (run ? [[tool, run]] : []));

/** The oldest that holds it all. A release that would drop a part refuses the link. */
export function versionFor(linked: Linked): Version {
  if (linked.jobs ?? runsOf(linked).length > 0) return 4;
  const [version, { compare }] = [formatVersionOf(linked.instance), linked.view];
  return version === 1 && isRecord(compare) && compare.doors !== undefined ? 2 : version;
}

function writeSections(out: Writer, linked: Linked): void {
  const { instance, view, jobs } = linked;
  const section = (name: keyof typeof TAGS, write: (body: Writer) => void): void => {
    const body = new Writer();
    write(body);
    out.number(TAGS[name]);
    out.block(body.finish());
  };
  section('instance', (body) => {
    parts.writeDoors(body, instance);
    parts.writeGraph(body, instance);
  });
  if (hasTimes(instance)) section('times', (body) => parts.writeTimes(body, instance));
  if (Object.keys(view).length > 0) section('settings', (body) => parts.writeSettings(body, view));
  if (jobs) section('jobs', (body) => parts.writeJobs(body, instance, jobs));
  for (const [tool, { stoppedAt = -1, found }] of runsOf(linked)) {
    section('run', (body) => {
      body.text(tool);
      body.number(stoppedAt + 1);
      if (found) parts.writeGraph(body, found);
    });
  }
}

function readSections(input: Reader): Linked {
  const sections: { tag: number; body: Reader }[] = [];
  while (!input.isAtEnd) sections.push({ tag: input.number(2 ** 32), body: new Reader(input.block()) });
  const [first = damaged(), ...others] = sections;
  // To pass over a section would show something else than its sender saw.
  if (first.tag !== TAGS.instance) fail({ code: 'newerVersion', version: '4' });
  const doors = parts.readDoors(first.body);
  const linked: Linked = { instance: createInstance({ ...parts.readGraph(first.body), doors }), view: {} };
  for (const { tag, body } of others) {
    if (tag === TAGS.times) linked.instance = createInstance(parts.readTimes(body, linked.instance));
    else if (tag === TAGS.settings) linked.view = parts.readSettings(body);
    else if (tag === TAGS.jobs) linked.jobs = parts.readJobs(body, linked.instance);
    else if (tag === TAGS.run) linked.runs = { ...linked.runs, [body.text()]: readRun(body) };
    else fail({ code: 'newerVersion', version: '4' });
  }
  return sections.every(({ body }) => body.isAtEnd) ? linked : damaged();
}

function readRun(input: Reader): Run {
  const stoppedAt = input.optionalNumber(2 ** 32);
  return { stoppedAt, found: input.isAtEnd ? undefined : createInstance(parts.readGraph(input)) };
}

export function writePayload(linked: Linked, version: Version): Uint8Array {
  const out = new Writer();
  if (version === 4) writeSections(out, linked);
  else {
    if (version >= 2) parts.writeDoors(out, linked.instance);
    parts.writeGraph(out, linked.instance);
    if (version >= 3) parts.writeTimes(out, linked.instance);
    parts.writeSettings(out, linked.view);
  }
  return out.finish();
}

/** Throws on anything malformed. */
export function readPayload(bytes: Uint8Array, version: Version): Linked {
  const input = new Reader(bytes);
  if (version === 4) return readSections(input);
  const doors = version >= 2 ? parts.readDoors(input) : undefined;
  const graph: InstanceDraft = { ...parts.readGraph(input), doors };
  const draft = version >= 3 ? parts.readTimes(input, graph) : graph;
  const view = parts.readSettings(input);
  return input.isAtEnd ? { instance: createInstance(draft), view } : damaged();
}
