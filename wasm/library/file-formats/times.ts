// Durations for a file that has none: so much for each truck or order, and so much for each of its lines or units.
import { fail } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { at } from '../model/instance.js';
import { LIMITS } from '../model/limits.js';
import type { Entry, InstanceBuilder } from './builder.js';
import { countsUnits, type ReadOptions, type TimeRule } from './options.js';
import type { Layout } from './layout.js';

/** Keeps 3 × 0.1 from being rounded up to more than it is. */
const SLACK = 1e-9;

const isUntimed = ({ duration }: Entry): boolean => duration === undefined;

function fillDurations(builder: InstanceBuilder, side: Side, rule: TimeRule, subject: string): void {
  const { perLine = 0, perUnit = 0, each = perLine > 0 || perUnit > 0 ? 0 : 1 } = rule;
  const most = LIMITS.duration;
  for (const value of [each, perLine, perUnit])
    if (!(value >= 0 && value <= most)) fail({ code: 'outOfRange', subject, value, least: 0, most });
  builder.dropRepeats();
  const lines = builder.entries[side].map(({ needs }) => needs?.length ?? 0);
  if (side === 'inbound')
    for (const { needs = [] } of builder.entries.outbound)
      for (const truck of needs) lines[truck] = at(lines, truck) + 1;
  builder.entries[side].forEach((entry, index) => {
    entry.duration ??= Math.max(1, Math.ceil(each + perLine * at(lines, index) + perUnit * (entry.units ?? 0) - SLACK));
    if (entry.duration > most)
      fail({ code: 'longDuration', name: builder.nameOf(side, index), duration: entry.duration, most });
  });
}

export function applyTimes(builder: InstanceBuilder, options: ReadOptions, layout: Layout): void {
  const { entries } = builder;
  layout.lacksDurations = Object.values(entries).some((side) => side.length > 0 && side.every(isUntimed));
  if (countsUnits(options) && !builder.hasUnits) fail({ code: 'noQuantities' });
  let defaulted: Entry[] = [];
  for (const crew of ['unload', 'assembly'] as const) {
    const rule = options.times?.[crew];
    if (rule) {
      const side = (crew === 'unload') === (options.swap === true) ? 'outbound' : 'inbound';
      if (entries[side].length > 0 && !entries[side].some(isUntimed))
        layout.notes.push({ code: 'keptDurations', crew });
      fillDurations(builder, side, rule, `${crew} time`);
    } else if (layout.columns?.[crew] !== undefined)
      defaulted = defaulted.concat(entries[crew === 'unload' ? 'inbound' : 'outbound'].filter(isUntimed));
  }
  if (defaulted[0])
    layout.notes.push({ code: 'defaultDurations', count: defaulted.length, name: defaulted[0].name ?? '' });
}
