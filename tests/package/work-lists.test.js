// The work lists and the other outputs of a day, from the command line.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { ganttFigure, withDoors, writeInstance, writeSvg, writeTikz } from '../../dist/index.js';
import { core, crossdock, hostile, inScratchFolder, read, worked } from '../support.js';

const DAY = `# Night shift
start: 23:00
doors = 1, 2
trucks: Milk (30); arrives: 23:45
trucks: Bread (20)
Hotel (10): Milk, Bread; due: 00:20
School (40): Bread; due: 01:00
`;

const listsOf = (text) =>
  inScratchFolder((folder) => {
    const [html, csv] = ['lists.html', 'lists.csv'].map((name) => join(folder, name));
    const { stdout } = crossdock(
      ['solve', '-', '--algorithm', 'urgent', '--work-lists', html, '--work-lists-csv', csv],
      text,
    );
    const rows = Papa.parse(readFileSync(csv, 'utf8').trim()).data;
    return { stdout, html: readFileSync(html, 'utf8'), rows };
  });
const headingsOf = (html) => [...html.matchAll(/<h2>(.*?)<\/h2>/g)].map(([, heading]) => heading);

test('each door gets its jobs in turn, on the clock, with what they wait for', async () => {
  const { stdout, html, rows } = await listsOf(DAY);
  expect(rows.map((row) => row.join('|'))).toEqual([
    'Crew|Door|No.|Job|Start|End|Arrives|Due|Late by|Waits for trucks',
    'Unloading|1|1|Bread|23:00|23:20||||',
    'Unloading|1|2|Milk|23:45|00:15 +1|23:45|||',
    'Assembly|1|1|School|23:20|00:00 +1||01:00 +1||Bread',
    'Assembly|2|1|Hotel|00:15 +1|00:25 +1||00:20 +1|5|Bread; Milk',
  ]);
  expect(headingsOf(html)).toEqual(['Unloading door 1', 'Assembly door 1', 'Assembly door 2']);
  expect(html).toContain('<span>Bread\u00A0(23:20),</span> <span>Milk\u00A0(00:15 +1)</span>');
  expect(html).toContain('“+1” means the next day');
  expect(stdout).toMatch(
    /worst delay 5, proved least; total delay 5; makespan 85 \(00:25 \+1\).*\n {2}Late: Hotel by 5\n/,
  );
});

test('with a date, a spreadsheet gets dates, and every page has it', async () => {
  const { html, rows } = await listsOf(DAY.replace('23:00', '2026-12-31 23:00'));
  expect(rows[2].slice(4, 6)).toEqual(['2026-12-31 23:45', '2027-01-01 00:15']);
  expect(html.match(/Night shift · 2026-12-31/g)).toHaveLength(3);
});

test('an instance without times has lists too, and an unused door says so', async () => {
  const { html, rows } = await listsOf(writeInstance(withDoors(worked, { inbound: 7 }), 'json'));
  expect(rows).toHaveLength(1 + 6 + 7);
  expect(rows[1].slice(4, 6)).toEqual(['0', '1']);
  expect(headingsOf(html)).toHaveLength(8);
  expect(html.match(/This door has no jobs/g)).toHaveLength(1);
  expect(html).not.toMatch(/>(Due|Arrives|Late by)</);
});

test('names stay text', async () => {
  const { html, rows } = await listsOf(writeInstance({ ...hostile, start: '06:00' }, 'json'));
  expect(html).not.toMatch(/<(script|img|b>)/);
  expect(html.match(/<\/title>/g)).toHaveLength(1);
  expect(rows.flat().filter((cell) => cell.includes('=1+2'))).toEqual(["'=1+2", "'=1+2"]);
});

test('the lists take one input, and HTML is not written under the name of a CSV', () => {
  expect(crossdock(['solve', 'a', 'b', '--work-lists', 'x.html']).stderr).toContain('takes a single input');
  expect(crossdock(['solve', '-', '--work-lists', 'x.csv'], DAY).stderr).toContain('--work-lists-csv');
});

test('JSON has the delays only if some order is due, and its starts stay numbers', () => {
  const report = (text) => JSON.parse(crossdock(['solve', '-', '--json'], text).stdout);
  expect(report(DAY)).toMatchObject({
    worstDelay: 5,
    worstDelayBound: 5,
    totalDelay: 5,
    optimal: true,
    inbound: [{ start: 45 }, { start: 0 }],
  });
  const withoutDue = report(DAY.replace(/; due.*/g, ''));
  expect([withoutDue.makespan, withoutDue.optimal, 'worstDelay' in withoutDue]).toEqual([85, true, false]);
});

test('a chart has the clock, and marks a late order by more than colour', async () => {
  const instance = await read(DAY);
  const figureOf = (drawn) =>
    ganttFigure([{ ...core.solve(drawn, { algorithm: 'urgent' }), instance: drawn, heading: '' }]);
  const labels = [...writeSvg(figureOf(instance)).matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);
  expect(labels).toEqual(
    expect.arrayContaining(['23:00', '23:30', '00:00 +1', '00:25 +1', 'Hotel +5', 'arrives', 'due']),
  );
  expect([instance, worked].map((drawn) => writeTikz(figureOf(drawn)).includes('cdlate'))).toEqual([true, false]);
});
