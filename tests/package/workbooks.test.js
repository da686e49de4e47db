import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readInstance } from '../../dist/index.js';
import { fixturePath, read } from '../support.js';
import { problemOf, typedOf } from './file-formats-support.js';
import { ods, xlsx, xlsxParts, zipped } from './workbooks.js';

const HEADER = ['order', 'product'];
const number = (value, style = 0) => ({ xml: `<c s="${style}"><v>${value}</v></c>` });
const sound = xlsxParts([HEADER, ['North', { xml: '<c t="s"><v>0</v></c>' }], ['North', 'T&a']]);
const renamed = (rename) => Object.fromEntries(Object.entries(sound).map(([name, xml]) => [rename(name), xml]));
const reworded = (reword) => Object.fromEntries(Object.entries(sound).map(([name, xml]) => [name, reword(xml)]));

test.each([
  ['a chart sheet, rich text and no cell references', sound],
  ['backslashes in its paths', renamed((name) => name.replaceAll('/', '\\'))],
  ['paths in another case', renamed((name) => name.replace('sharedS', 'SharedS').replace('sheet1', 'Sheet1'))],
  [
    'another folder',
    {
      ...renamed((name) => name.replace('xl/', 'book/')),
      '_rels/.rels': sound['_rels/.rels'].replace('xl/', '/book/'),
    },
  ],
  [
    'targets from the root',
    reworded((xml) => xml.replace('"worksheets/', '"/xl/worksheets/').replace('"styles', '"../xl/styles')),
  ],
  ['CDATA', reworded((xml) => xml.replace('T&amp;a', '<![CDATA[T&a]]>'))],
  ['escaped characters', reworded((xml) => xml.replaceAll('North', 'N_x006F_rt&#104;'))],
  ['prefixes', reworded((xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replaceAll('r:id', 'rel:id'))],
  ['line ends between its tags', reworded((xml) => xml.replaceAll('><', '>\r\n  <'))],
  ['UTF-16 parts', reworded((xml) => Buffer.from(`\uFEFF${xml}`, 'utf16le'))],
])('an .xlsx with %s', async (_oddity, parts) => {
  expect(await typedOf(zipped(parts))).toBe('North: Milk, T&a\n');
});

test('LibreOffice’s copy of a workbook reads as the workbook does', async () => {
  const [copy, original] = await Promise.all(
    ['ods', 'xlsx'].map((kind) => readInstance(readFileSync(fixturePath(`order-lines.${kind}`)))),
  );
  expect(copy).toEqual(original);
});

test('an .ods: repeated and covered cells, comments, and values apart from their text', async () => {
  const cell = (attributes, text = '') => ({ xml: `<table:table-cell ${attributes}>${text}</table:table-cell>` });
  const rows = [
    [...HEADER, 'unload time', 'assembly time'],
    [
      'North',
      cell('', '<office:annotation><text:p>why</text:p></office:annotation><text:p>Rye<text:s/>bread</text:p>'),
      cell('office:value-type="float" office:value="2" table:number-columns-repeated="2"', '<text:p>2 min</text:p>'),
    ],
    [{ xml: '<table:covered-table-cell/>' }, 'Tea', cell('office:value-type="date" office:date-value="1900-01-04"')],
  ];
  expect(await typedOf(ods(rows))).toBe('trucks: Rye bread (2), Tea (5)\nNorth (2): Rye bread, Tea\n');
});

test('whole numbers keep their digits, a date stays a name, and a duration counts by its value', async () => {
  const rows = [
    [...HEADER, 'unload time'],
    [number(45355, 1), number('9007199254740993'), number(7, 1)],
    [number(45355, 1), number('9.007199254740992E+15'), number('2.9999999999999996')],
  ];
  expect(await typedOf(xlsx(rows))).toBe(
    'trucks: 9007199254740993 (7), 9007199254740992 (3)\n2024-03-04: 9007199254740993, 9007199254740992\n',
  );
  expect(await problemOf(xlsx([rows[0], ['N', 'Tea', number(0.0625, 1)]]))).toMatchObject({
    code: 'badDuration',
    text: '01:30',
    line: 2,
  });
});

test.each([xlsx, ods])('hidden rows are reported, and left out on request', async (write) => {
  const bytes = write([HEADER, ['N', 'Tea'], ['Old', 'Rice'], ['Old', 'Salt']], [2, 3]);
  expect((await readInstance(bytes)).notes).toEqual([{ code: 'hiddenRows', count: 2, first: 3, wereRead: true }]);
  expect((await read(bytes)).outbound).toHaveLength(2);
  expect(await typedOf(bytes, { skipHidden: true })).toBe('N: Tea\n');
});

test('what else a spreadsheet did is reported', async () => {
  const notes = async (input) => (await readInstance(input)).notes;
  expect(await notes(xlsx([HEADER, ['N', 'Tea'], ['S', { xml: '<c t="e"><v>#N/A</v></c>' }]]))).toEqual([
    { code: 'errorAsName', name: '#N/A', first: 3 },
  ]);
  expect(await notes('заказ;товар\n#ССЫЛКА!;Чай\n')).toEqual([{ code: 'errorAsName', name: '#ССЫЛКА!', first: 2 }]);
  expect(await notes('order;SKU\nN;4,60712E+12\nS;Tea\n')).toContainEqual({
    code: 'roundedNames',
    count: 1,
    name: '4,60712E+12',
  });
  expect(await notes('order,SKU\nN,123456789012345000\nS,123456789012346000\n')).toMatchObject([
    { code: 'roundedNames', count: 2 },
  ]);
  expect(await notes('order,SKU\nN,1234567890123450\nS,1234567890123451\n')).toEqual([]);
  expect(await notes(xlsx([HEADER, ['N', { xml: '<c><f>A1</f></c>' }]]))).toContainEqual({
    code: 'uncomputed',
    count: 1,
    first: 2,
  });
});

test('a workbook that is damaged, or too large once its repeats are written out, is refused', async () => {
  expect(await problemOf(zipped(reworded((xml) => xml.replace('</sheetData></worksheet>', ''))))).toMatchObject({
    code: 'badWorkbook',
  });
  expect(await problemOf(zipped({ 'content.xml': '<office:text/>' }))).toMatchObject({ code: 'badWorkbook' });
  const repeated =
    '<table:table-row table:number-rows-repeated="999999999"><table:table-cell office:value="1"/></table:table-row>';
  expect(
    await problemOf(zipped({ 'content.xml': `<spreadsheet><table>${repeated}</table></spreadsheet>` })),
  ).toMatchObject({ code: 'fileTooLarge' });
});

test('characters past U+FFFF stay whole when they are written as numbers', async () => {
  const text = (xml) => ({ xml: `<c t="inlineStr"><is><t>${xml}</t></is></c>` });
  const rows = [HEADER, ['N', text('&#x1F34E;')], ['N', text('&#193358;')], ['N', text('&amp;#x1F34E;')]];
  expect((await read(xlsx(rows))).inbound.map(({ name }) => name)).toEqual(['🍎', '\u{2F34E}', '&#x1F34E;']);
});
