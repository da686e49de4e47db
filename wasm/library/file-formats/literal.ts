// A matrix as a program or a paper writes it: [[1, 0], [0, 1]], [1 0; 0 1], LaTeX, or R's print.
import { listedTable, toRow, type Row, type Table } from './table.js';

const OPENING = /^\s*(?:[\w$.\\{}]+\s*(?:=|<-|:=)\s*)?(?:[\w.]*(?:array|matrix|tensor)\(\s*)?(?=[[({]|\\begin)/i;
const WRAPPING = /\\(?:begin|end)\{\w+\*?\}(?:\{[clr|]+\})?|\\left|\\right|\\hline|\$|dtype=[\w.]+/g;
const BODY = /^(?:[\s\d.,;&\\[\](){}]|true|false)*$/i;
const R_ROW = /^ *\[\d+,\]/gm;
const R_HEADER = /^( *\[,\d+\])+ *$/gm;
const CHECKED = 10_000;

const blanked = (text: string): string => text.replace(/[^\n]/g, '');

/** The numbers and their brackets, with the line numbers kept. Undefined if the text holds anything else. */
function bodyOf(text: string): string | undefined {
  // R prints a wide matrix in several blocks, which would pass for more rows.
  if (text.slice(0, CHECKED).match(R_HEADER) && text.match(R_HEADER)?.length === 1)
    return text.replace(R_HEADER, '').replace(R_ROW, '');
  const opening = OPENING.exec(
    text.slice(0, CHECKED).replace(/^\s*\$+/, (dollars) => dollars.replaceAll('$', ' ')),
  )?.[0];
  if (opening === undefined) return undefined;
  const head = text.slice(opening.length, opening.length + CHECKED).replace(WRAPPING, '');
  const isWhole = text.length <= opening.length + CHECKED;
  if (!BODY.test(isWhole ? head : head.replace(/[a-z]+$/i, '')) || !/\d|true/i.test(head)) return undefined;
  return blanked(opening) + text.slice(opening.length).replace(WRAPPING, '');
}

export const isLiteral = (text: string): boolean => bodyOf(text) !== undefined;

export function literalTable(text: string): Table | undefined {
  const body = bodyOf(text);
  if (body === undefined) return undefined;
  // Where rows have marks of their own, a line end within one is only a fold.
  const hasMarkedRows = /[\])}][\s,]*[[({]|;\s*[\dtf]|\\\\/i.test(body);
  const rows: Row[] = [];
  let cells: string[] = [];
  let [line, rowLine] = [1, 1];
  for (const [token] of `${body};`.matchAll(/[^\s,;&\\[\](){}]+|[\n;\])}]|\\\\/g)) {
    if (/^[^\n;\])}\\]/.test(token)) {
      if (cells.push(token) === 1) rowLine = line;
    } else if (token !== '\n' || !hasMarkedRows) {
      const row = toRow(cells, rowLine);
      if (row) rows.push(row);
      cells = [];
    }
    if (token === '\n') line++;
  }
  return listedTable(rows);
}
