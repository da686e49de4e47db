// Made-up warehouses with structure. Each family gives the two sides' durations and each order's needs.
import { createInstance } from '../../dist/index.js';
import { sum } from './report.js';

const list = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A Lehmer generator, which is plenty for drawing instances. */
export function dice(seed) {
  let state = 1 + ((seed * 7919) % 2147483646);
  const below = (bound) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * bound);
  const shuffled = (items) => {
    const copy = [...items];
    for (let left = copy.length; left > 1; left--) {
      const other = below(left);
      [copy[left - 1], copy[other]] = [copy[other], copy[left - 1]];
    }
    return copy;
  };
  below(1);
  const between = (least, most) => least + below(most - least + 1);
  return { below, between, shuffled, some: (count, of) => shuffled(list(of, (at) => at)).slice(0, count) };
}

const unit = (trucks, needs) => ({ inbound: list(trucks, () => 1), outbound: needs.map(() => 1), needs });

/** Equal loads are the hard case, as neither crew has time to spare. */
function level(random, trucks, needs) {
  const [inbound, outbound] = [trucks, needs.length].map((count) => list(count, () => random.between(10, 100)));
  const [light, heavy] = [inbound, outbound].sort((left, right) => sum(left) - sum(right));
  const scale = sum(heavy) / sum(light);
  light.forEach((duration, at) => (light[at] = Math.floor(duration * scale)));
  for (const at of random.some(sum(heavy) - sum(light), light.length)) light[at]++;
  return { inbound, outbound, needs };
}

function apart(parts) {
  const whole = { inbound: [], outbound: [], needs: [] };
  for (const { inbound, outbound, needs } of parts) {
    const first = whole.inbound.length;
    whole.needs.push(...needs.map((trucks) => trucks.map((truck) => first + truck)));
    whole.inbound.push(...inbound);
    whole.outbound.push(...outbound);
  }
  return whole;
}

const ring = (size, reach) =>
  unit(
    size,
    list(size, (order) => list(reach, (step) => (order + step) % size)),
  );

export const FAMILIES = {
  rings: (_, size) => apart([ring(7, 5), ...list(Math.floor((size - 7) / 3), () => ring(3, 2))]),
  depots: (random, size) =>
    apart(
      list(size / 8, () =>
        level(
          random,
          8,
          list(8, () => random.some(random.between(2, 7), 8)),
        ),
      ),
    ),
  'unit depots': (random, size) =>
    apart(
      list(Math.round(size / 6), () => {
        const trucks = random.between(4, 8);
        return unit(
          trucks,
          list(trucks, () => random.some(random.between(2, trucks - 1), trucks)),
        );
      }),
    ),
  clusters(random, size) {
    const whole = apart(
      list(size / 10, () =>
        level(
          random,
          10,
          list(10, () => random.some(3, 10)),
        ),
      ),
    );
    whole.needs.forEach((trucks, order) => {
      if (order >= 10 && random.below(10) === 0) trucks.push(random.below(order - (order % 10)));
    });
    return whole;
  },
  path: (random, size) =>
    level(
      random,
      size,
      list(size - 1, (order) => [order, order + 1]),
    ),
  tree(random, size) {
    const needs = [[0]];
    let trucks = 1;
    for (const isTruck of random.shuffled(list(2 * size - 2, (at) => at % 2 === 0))) {
      if (isTruck) needs[random.below(needs.length)].push(trucks++);
      else needs.push([random.below(trucks)]);
    }
    return level(random, size, needs);
  },
  /** Both sides lie on a square board, and an order needs six trucks within two squares. */
  local(random, size) {
    const width = Math.round(Math.sqrt(size));
    const around = (at) => list(5, (step) => at + step - 2).filter((near) => near >= 0 && near < width);
    const near = (at) => around(Math.floor(at / width)).flatMap((y) => around(at % width).map((x) => y * width + x));
    return unit(
      width * width,
      list(width * width, (order) => random.shuffled(near(order)).slice(0, 6)),
    );
  },
};

/** The numbering is shuffled, so that it gives nothing away. */
export function structuredInstance(family, size, seed) {
  const random = dice(seed);
  const { inbound, outbound, needs } = FAMILIES[family](random, size);
  const place = random.some(inbound.length, inbound.length);
  const trucks = [];
  inbound.forEach((duration, truck) => (trucks[place[truck]] = { duration }));
  const orders = outbound.map((duration, order) => ({ duration, needs: needs[order].map((truck) => place[truck]) }));
  return createInstance({ inbound: trucks, outbound: random.shuffled(orders) });
}

/** Docks that are unlike the published benchmark: quarter hours, seconds, few needs, popular trucks, many needs. */
export function dockInstance(family, [trucks, orders], [inbound, outbound], seed) {
  const random = dice(seed + 100 * (trucks + inbound));
  const durations = { slots: () => 15 * random.between(1, 4), seconds: () => random.between(600, 6000) };
  const duration = durations[family] ?? (() => random.between(10, 100));
  const pick = () =>
    family === 'popular' ? Math.floor(random.below(10 * trucks) ** 2 / (100 * trucks)) : random.below(trucks);
  const needs = () =>
    family === 'dense'
      ? list(trucks, (truck) => truck).filter(() => random.below(2) === 0)
      : [...new Set(list(random.between(1, 4), pick))];
  return createInstance({
    inbound: list(trucks, () => ({ duration: duration() })),
    outbound: list(orders, () => ({ duration: duration(), needs: needs() })),
    doors: { inbound, outbound },
  });
}
