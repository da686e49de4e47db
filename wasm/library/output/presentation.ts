// A .pptx presentation: a picture on each slide, and a sentence in its notes.
import { relationsXml, SCHEMAS, zipParts, type Relation } from './office-package.js';
import * as xml from './presentation-parts.js';

export interface Slide {
  png: Uint8Array;
  notes: string;
}

/** `path` is under ppt/. */
interface Part {
  kind: string;
  path: string;
  content: string;
  related: readonly Pick<Part, 'kind' | 'path'>[];
}

const TYPE = 'application/vnd.openxmlformats-officedocument';
const MARGIN = 180_000;

/** As large as fits, in the middle. A PNG has its width and height at bytes 16 and 20. */
function boxOf(png: Uint8Array): xml.Box {
  const header = new DataView(png.buffer, png.byteOffset);
  const [across, down] = [header.getUint32(16), header.getUint32(20)];
  const scale = Math.min((xml.SLIDE.width - 2 * MARGIN) / across, (xml.SLIDE.height - 2 * MARGIN) / down);
  const [width, height] = [Math.round(across * scale), Math.round(down * scale)];
  return { x: (xml.SLIDE.width - width) >> 1, y: (xml.SLIDE.height - height) >> 1, width, height };
}

const named = (kind: string, number = 1): Pick<Part, 'kind' | 'path'> => ({
  kind,
  path: `${kind === 'theme' ? kind : `${kind}s`}/${kind}${number}.xml`,
});
const picturePath = (place: number): string => `media/image${place + 1}.png`;

function partsOf(slides: readonly Slide[]): Part[] {
  const [master, layout, notesMaster] = [named('slideMaster'), named('slideLayout'), named('notesMaster')];
  // PowerPoint wants each master to have a theme of its own.
  const [theme, notesTheme] = [named('theme'), named('theme', 2)];
  const properties = { kind: 'presProps', path: 'presProps.xml' };
  return [
    {
      kind: 'presentation.main',
      path: 'presentation.xml',
      content: xml.presentationXml(slides.length),
      related: [master, notesMaster, ...slides.map((_, place) => named('slide', place + 1)), theme, properties],
    },
    { ...properties, content: xml.propertiesXml(), related: [] },
    { ...master, content: xml.masterXml(), related: [layout, theme] },
    { ...layout, content: xml.layoutXml(), related: [master] },
    { ...notesMaster, content: xml.notesMasterXml(), related: [notesTheme] },
    ...[theme, notesTheme].map((part) => ({ ...part, content: xml.themeXml(), related: [] })),
    ...slides.flatMap(({ png, notes }, place) => {
      const [slide, page] = [named('slide', place + 1), named('notesSlide', place + 1)];
      const picture = { kind: 'image', path: picturePath(place) };
      return [
        { ...slide, content: xml.slideXml(boxOf(png), notes), related: [picture, layout, page] },
        { ...page, content: xml.notesXml(notes), related: [notesMaster, slide] },
      ];
    }),
  ];
}

function contentTypesXml(parts: readonly Part[]): string {
  const overrides = parts.map(
    ({ kind, path }) =>
      `<Override PartName="/ppt/${path}" ContentType="${TYPE}.${kind === 'theme' ? kind : `presentationml.${kind}`}+xml"/>`,
  );
  return (
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>' +
    `${overrides.join('')}</Types>`
  );
}

export function writePresentation(slides: readonly Slide[]): Uint8Array<ArrayBuffer> {
  const parts = partsOf(slides);
  const files: Record<string, string | Uint8Array> = {
    '[Content_Types].xml': contentTypesXml(parts),
    '_rels/.rels': relationsXml([['officeDocument', 'ppt/presentation.xml']]),
  };
  for (const { path, content, related } of parts) {
    const up = path.includes('/') ? '../' : '';
    const relations = related.map((other): Relation => [other.kind, up + other.path]);
    files[`ppt/${path}`] = content;
    if (related.length > 0) files[`ppt/${path.replace(/[^/]+$/, '_rels/$&.rels')}`] = relationsXml(relations);
  }
  slides.forEach(({ png }, place) => (files[`ppt/${picturePath(place)}`] = png));
  return zipParts(files);
}
