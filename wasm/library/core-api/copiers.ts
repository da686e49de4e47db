// The bindings call these to copy numbers out of WebAssembly memory.

/** The loop is faster than `Array.from`. */
export function toArray(view: Int32Array | Float64Array): number[] {
  if (view instanceof Float64Array) return Array.from(view);
  const numbers = new Array<number>(view.length);
  for (let index = 0; index < view.length; index++) numbers[index] = view[index] ?? 0;
  return numbers;
}

/** Each run of cells becomes an object with these fields. NaN is null, and infinity a field that is left out. */
export function toRecords(names: readonly string[], cells: Float64Array): object[] {
  const records: object[] = [];
  for (let index = 0; index < cells.length;) {
    const record: Record<string, number | null> = {};
    for (const name of names) {
      const cell = cells[index++] ?? NaN;
      if (cell !== Infinity) record[name] = Number.isNaN(cell) ? null : cell;
    }
    records.push(record);
  }
  return records;
}
