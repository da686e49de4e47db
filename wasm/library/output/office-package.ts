// What workbooks and presentations share: a zip of XML parts that name one another (ECMA-376, part 2).
import { strToU8, zipSync, type Zippable } from 'fflate';

export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

export type Relation = readonly [kind: string, path: string];

/** Their ids are r0, r1 and so on. */
export function relationsXml(targets: readonly Relation[]): string {
  const list = targets.map(
    ([kind, path], place) => `<Relationship Id="r${place}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join('')}</Relationships>`;
}

/** Text is XML. Bytes are a picture, which is compressed already. */
export function zipParts(parts: Record<string, string | Uint8Array>): Uint8Array<ArrayBuffer> {
  const entry = (content: string | Uint8Array): Zippable[string] =>
    typeof content === 'string'
      ? strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${content}`)
      : [content, { level: 0 }];
  return new Uint8Array(zipSync(Object.fromEntries(Object.entries(parts).map(([path, part]) => [path, entry(part)]))));
}
