// A chart says which bar is which: up to 30 a side, with names of 16 letters, without pointing.
import { expect, test } from 'vitest';
import { createInstance, ganttFigure } from '../../dist/index.js';
import { textWidth } from '../../wasm/library/chart/text-fit.ts';
import { core } from '../support.js';

const NAMINGS = {
  'numbered orders': (index) => `SO-${1001 + index}`,
  'names that differ at the end': (index) => `Refrigerated ${String(index).padStart(3, '0')}`,
  'names that differ at the start': (index) =>
    `${String.fromCharCode(65 + (index % 26), 97 + (index % 7))} Central Depot`,
  'the widest letters': (index) => `ЖЩШЮЖЩШЮЖЩШЮЖЩ${index + 10}`,
  'short and long': (index) => (index % 4 ? `T${index}` : `Wholesale no. ${index}`),
};

function named(instance, nameOf) {
  const renamed = (operations) => operations.map((operation, index) => ({ ...operation, name: nameOf(index) }));
  return createInstance({ ...instance, inbound: renamed(instance.inbound), outbound: renamed(instance.outbound) });
}

function boxOf({ x, y, text, size, anchor, turned }) {
  const length = textWidth(text, size);
  const before = { start: 0, middle: length / 2, end: length }[anchor];
  return turned
    ? { left: x - 0.8 * size, right: x + 0.2 * size, top: y + before - length, bottom: y + before }
    : { left: x - before, right: x - before + length, top: y - 0.8 * size, bottom: y + 0.2 * size };
}

const overlap = (one, other) =>
  one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;

/** The label in a bar, or the one at the end of a line that starts on it. */
function labelOf(bar, shapes) {
  const isAbout = ({ about }) => about?.machine === bar.operation.machine && about.index === bar.operation.index;
  const line = shapes.find((shape) => shape.kind === 'line' && isAbout(shape));
  if (line) {
    expect(line.points[0][0]).toBeCloseTo(bar.x + bar.width / 2);
    return shapes.find((shape) => shape.kind === 'label' && isAbout(shape));
  }
  return shapes.find((shape) => {
    if (shape.kind !== 'label') return false;
    const { left, right, top, bottom } = boxOf(shape);
    return left >= bar.x && right <= bar.x + bar.width && top >= bar.y && bottom <= bar.y + bar.height;
  });
}

const CASES = [1, 2, 3].flatMap((doors) =>
  ['unit', 'short', 'long'].flatMap((durations) =>
    [
      [5, 6],
      [12, 20],
      [14, 24],
      [30, 30],
    ].map(([trucks, orders]) => ({
      family: 'sparse',
      trucks,
      orders,
      durations,
      doors: { inbound: Math.min(doors, 2), outbound: doors },
    })),
  ),
);

test.each(Object.entries(NAMINGS))('every bar has a name of its own, with %s', (_, nameOf) => {
  for (const recipe of CASES) {
    const instance = named(core.generate(recipe), nameOf);
    for (const width of [520, 640, 1000]) {
      const place = `${JSON.stringify(recipe)} at ${width}`;
      const chart = { algorithm: 'greedy', heading: '', instance, schedule: core.greedy(instance).schedule };
      const { shapes, height } = ganttFigure([chart], { width }).at(-1);
      for (const machine of [1, 2]) {
        const bars = shapes.filter(({ operation }) => operation?.machine === machine);
        expect(bars, place).toHaveLength(machine === 1 ? recipe.trucks : recipe.orders);
        const labels = bars.map((bar) => labelOf(bar, shapes));
        expect(new Set(labels.flatMap((each) => each?.text ?? [])).size, place).toBe(bars.length);
        const boxes = labels.map(boxOf);
        labels.forEach(({ text, size }, index) => {
          const [{ name }, box] = [bars[index].operation, boxes[index]];
          if (textWidth(name, 1) < 12) expect(text, place).toBe(name);
          const isClear = boxes.every((other) => other === box || !overlap(box, other));
          expect(
            size >= 11 && isClear && box.top >= 0 && box.bottom <= height && box.right <= width,
            `${name} in ${place}`,
          ).toBe(true);
        });
      }
    }
  }
});
