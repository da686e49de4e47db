// Workbooks written by hand, so that a test can make each oddity of other writers.
import { strToU8, zipSync } from 'fflate';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const relations = (...list) =>
  `<Relationships>${list.map(([kind, target], index) => `<Relationship Id="r${index}" Type="${RELATIONS}/${kind}" Target="${target}"/>`).join('')}</Relationships>`;

export const zipped = (parts) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, xml]) => [name, typeof xml === 'string' ? strToU8(xml) : xml]),
    ),
  );

/** A cell is text, or `{ xml }` for one written out. Style 1 is a date. No row or cell says where it stands. */
export function xlsxParts(rows, hidden = []) {
  const cell = (each) => each.xml ?? `<c t="inlineStr"><is><t>${escaped(each)}</t></is></c>`;
  const data = rows.map(
    (row, index) => `<row${hidden.includes(index) ? ' hidden="1"' : ''}>${row.map(cell).join('')}</row>`,
  );
  return {
    '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets><sheet name="Chart" r:id="r1"/><sheet name="Data" r:id="r0"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      ['worksheet', 'worksheets/sheet1.xml'],
      ['chartsheet', 'chartsheets/sheet1.xml'],
      ['styles', 'styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ),
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    'xl/sharedStrings.xml': '<sst><si><r><t>Mi</t></r><r><t>lk</t></r><rPh><t>miruku</t></rPh></si></sst>',
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${data.join('')}</sheetData></worksheet>`,
  };
}

export const xlsx = (rows, hidden) => zipped(xlsxParts(rows, hidden));

export function ods(rows, hidden = []) {
  const cell = (each) =>
    each.xml ?? `<table:table-cell office:value-type="string"><text:p>${escaped(each)}</text:p></table:table-cell>`;
  const padding = '<table:table-cell table:number-columns-repeated="16000"/>';
  const data = rows.map(
    (row, index) =>
      `<table:table-row${hidden.includes(index) ? ' table:visibility="filter"' : ''}>${row.map(cell).join('')}${padding}</table:table-row>`,
  );
  const rest = `<table:table-row table:number-rows-repeated="1048000">${padding}</table:table-row>`;
  return zipped({
    'content.xml': `<office:document-content><office:spreadsheet><table:table table:name="Data">${data.join('')}${rest}</table:table></office:spreadsheet></office:document-content>`,
  });
}
