// What the page says is true, whole and in its own language.
import { core, read, worked } from '../support.js';
import { barsOf, button, card, chart, expect, open, test } from './page.js';

test('the blocks drawn apart keep the trucks that no order needs', async ({ page }) => {
  await open(page, await read('trucks: A1, Spare (4)\nB1: A1'), { view: 'step', algorithm: 'pd2', step: 2 });
  await expect(page.locator('.sentence')).toContainText('A1, which B1 needs, is unloaded from 0 to 1');
  await page.keyboard.press('End');
  await button(page, 'Back').click();
  await expect(page.locator('.sentence')).toContainText('1 block and 1 truck that no order needs');
  await expect(chart(page, 'pd2')).toContainText('not needed');
  expect((await barsOf(page, 'pd2')).map(([, name]) => name)).toEqual(['A1', 'Spare', 'B1']);
});

test('with an empty side neither theorem is claimed', async ({ page }) => {
  for (const text of ['B1:\nB2:', 'trucks: A1, A2']) {
    await open(page, await read(text), { theory: true });
    await expect(page.getByText('they need both trucks and orders')).toHaveCount(1);
    await expect(page.locator('main')).not.toContainText('Theorem');
  }
});

test('tiles with long names show the parts that differ', async ({ page }) => {
  const names = ['milk', 'eggs', 'fish'].map((goods) => `Refrigerated lorry from the north with ${goods}`);
  await open(page, await read(`B1: ${names.join(', ')}`), { view: 'try' });
  const parts = page.locator('.in-parts > :last-child');
  await expect(parts).toHaveText(['milk', 'eggs', 'fish', 'milk', 'eggs', 'fish']);
  expect(await parts.evaluateAll((all) => all.filter((part) => part.scrollWidth > part.clientWidth).length)).toBe(0);
});

test.describe('in Russian', () => {
  test.use({ locale: 'ru' });

  test('every decimal mark is a comma', async ({ page }) => {
    const compare = { family: 'random', trucks: 9, orders: 9, durations: 'unit', seed: 1, sweep: 'density' };
    await open(page, worked, {
      view: 'experiment',
      compare: { ...compare, values: [0.25], samples: 9, workLimit: 1e7 },
    });
    await expect(page.locator('.plot')).toContainText(/1,00.*0,25/s);
    await expect(page.locator('main')).not.toContainText(/\d\.\d/);
    await open(page, core.tightFamily(4, 4, 3), { theory: true });
    await expect(card(page, 'greedy')).toContainText('1,34');
    await expect(page.locator('main')).not.toContainText(/\d\.\d/);
  });
});
