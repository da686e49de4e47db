// The benchmark text of Cota et al., for several doors: n; m; the inbound and the outbound doors; n durations;
// m durations; then a row for each order, with a 1 for each truck that it needs and a 0 for the others.
import { doorsOf, parseDoorCount } from '../doors.js';
import { fail } from '../errors/error.js';
import type { Instance } from '../instance.js';
import { checkFileSize } from '../limits.js';
import { Words } from './benchmark-words.js';
import { InstanceBuilder } from './builder.js';

export function readWithDoors(text: string): InstanceBuilder {
  const words = new Words(text);
  const builder = new InstanceBuilder();
  const [trucks, orders] = [words.count('inbound'), words.count('outbound')];
  const doors = (): number => parseDoorCount(words.word(), words.line);
  builder.doors = { inbound: doors(), outbound: doors() };
  words.durations(builder, 'inbound', trucks);
  words.durations(builder, 'outbound', orders);
  if (words.leftOnLine > 0) fail({ code: 'extraData', line: words.line });
  for (let order = 0; order < orders && trucks > 0; order++) {
    if (words.hasMore()) words.expectOnLine(trucks, 0);
    for (let truck = 0; truck < trucks; truck++) {
      const value = words.whole();
      if (value > 1) fail({ code: 'outOfRange', subject: 'need', value, least: 0, most: 1, line: words.line });
      if (value === 1) builder.addArc(truck, order, words.line);
    }
  }
  if (words.hasMore()) fail({ code: 'extraData', line: words.line });
  return builder;
}

export function writeWithDoors(instance: Instance): string {
  const { inbound, outbound } = instance;
  checkFileSize(2 * inbound.length * outbound.length);
  const doors = doorsOf(instance);
  const rows = outbound.map(({ needs }) => {
    const row = inbound.map(() => 0);
    for (const truck of needs) row[truck] = 1;
    return row.join(' ');
  });
  const durations = [inbound, outbound].map((side) => side.map(({ duration }) => duration));
  const blocks = [[inbound.length, outbound.length, doors.inbound, doors.outbound], ...durations, rows];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
