// Arcs as a paper writes them: "A1 -> B1", from a truck to the order that needs it.
import { fail, type Note } from '../errors/error.js';
import type { Side } from '../model/sides.js';
import { InstanceBuilder } from './builder.js';
import { parseDuration } from './duration.js';
import { linesOf, sampleLines } from './text.js';
import { looksTyped } from './typed.js';

const ARROW = /(-{1,2}>|=>|[→⟶⇒]|<-{1,2}|[←⟵])/;
const TIMED = /\(\s*(\d[\d\s.]*)\)\s*$/;

export function looksLikeArrows(text: string): boolean {
  const lines = sampleLines(text, 200);
  const arcs = lines.filter((content) => ARROW.test(content) && !looksTyped(content));
  return arcs.length > lines.length / 2;
}

/** A line may hold several arcs, parted by semicolons or commas. Beside a lone arrow, commas part names. */
const arcsIn = (content: string): string[] =>
  content
    .replace(/\s#\s.*|[.;,]$/g, '')
    .split(';')
    .flatMap((piece) => (piece.split(ARROW).length > 3 ? piece.split(',') : [piece]));

const itemsIn = (list: string): string[] => list.replace(/^\s*\{(.*)\}\s*$/, '$1').split(',');

export function readArrows(text: string, notes: Note[]): InstanceBuilder {
  const builder = new InstanceBuilder();
  const mention = (side: Side, item: string, line: number): number => {
    const timed = TIMED.exec(item);
    const written = item.slice(0, timed?.index).trim();
    const name = written.replace(/^"(.*)"$/, '$1');
    if (builder.find(side === 'inbound' ? 'outbound' : 'inbound', name) !== undefined && !/^\d+$/.test(name))
      fail({ code: 'bothSides', name, line });
    const index = builder.mention(side, name, line);
    if (timed?.[1] !== undefined) builder.setDuration(side, index, parseDuration(timed[1], line), line);
    return index;
  };

  for (const { content, line } of linesOf(text)) {
    if (content.startsWith('#')) {
      if (builder.count('inbound') === 0) builder.title ||= content.slice(1);
      continue;
    }
    for (const arc of arcsIn(content)) {
      const [left = '', arrow = '', right, ...more] = arc.split(ARROW);
      if (right === undefined || more.length > 0) fail({ code: 'notAnArc', text: arc.trim(), line });
      const [from, to] = /[<←⟵]/.test(arrow) ? [right, left] : [left, right];
      const trucks = itemsIn(from).map((item) => mention('inbound', item, line));
      const orders = itemsIn(to).map((item) => mention('outbound', item, line));
      for (const order of orders) for (const truck of trucks) builder.addArc(truck, order, line);
    }
  }
  if (builder.findName('inbound', /^(?!B\d+$)/) === undefined && builder.findName('outbound', /^A\d+$/) !== undefined)
    notes.push({ code: 'looksSwapped' });
  return builder;
}
