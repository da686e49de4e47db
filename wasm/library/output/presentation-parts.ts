// The XML of a presentation's parts (ECMA-376, part 1, sections 19 and 20). Lengths are in EMU, 12,700 to a point.
import { PALETTE, type Paint } from '../chart/shapes.js';
import { escapeXml } from '../chart/svg.js';
import { RELATIONS, SCHEMAS } from './office-package.js';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const SLIDE = { width: 12_192_000, height: 6_858_000 };
const NOTES_PAGE = { width: 6_858_000, height: 9_144_000 };
const NOTES_PICTURE: Box = { x: 685_800, y: 1_143_000, width: 5_486_400, height: 3_086_100 };
const NOTES_TEXT: Box = { x: 685_800, y: 4_400_550, width: 5_486_400, height: 3_600_450 };
/** Masters and layouts share the ids from here up, and slides have those from 256. */
const MASTER_ID = 2 ** 31;

const DRAWING = `xmlns:a="${SCHEMAS}/drawingml/2006/main"`;
const SPACES = `${DRAWING} xmlns:r="${RELATIONS}" xmlns:p="${SCHEMAS}/presentationml/2006/main"`;

const ACCENTS: Paint[] = ['truckEdge', 'orderEdge', 'violet', 'teal', 'olive', 'plum'];
const COLOURS: [role: string, paint: Paint][] = [
  ['dk1', 'ink'],
  ['lt1', 'paper'],
  ['dk2', 'muted'],
  ['lt2', 'idle'],
  ...ACCENTS.map((paint, place): [string, Paint] => [`accent${place + 1}`, paint]),
  ['hlink', 'truckEdge'],
  ['folHlink', 'violet'],
];
const COLOUR_MAP = `<p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" ${COLOURS.slice(4)
  .map(([role]) => `${role}="${role}"`)
  .join(' ')}/>`;
const MASTERS_COLOURS = '<p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>';
const BACKGROUND = '<p:bg><p:bgRef idx="1001"><a:schemeClr val="bg1"/></p:bgRef></p:bg>';

const outline = ({ x, y, width, height }: Box): string =>
  `<a:xfrm><a:off x="${x}" y="${y}"/><a:ext cx="${width}" cy="${height}"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`;

const tree = (shapes = ''): string =>
  `<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>${shapes}</p:spTree>`;

/** The two placeholders of a notes page. Only the master places them. */
function notesShapes(text: string, isMaster: boolean): string {
  const shape = (id: number, name: string, role: string, box: Box, body = ''): string =>
    `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="${name}"/><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph ${role}/></p:nvPr></p:nvSpPr>` +
    `<p:spPr>${isMaster ? outline(box) : ''}</p:spPr>${body}</p:sp>`;
  const body = `<p:txBody><a:bodyPr/><a:lstStyle/><a:p><a:r><a:t>${escapeXml(text)}</a:t></a:r></a:p></p:txBody>`;
  return tree(
    shape(2, 'Slide', 'type="sldImg" idx="2"', NOTES_PICTURE) +
      shape(3, 'Notes', 'type="body" idx="1"', NOTES_TEXT, body),
  );
}

/** The standard asks for three of each kind of style, though nothing here uses them. */
export function themeXml(): string {
  const colours = COLOURS.map(
    ([role, paint]) => `<a:${role}><a:srgbClr val="${PALETTE[paint].slice(1)}"/></a:${role}>`,
  );
  const font = '<a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/>';
  const fill = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>';
  const three = (list: string, style: string): string => `<a:${list}>${style.repeat(3)}</a:${list}>`;
  return (
    `<a:theme ${DRAWING} name="Crossdock"><a:themeElements><a:clrScheme name="Crossdock">${colours.join('')}</a:clrScheme>` +
    `<a:fontScheme name="Crossdock"><a:majorFont>${font}</a:majorFont><a:minorFont>${font}</a:minorFont></a:fontScheme>` +
    `<a:fmtScheme name="Crossdock">${three('fillStyleLst', fill)}${three('lnStyleLst', `<a:ln w="9525">${fill}</a:ln>`)}` +
    `${three('effectStyleLst', '<a:effectStyle><a:effectLst/></a:effectStyle>')}${three('bgFillStyleLst', fill)}` +
    '</a:fmtScheme></a:themeElements></a:theme>'
  );
}

/** Its relations are the master, the notes' master, and then the slides. */
export function presentationXml(slides: number): string {
  const ids = Array.from({ length: slides }, (_, place) => `<p:sldId id="${256 + place}" r:id="r${place + 2}"/>`);
  return (
    `<p:presentation ${SPACES}><p:sldMasterIdLst><p:sldMasterId id="${MASTER_ID}" r:id="r0"/></p:sldMasterIdLst>` +
    `<p:notesMasterIdLst><p:notesMasterId r:id="r1"/></p:notesMasterIdLst><p:sldIdLst>${ids.join('')}</p:sldIdLst>` +
    `<p:sldSz cx="${SLIDE.width}" cy="${SLIDE.height}"/><p:notesSz cx="${NOTES_PAGE.width}" cy="${NOTES_PAGE.height}"/></p:presentation>`
  );
}

export const propertiesXml = (): string => `<p:presentationPr ${SPACES}/>`;

/** Its first relation is the layout. */
export const masterXml = (): string =>
  `<p:sldMaster ${SPACES}><p:cSld>${BACKGROUND}${tree()}</p:cSld>${COLOUR_MAP}` +
  `<p:sldLayoutIdLst><p:sldLayoutId id="${MASTER_ID + 1}" r:id="r0"/></p:sldLayoutIdLst>` +
  '<p:txStyles><p:titleStyle/><p:bodyStyle/><p:otherStyle/></p:txStyles></p:sldMaster>';

export const layoutXml = (): string =>
  `<p:sldLayout ${SPACES} type="blank"><p:cSld name="Blank">${tree()}</p:cSld>${MASTERS_COLOURS}</p:sldLayout>`;

export const notesMasterXml = (): string =>
  `<p:notesMaster ${SPACES}><p:cSld>${BACKGROUND}${notesShapes('', true)}</p:cSld>${COLOUR_MAP}</p:notesMaster>`;

export const notesXml = (text: string): string =>
  `<p:notes ${SPACES}><p:cSld>${notesShapes(text, false)}</p:cSld>${MASTERS_COLOURS}</p:notes>`;

/** Its first relation is the picture. A screen reader says the description in its place. */
export function slideXml(box: Box, description: string): string {
  const picture =
    `<p:pic><p:nvPicPr><p:cNvPr id="2" name="Picture" descr="${escapeXml(description)}"/>` +
    '<p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr><p:nvPr/></p:nvPicPr>' +
    `<p:blipFill><a:blip r:embed="r0"/><a:stretch><a:fillRect/></a:stretch></p:blipFill><p:spPr>${outline(box)}</p:spPr></p:pic>`;
  return `<p:sld ${SPACES}><p:cSld>${tree(picture)}</p:cSld>${MASTERS_COLOURS}</p:sld>`;
}
