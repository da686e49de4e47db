import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { createInstance, ganttFigure, toReport, writeScheduleCsv, writeSvg, writeTikz } from '../../dist/index.js';
import { core, hostile, PAGE_FILE, worked } from '../support.js';

const figureOf = (instance, width) =>
  ganttFigure([{ algorithm: 'pd2', heading: instance.title, instance, ...core.pd2(instance) }], { width });

test.each([
  ['the worked example', worked],
  ['awkward names', hostile],
])('rsvg-convert draws the SVG of %s, text included', (_name, instance) => {
  const svg = writeSvg(figureOf(instance));
  const draw = (input) => spawnSync('rsvg-convert', [], { input });
  expect(svg).not.toMatch(/<script|<img|<b>|<style|foreignObject|var\(|class=|NaN/);
  expect(draw(svg).status).toBe(0);
  expect(draw(svg).stdout.length).toBeGreaterThan(1.3 * draw(svg.replace(/<text.*/g, '')).stdout.length);
});

test('the page is under 1.5 MB, and under 800 kB gzipped', () => {
  const page = readFileSync(PAGE_FILE);
  expect(page.length).toBeLessThan(1_500_000);
  expect(gzipSync(page).length).toBeLessThan(800_000);
});

test('the page is plain ASCII, which a browser parses fastest', () => {
  expect(readFileSync(PAGE_FILE, 'utf8').match(/.{0,20}[^\p{ASCII}]/u)?.[0]).toBeUndefined();
});

test('shortened names keep what tells them apart', () => {
  const names = [
    'Refrigerated milk',
    'Refrigerated eggs',
    'SKU-000000000451',
    'SKU-000000000452',
    'Stationery supplies',
  ];
  const instance = createInstance({ inbound: names.map((name) => ({ name })), outbound: [] });
  const labels = [...writeSvg(figureOf(instance, 400)).matchAll(/>([^<]*…[^<]*)<\/text>/g)].map(([, text]) => text);
  expect(labels).toEqual(
    [/^Re\w*…milk$/, /^Re\w*…eggs$/, /^SK.*…451$/, /^SK.*…452$/, /^Station.*…$/].map((form) =>
      expect.stringMatching(form),
    ),
  );
});

test('the SVG carries the page’s hooks', () => {
  const svg = writeSvg(figureOf(worked));
  expect(svg).toContain('data-algorithm="pd2"');
  expect(svg).toContain('data-machine="2" data-name="B3" data-start="7" data-duration="1"');
  expect(svg.match(/data-machine/g)).toHaveLength(13);
});

test('a large chart merges its bars and loses none', () => {
  const svg = writeSvg(figureOf(core.generate({ family: 'sparse', trucks: 20_000, orders: 20_000 })));
  const merged = [...svg.matchAll(/data-merged="(\d+)"/g)].map(([, count]) => Number(count));
  expect(merged.length).toBeLessThan(1000);
  expect(merged.reduce((sum, count) => sum + count)).toBe(40_000);
});

test('TikZ keeps names as text', () => {
  const tikz = writeTikz(figureOf(hostile, 2000));
  expect(tikz).toContain('{Щи: 5\\%\\_\\{\\textbackslash{}x\\}, \\#1 (2)}');
  expect(tikz).toContain("{''a'' \\& 'b'}");
  expect(tikz).toContain('\\textless{}script\\textgreater{}');
});

test('TikZ lets TeX join no marks of a name into others', () => {
  const instance = createInstance({ inbound: [{ name: "a-b---c,,d''e!`" }], outbound: [] });
  const tikz = writeTikz(figureOf(instance, 2000));
  expect(tikz).toContain("{a-b-{}-{}-c,{},d'{}'e!\\textasciigrave{}}");
});

test('CSV is safe for Excel, and keeps Cyrillic', () => {
  const csv = writeScheduleCsv(hostile, [core.solve(hostile, { algorithm: 'pd2' })]);
  expect(csv[0]).toBe('\uFEFF');
  const rows = Papa.parse(csv, { header: true, skipEmptyLines: true }).data;
  expect(rows[0]).toEqual({ algorithm: 'pd2', machine: 'M1', name: "'=1+2", start: '0', duration: '1', end: '1' });
  expect(rows.map(({ name }) => name)).toContain('Щи: 5%_{\\x}, #1 (2)');
});

test('every export takes a draft', () => {
  const draft = { inbound: [{}], outbound: [{ needs: [0] }] };
  const solution = core.solve(draft);
  expect(writeScheduleCsv(draft, [solution])).toContain('exact,M2,B1,1,1,2');
  expect(toReport(draft, solution).inbound).toEqual([{ name: 'A1', start: 0, duration: 1 }]);
  expect(writeSvg(ganttFigure([{ ...solution, instance: draft, heading: '' }]))).toContain('data-name="B1"');
});
