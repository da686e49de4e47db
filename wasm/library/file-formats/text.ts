/** Counts from 1. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

export const lastLine = (text: string): number => lineAt(text, text.trimEnd().length);

export function endOfLine(text: string, from: number): number {
  const found = text.indexOf('\n', from);
  return found < 0 ? text.length : found;
}

/** The lines that are not blank, one at a time, so that a reader can stop at a limit without splitting the rest. */
export function* linesOf(text: string): Generator<{ content: string; line: number }, void> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = endOfLine(text, start);
    const content = text.slice(start, end).trim();
    if (content !== '') yield { content, line };
    start = end + 1;
  }
}

/** The first lines that are neither blank nor comments. */
export function sampleLines(text: string, count: number): string[] {
  const sample: string[] = [];
  for (const { content } of linesOf(text)) {
    if (!content.startsWith('#') && sample.push(content.slice(0, 10_000)) === count) break;
  }
  return sample;
}

/** One kind of line end, no byte-order mark and no Markdown fence, with the line numbers kept. */
export function normaliseText(text: string): string {
  const plain = (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).replace(/^\uFEFF/, '');
  const fence = /^\s*```\w*[ \t]*(?=\n)/.exec(plain)?.[0];
  if (fence === undefined || !plain.trimEnd().endsWith('\n```')) return plain;
  return fence.replace(/[^\n]/g, '') + plain.trimEnd().slice(fence.length, -3);
}
