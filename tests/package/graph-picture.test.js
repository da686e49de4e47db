import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, writeSvg, writeTikz } from '../../dist/index.js';
import { graphColumns, layoutGraph } from '../../wasm/library/chart/graph.ts';
import { textWidth } from '../../wasm/library/chart/text-fit.ts';
import { core, hostile, worked } from '../support.js';

const tiles = ({ shapes }) => shapes.filter(({ kind, stroke }) => kind === 'rect' && stroke);
const labels = ({ shapes }) => shapes.filter(({ kind, about }) => kind === 'label' && about);
const arcs = ({ shapes }) => shapes.filter(({ curved }) => curved);

test('each arc runs from its truck to its order', () => {
  const picture = layoutGraph({ instance: worked }, { width: 640 });
  const at = ([x, y]) =>
    tiles(picture).find(
      (tile) => Math.abs(tile.y + tile.height / 2 - y) < 0.01 && x > tile.x - 0.01 && x < tile.x + tile.width + 0.01,
    ).about;
  expect(arcs(picture).map(({ points }) => [at(points[0]), at(points[3])])).toEqual(
    worked.outbound.flatMap(({ needs }, order) =>
      needs.map((truck) => [
        { machine: 1, index: truck },
        { machine: 2, index: order },
      ]),
    ),
  );
});

test('arcs follow their nodes’ states, and the strong ones lie on top', () => {
  const instance = createInstance({ inbound: [{}, {}, {}], outbound: [{ needs: [0, 1, 2] }] });
  const lookOf = ({ side, index }) => ({ state: side === 'inbound' ? ['current', 'gone'][index] : undefined });
  expect(arcs(layoutGraph({ instance, lookOf }, { width: 640 })).map(({ stroke }) => stroke)).toEqual([
    'grid',
    'muted',
    'ink',
  ]);
});

test('durations are the badges, unless others are given', () => {
  const instance = createInstance({ inbound: [{ duration: 7 }], outbound: [{ needs: [0] }] });
  const texts = (lookOf) => labels(layoutGraph({ instance, lookOf }, { width: 640 })).map(({ text }) => text);
  expect(texts()).toEqual(['A1', '7', 'B1', '1']);
  expect(texts(() => ({ badges: [] }))).toEqual(['A1', 'B1']);
});

test('up to 30 names a side are told apart, each inside its tile', () => {
  const word = fc.constantFrom('Refrigerated', 'WWWWWWWWWWWWWWWWWWWWWWWW', 'Склад', 'north', 'south', '1', '2');
  const name = fc.array(word, { minLength: 1, maxLength: 7 }).map((words) => words.join(' '));
  const side = fc.uniqueArray(name, { minLength: 1, maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(side, side, fc.constantFrom(360, 640, 1000), (trucks, orders, width) => {
      const instance = createInstance({
        inbound: trucks.map((name) => ({ name })),
        outbound: orders.map((name) => ({ name: `o ${name}`, needs: [0] })),
      });
      const picture = layoutGraph({ instance }, { width });
      const named = labels(picture);
      expect(new Set(named.map(({ text, about }) => `${about.machine} ${text}`)).size).toBe(named.length);
      tiles(picture).forEach((tile, place) =>
        expect(textWidth(named[place].text, named[place].size)).toBeLessThan(tile.width),
      );
    }),
  );
});

test('it keeps within a given width and height, and no tiles overlap', () => {
  const instance = core.generate({ family: 'sparse', trucks: 30, orders: 12 });
  const drawn = tiles(layoutGraph({ instance }, { width: 320, height: 400 }));
  drawn.forEach(({ x, y, width, height, about }, place) => {
    expect(x >= 0 && x + width <= 320 && y >= 0 && y + height <= 400).toBe(true);
    if (about.index > 0) expect(y).toBeGreaterThan(drawn[place - 1].y + height);
  });
});

test('graphs with the same columns keep their nodes in place', () => {
  const graphs = [[], ['3', 'tie 3/7']].map((badges) => ({ instance: worked, lookOf: () => ({ badges }) }));
  const columns = graphColumns(graphs);
  const [first, second] = graphs.map((graph) => tiles(layoutGraph(graph, { width: 640, columns })));
  expect(first).toEqual(second);
});

test('SVG and TikZ draw it, with names as text', () => {
  const figure = [layoutGraph({ instance: hostile }, { width: 1000 })];
  const svg = writeSvg(figure);
  expect(svg).toMatch(/<svg [^>]*data-graph=""/);
  expect(svg).not.toMatch(/<script|<img|NaN|data-machine/);
  expect(svg.match(/<path d="M[\d.,]+C/g)).toHaveLength(3);
  expect(spawnSync('rsvg-convert', [], { input: svg }).status).toBe(0);
  expect(writeTikz(figure).match(/\.\. controls/g)).toHaveLength(3);
  expect(writeTikz(figure)).toContain('{Щи: 5\\%\\_\\{\\textbackslash{}x\\}, \\#1 (2)}');
});
