// The file of an open stacks problem: its numbers of rows and columns, then a matrix of 0 and 1.
import { LIMITS } from 'crossdock';
import { InputError, numberAt, refuse } from './program.js';

/**
 * The patterns that each customer wants, and the number of patterns. Both count from 0.
 * @param {import('./program.js').Line[]} lines
 * @param {unknown} customersAre `rows` or `columns`
 */
export function readMatrix([header, ...rows], customersAre) {
  if (customersAre !== 'rows' && customersAre !== 'columns')
    throw new InputError('say which way the matrix lies, with --customers rows or --customers columns');
  if (header === undefined) throw new InputError('the file is empty');
  if (header.words.length !== 2) refuse(header, 'expected two numbers, of the rows and of the columns');
  const height = numberAt(header, 0, 'the number of rows', [1, LIMITS.operations]);
  const width = numberAt(header, 1, 'the number of columns', [1, LIMITS.operations]);
  if (rows.length !== height)
    refuse(rows[height] ?? header, `the first line promises ${height} rows, but the file has ${rows.length}`);

  const [customers, patterns] = customersAre === 'rows' ? [height, width] : [width, height];
  /** @type {number[][]} */
  const wants = Array.from({ length: customers }, () => []);
  rows.forEach((line, row) => {
    if (line.words.length !== width) refuse(line, `expected ${width} values, but found ${line.words.length}`);
    for (let column = 0; column < width; column++) {
      if (numberAt(line, column, `value ${column + 1}`, [0, 1]) === 0) continue;
      if (customersAre === 'rows') wants[row]?.push(column);
      else wants[column]?.push(row);
    }
  });
  // A customer who wants nothing opens no stack.
  return { wants: wants.filter((own) => own.length > 0), patterns };
}

/**
 * Two customers are neighbours if they share a pattern.
 * @param {number[][]} wants
 * @returns {import('./layout.js').Graph}
 */
export function customerGraph(wants) {
  /** @type {number[][]} */
  const customersOf = [];
  wants.forEach((own, customer) => own.forEach((pattern) => (customersOf[pattern] ??= []).push(customer)));
  return wants.map((own) => new Set(own.flatMap((pattern) => customersOf[pattern] ?? [])));
}
