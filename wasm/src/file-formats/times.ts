// Durations for a file that has none: so much for each truck or order, and so much for each of its lines or units.
import { fail } from '../errors/error.js';
import { LIMITS } from '../limits.js';
import type { InstanceBuilder } from './builder.js';
import { countsUnits, type Layout, type ReadOptions } from './options.js';

/** Keeps 3 × 0.1 from being rounded up to more than it is. */
const SLACK = 1e-9;

export function applyTimes(builder: InstanceBuilder, options: ReadOptions, { notes, columns = {} }: Layout): void {
  let defaulted: string[] = [];
  if (countsUnits(options) && !builder.hasUnits) fail({ code: 'noQuantities' });
  for (const crew of ['unload', 'assembly'] as const) {
    const time = options.times?.[crew];
    if (!time && columns[crew] !== undefined)
      defaulted = defaulted.concat(builder.withoutDuration(crew === 'unload' ? 'inbound' : 'outbound'));
    if (!time) continue;
    const { perLine = 0, perUnit = 0, each = perLine > 0 || perUnit > 0 ? 0 : 1 } = time;
    for (const value of [each, perLine, perUnit]) {
      if (!(value >= 0 && value <= LIMITS.duration))
        fail({ code: 'outOfRange', subject: `${crew} time`, value, least: 0, most: LIMITS.duration });
    }
    const side = (crew === 'unload') === (options.swap === true) ? 'outbound' : 'inbound';
    if (builder.count(side) > 0 && builder.withoutDuration(side).length === 0)
      notes.push({ code: 'keptDurations', crew });
    builder.fillDurations(side, (lines, units, name) => {
      const duration = Math.max(1, Math.ceil(each + perLine * lines + perUnit * units - SLACK));
      return duration > LIMITS.duration
        ? fail({ code: 'longDuration', name, duration, most: LIMITS.duration })
        : duration;
    });
  }
  if (defaulted[0] !== undefined) notes.push({ code: 'defaultDurations', count: defaulted.length, name: defaulted[0] });
}
