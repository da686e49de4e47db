// Baskets: no header, one order a row, its products in the cells.
import type { Instance } from '../instance.js';
import { InstanceBuilder } from './builder.js';
import type { Layout } from './options.js';
import type { Table } from './table.js';

export function readBaskets(table: Table, layout: Layout): Instance {
  const builder = new InstanceBuilder();
  table.forEach(({ cells, line }) => {
    const order = builder.add('outbound', undefined, line);
    for (const product of cells) {
      if (product !== '') builder.addArc(builder.mention('inbound', product, line), order, line);
    }
  });
  return builder.finish(layout.notes);
}
