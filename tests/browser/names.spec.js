// Telling the bars apart on the screen, and finding one by its name.
import { createInstance } from '../../dist/index.js';
import { core } from '../support.js';
import { bar, button, chart, expect, open, test } from './page.js';

function named(recipe, truckName, orderName) {
  const { inbound, outbound } = core.generate({ family: 'sparse', ...recipe });
  return createInstance({
    inbound: inbound.map((truck, index) => ({ ...truck, name: truckName(index) })),
    outbound: outbound.map((order, index) => ({ ...order, name: orderName(index) })),
  });
}

for (const width of [1024, 1200, 1366]) {
  test(`at ${width} px every chart has each of 60 names whole`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    const instance = named(
      { trucks: 30, orders: 30, durations: 'short' },
      (at) => `Supplier no. ${100 + at}`,
      (at) => `SO-${1001 + at}`,
    );
    await open(page, instance);
    const names = [...instance.inbound, ...instance.outbound].map(({ name }) => name);
    for (const algorithm of ['greedy', 'pd2', 'exact'])
      await expect
        .poll(() => chart(page, algorithm).locator('text').allTextContents())
        .toEqual(expect.arrayContaining(names));
  });
}

const numbered = named(
  { family: 'half', trucks: 25, orders: 300 },
  (at) => String(200 + at),
  (at) => (at % 2 ? String(at) : `Order ${at}`),
);
const caption = (page) => page.locator('.caption');

test('Find reaches every match, also after a switch to Matrix and under a resting mouse', async ({ page }) => {
  await open(page, numbered);
  await chart(page, 'greedy').hover({ position: { x: 450, y: 50 } });
  await page.getByRole('searchbox').fill('217');
  await expect(caption(page)).toContainText(/^Truck 217 /);
  await page.keyboard.press('Enter');
  await expect(bar(page, 'greedy', '217').and(page.locator('[data-machine="2"]'))).toHaveAttribute(
    'data-light',
    'pointed',
  );
  await expect(page.getByText('2 of 2')).toBeVisible();
  await expect(caption(page)).toContainText(/^Order 217 /);
  await button(page, 'Matrix').click();
  await expect(caption(page)).toContainText(/^Order 217 /);

  await page.getByRole('searchbox').fill('order 218');
  await expect(caption(page)).toContainText(/^Order 218 takes/);
  await page.getByRole('searchbox').fill('no such name');
  await expect(caption(page)).toContainText('No truck or order has this name');
});

test('a caption lists on request all that it has cut short', async ({ page }) => {
  const instance = createInstance({ inbound: [{}], outbound: Array.from({ length: 13 }, () => ({ needs: [0] })) });
  await open(page, instance);
  await bar(page, 'greedy', 'A1').hover();
  await expect(caption(page)).toContainText('and 7 more');
  await bar(page, 'greedy', 'A1').click();
  await button(page, 'List all 13').click();
  await expect(page.locator('.all-related')).toHaveText(instance.outbound.map(({ name }) => name).join(', '));
});
