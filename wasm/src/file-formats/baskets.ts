// Baskets: no header, one order a row, its products in the cells.
import { at, type Instance } from '../instance.js';
import { fail } from '../errors/error.js';
import { InstanceBuilder } from './builder.js';
import type { Layout } from './options.js';
import { titleAbove, type Row, type Table } from './table.js';

/** A title looks like an order of one product. It is told by a "# ", or by being the only row set off by an empty one. */
function firstBasket(sample: readonly Row[]): Row | undefined {
  const [top, ...rest] = sample.filter(({ cells }) => !at(cells, 0).startsWith('# '));
  const [second] = rest;
  if (!top || !second || top.cells.length > 1 || rest.length < 2) return top;
  const isSetOff = second.line > top.line + 1 && rest.every(({ line }, place) => line === second.line + place);
  return isSetOff && !rest.some(({ cells }) => cells.includes(at(top.cells, 0))) ? second : top;
}

export function readBaskets(table: Table, layout: Layout): Instance {
  const first = firstBasket(table.sample) ?? fail({ code: 'emptyFile' });
  const builder = new InstanceBuilder();
  builder.title = titleAbove(table, first, layout);
  table.forEach(({ cells, line }) => {
    if (line < first.line) return;
    const order = builder.add('outbound', undefined, line);
    for (const product of cells) {
      if (product !== '') builder.addArc(builder.mention('inbound', product, line), order, line);
    }
  });
  return builder.finish(layout.notes);
}
