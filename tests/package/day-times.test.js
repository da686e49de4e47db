// Times and durations in the cells of a day's tables.
import { describe, expect, test } from 'vitest';
import { dayOf, noteOf, refusalOf } from './day-files-support.js';
import { ods, xlsx, xlsxParts, zipped } from './workbooks.js';

const START = { start: '2026-03-02 06:00' };
const DAY = 1440;

const table = (heading, cells) =>
  [`Order;Product;${heading}`, ...cells.map((cell, row) => `O${row};P${row};${cell}`), ''].join('\n');
const arrivals = (cells, options) => dayOf(table('Arrival', cells), options).instance.inbound.map((at) => at.arrival);
const due = (cells, options) => dayOf(table('Due', cells), options).instance.outbound.map((at) => at.due);
const startOf = (cells, options) => dayOf(table('Arrival', cells), options).instance.start;

describe('a moment', () => {
  test.each([
    [90, ['7:30', '07:30:00', '7:30 am', '7.30 a.m.', '7h30', '7 ч 30 мин', 'к 7:30', '７:３０', '07:29:59.999']],
    [810, ['7:30 PM', '7:30pm', '07:30:00\u202FPM', '7:30 вечера', '19:30']],
    [360, ['12:00 PM', '12 pm', 'noon']],
    [DAY - 360, ['24:00', '12:00 AM +1', '2026-03-03 00:00']],
    [90, ['2026-03-02 07:30', '2026-03-02T07:30:00', '2026/3/2 7:30', '02.03.2026 7:30', '2.3.26, 07.30']],
    [90, ['2 Mar 2026 7:30', 'Monday, March 2, 2026 at 7:30 AM', '02-Mar-26 07:30', '2 марта 2026 г. в 7:30']],
    [90, ['46083.3125', '46083,312500', '0.3125']],
    [23 * DAY + 90, ['25/03/2026 7:30', '3/25/2026 7:30 AM', '25-03-26 7:30']],
  ])('is %i minutes after the start in %j', (minutes, cells) => {
    for (const cell of cells)
      expect([cell, ...arrivals([cell], START), ...due([cell], START)]).toEqual([cell, minutes, minutes]);
  });

  test.each([
    '25:00',
    '7:60',
    '13:00 PM',
    '7.30',
    '730',
    '8',
    'soon',
    '31.02.2026',
    '02.03 7:30',
    'Tue 7:30',
    '1:00-3:00 PM',
  ])('“%s” is refused with its place', (text) => {
    expect(refusalOf(table('Due', ['9:00', text]), START)).toEqual({
      code: 'badTime',
      text,
      heading: 'Due',
      line: 3,
      file: 'a',
    });
  });

  test('a date alone, a window and seconds are taken the early way for an arrival and the late way for a due time', () => {
    const cells = ['03.03.2026', '08:00-10:00', '07:30:20'];
    expect(arrivals(cells, START)).toEqual([DAY - 360, 120, 91]);
    expect(due(cells, START)).toEqual([2 * DAY - 360, 240, 90]);
  });

  test('a bare time before the start is on the next day if that is nearer, and else counts as the start', () => {
    const reading = dayOf(table('Due', ['23:00', '01:30', '21:00']), { start: '22:00' });
    expect(reading.instance.outbound.map((order) => order.due)).toEqual([60, 210, 0]);
    expect(noteOf(reading, 'beforeStart')).toMatchObject({ count: 1, first: 4, file: 'a' });
  });

  test('a date and a time may stand in two columns, and the date may be merged over rows', () => {
    for (const headings of ['Due date;Due time', 'Date;Due', 'Ship date;Time', 'Дата отгрузки;Время отгрузки']) {
      const { instance } = dayOf(
        table(headings, ['02.03.2026;9:00', '03.03.2026;7:00', ';8:00', '03.03.2026;']),
        START,
      );
      expect(instance.outbound.map((order) => order.due)).toEqual([180, DAY + 60, DAY + 120, 2 * DAY - 360]);
    }
  });

  test('due times that are all at midnight are dates, if one would be over at the start', () => {
    const reading = dayOf(table('Due', ['2026-03-02 00:00:00', '2026-03-03 00:00:00']), START);
    expect(reading.instance.outbound.map((order) => order.due)).toEqual([DAY - 360, 2 * DAY - 360]);
    expect(noteOf(reading, 'midnightsAsDates')).toBeDefined();
    expect(due(['2026-03-02 00:00', '2026-03-02 09:00'], START)).toEqual([0, 180]);
  });

  test('one time zone is ignored with a note, and two are refused', () => {
    const reading = dayOf(table('Due', ['2026-03-02T07:30:00+03:00', '2026-03-02 08:30+0300']), START);
    expect(reading.instance.outbound.map((order) => order.due)).toEqual([90, 150]);
    expect(noteOf(reading, 'ignoredZone')).toBeDefined();
    const mixed = table('Due', ['2026-03-02T07:30:00Z', '2026-03-02T07:30:00-05:00']);
    expect(refusalOf(mixed, START)).toMatchObject({ code: 'twoZones', line: 3 });
  });

  test('a date that stands for “never” is refused', () => {
    expect(refusalOf(table('Due', ['31.12.9999']), START)).toMatchObject({ code: 'farTime', line: 2 });
  });

  test('plain numbers count from the start only where they cannot be clock times', () => {
    expect(dayOf(table('Due', ['5', '120'])).instance).toMatchObject({ outbound: [{ due: 5 }, { due: 120 }] });
    expect(dayOf(table('Due (min)', ['730']), START).instance.outbound[0].due).toBe(730);
    expect(refusalOf(table('Due', ['730', '1000']))).toMatchObject({ code: 'badTime' });
  });
});

describe('day and month', () => {
  test('are a question where no row settles them', () => {
    const file = table('Arrival', ['03/03/2026 7:00', '03/04/2026 7:00']);
    expect(refusalOf(file)).toMatchObject({
      code: 'unclearDate',
      line: 3,
      dayFirst: '2026-04-03',
      monthFirst: '2026-03-04',
    });
    expect(dayOf(file, { dates: 'day-first' }).instance.inbound[1].arrival).toBe(31 * DAY);
    expect(dayOf(file, { dates: 'month-first' }).instance.inbound[1].arrival).toBe(DAY);
  });

  test('are settled by any row of either table', () => {
    expect(arrivals(['03/12/2026', '03/13/2026'])).toEqual([0, DAY]);
    const { instance } = dayOf(['Order,Product,Due\nO,P,13/03/2026\n', 'Truck,Product,Arrival\nT,P,12/03/2026 6:00\n']);
    expect(instance.start).toBe('2026-03-12 06:00');
  });

  test('may not change places', () => {
    expect(refusalOf(table('Arrival', ['13/03/2026', '03/14/2026']))).toMatchObject({ code: 'mixedDates', line: 3 });
    expect(refusalOf(table('Arrival', ['13/03/2026']), { dates: 'month-first' })).toMatchObject({ code: 'mixedDates' });
  });
});

describe('the start', () => {
  test('is the earliest arrival, which on a night shift is in the evening', () => {
    expect(startOf(['19:00', '06:00'])).toBe('06:00');
    expect(startOf(['01:00', '22:00', '23:30'])).toBe('22:00');
    expect(startOf(['03.03.2026 5:00', '02.03.2026 7:30'])).toBe('2026-03-02 07:30');
  });

  test('takes its date from the tables', () => {
    expect(startOf(['02.03.2026 19:30'], { start: '6:00' })).toBe('2026-03-02 06:00');
    expect(startOf(['03.03.2026 01:00'], { start: '22:00' })).toBe('2026-03-02 22:00');
    expect(due(['02.03.2026'], { start: '22:00' })).toEqual([120]);
    expect(due(['03.03.2026 10:00', '03.03.2026 12:00'], { start: '22:00' })).toEqual([720, 840]);
    expect(due(['03.03.2026 21:00', '03.03.2026 23:00'], { start: '22:00' })).toEqual([0, 60]);
    expect(due(['03.03.2026 05:00'], { start: '06:00' })).toEqual([0]);
  });

  test('is a question where there is no arrival', () => {
    expect(refusalOf(table('Due', ['10:00']))).toMatchObject({ code: 'missingStart', text: '10:00', line: 2 });
    expect(refusalOf(table('Assembly time', ['00:45']))).toMatchObject({ code: 'missingStart', text: '00:45' });
  });
});

describe('a duration', () => {
  const minutes = (cell, heading = 'Assembly time') =>
    dayOf(table(heading, [cell]), START).instance.outbound[0].duration;

  test.each([
    [45, ['45', '45,0', '00:45', '0:45:00', '45 min', '45мин.', '45 минут', '0.75 h', '2700 s', '44 min 30 s']],
    [90, ['1 h 30', '1h30m', '1,5 ч', '1 час 30 мин', '1:30', '1.5 hours']],
    [66, ['1.1 h']],
  ])('is %i minutes in %j', (expected, cells) => {
    expect(cells.map((cell) => minutes(cell))).toEqual(cells.map(() => expected));
  });

  test('is in the unit of its heading', () => {
    expect(
      ['Assembly time (h)', 'Сборка, сек', 'Assembly time (h:mm)'].map((heading) => minutes('90', heading)),
    ).toEqual([5400, 2, 90]);
  });

  test('is rounded up with a note', () => {
    const reading = dayOf(table('Assembly time', ['7', '7.5']), START);
    expect(reading.instance.outbound[1].duration).toBe(8);
    expect(noteOf(reading, 'roundedMinutes')).toMatchObject({ count: 1, first: 3 });
  });

  test.each(['0', '-5', 'long', '45:00', '1.500', '30-45'])('“%s” is refused', (text) => {
    expect(refusalOf(table('Assembly time', [text]), START)).toMatchObject({ code: 'badMinutes', text, line: 2 });
  });

  test('that is missing or looks like a time of day is noted', () => {
    const reading = dayOf(table('Assembly time', ['', '07:30']), START);
    expect(noteOf(reading, 'oneMinute')).toMatchObject({ side: 'inbound', count: 2 });
    expect(reading.notes.filter(({ code }) => code === 'oneMinute')[1]).toMatchObject({ count: 1, name: 'O0' });
    expect(noteOf(reading, 'longMinutes')).toMatchObject({ first: 3 });
  });
});

test('a workbook’s own dates and times', () => {
  const header = ['Order', 'Product', 'Arrival', 'Due', 'Assembly time'];
  const number = (days) => ({ xml: `<c s="1"><v>${days}</v></c>` });
  const date = (value) => ({ xml: `<table:table-cell office:value-type="date" office:date-value="${value}"/>` });
  const time = (value) => ({ xml: `<table:table-cell office:value-type="time" office:time-value="${value}"/>` });
  const books = [
    xlsx([
      header,
      ['A', 'P', ...[0.3125, 46083, 0.03125].map(number)],
      ['B', 'Q', ...[46083.3333333, 1.0625, 20].map(number)],
    ]),
    ods([
      header,
      ['A', 'P', time('PT07H30M00S'), date('2026-03-02'), time('PT00H45M00S')],
      ['B', 'Q', date('2026-03-02T08:00:00'), time('PT25H30M00S'), '20'],
    ]),
  ];
  for (const book of books) {
    expect(dayOf([book], { start: '06:00' }).instance).toMatchObject({
      start: '2026-03-02 06:00',
      inbound: [{ arrival: 90 }, { arrival: 120 }],
      outbound: [
        { due: DAY - 360, duration: 45 },
        { due: DAY - 270, duration: 20 },
      ],
    });
  }
});

test('a workbook’s midnight is that moment if its cell shows a time, and else a date', () => {
  const rows = (date, midnight) => [
    ['Order', 'Product', 'Due'],
    ['A', 'P', { xml: date }],
    ['B', 'P', { xml: midnight }],
  ];
  const parts = xlsxParts(rows('<c s="1"><v>46084</v></c>', '<c s="2"><v>46084</v></c>'));
  parts['xl/styles.xml'] = parts['xl/styles.xml'].replace('</cellXfs>', '<xf numFmtId="22"/>$&');
  const shown = (text) =>
    `<table:table-cell office:value-type="date" office:date-value="2026-03-03"><text:p>${text}</text:p></table:table-cell>`;
  for (const book of [zipped(parts), ods(rows(shown('03.03.26'), shown('03.03.26 00:00')))])
    expect(dayOf([book], START).instance.outbound.map((order) => order.due)).toEqual([2 * DAY - 360, DAY - 360]);
});
