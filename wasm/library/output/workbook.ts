// A small .xlsx workbook: a few narrow sheets, each with a bold first row.
import { DAY, type Moment } from '../model/clock.js';
import { RELATIONS, relationsXml, SCHEMAS, zipParts } from './office-package.js';

export interface WrittenSheet {
  name: string;
  /** A moment is written as a time of day. */
  rows: readonly (readonly (string | number | Moment)[])[];
}

const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** The cell styles are plain, bold, and h:mm. */
const STYLES =
  `<styleSheet ${MAIN}><fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>' +
  '<cellXfs><xf/><xf fontId="1" applyFont="1"/><xf numFmtId="20" applyNumberFormat="1"/></cellXfs>' +
  '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

const escaped = (text: string): string => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function sheetXml({ rows }: WrittenSheet): string {
  const lines = rows.map((cells, row) => {
    const written = cells.map((cell, column) => {
      const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
      if (typeof cell === 'string')
        return `<c ${place} s="${row === 0 ? 1 : 0}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
      return typeof cell === 'number'
        ? `<c ${place}><v>${cell}</v></c>`
        : `<c ${place} s="2"><v>${cell.minute / DAY}</v></c>`;
    });
    return `<row r="${row + 1}">${written.join('')}</row>`;
  });
  const widths = `<cols><col min="1" max="${rows[0]?.length ?? 1}" width="22" customWidth="1"/></cols>`;
  return `<worksheet ${MAIN}>${widths}<sheetData>${lines.join('')}</sheetData></worksheet>`;
}

/** A sheet has at most 26 columns. */
export function writeWorkbook(sheets: readonly WrittenSheet[]): Uint8Array<ArrayBuffer> {
  const pathOf = (place: number): string => `worksheets/sheet${place + 1}.xml`;
  const inner = [...sheets.map((_, place) => ['worksheet', pathOf(place)] as const), ['styles', 'styles.xml'] as const];
  const types = [['sheet.main', 'workbook.xml'] as const, ...inner].map(
    ([kind, path]) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${kind}+xml"/>`,
  );
  const names = sheets.map(
    ({ name }, place) => `<sheet name="${escaped(name)}" sheetId="${place + 1}" r:id="r${place}"/>`,
  );
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationsXml([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${names.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationsXml(inner),
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(sheets.map((sheet, place) => [`xl/${pathOf(place)}`, sheetXml(sheet)])),
  };
  return zipParts(parts);
}
