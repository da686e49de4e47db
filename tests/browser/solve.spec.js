import { structuredInstance } from '../bench/families.js';
import { core, hostile, worked } from '../support.js';
import {
  addressed,
  bar,
  barsOf,
  button,
  card,
  chart,
  choose,
  expect,
  expectMakespans,
  inCleanProfile,
  node,
  open,
  sharedLink,
  showTheory,
  test,
  textArea,
  typeInstance,
} from './page.js';

const hard = core.generate({ family: 'tenth', trucks: 200, orders: 200 });

test('from disk and offline, an edited instance is solved, and its link shows the same in a clean profile', async ({
  page,
  context,
  browser,
}) => {
  await context.setOffline(true);
  await open(page);
  await expectMakespans(page, 11, 9, 9);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(768);
  await typeInstance(page, 'North (2): Milk (3), Tea\nSouth (4): Tea');
  const link = await sharedLink(page);
  expect(link).toMatch(/#v1-[\w-]+[a-z\d]$/);
  const expected = [
    [1, 'Tea', 0, 1],
    [1, 'Milk', 1, 3],
    [2, 'South', 1, 4],
    [2, 'North', 5, 2],
  ];
  for (const algorithm of ['greedy', 'pd2', 'exact'])
    await expect.poll(() => barsOf(page, algorithm)).toEqual(expected);
  await inCleanProfile(browser, link, async (other) => {
    for (const algorithm of ['greedy', 'pd2']) await expect.poll(() => barsOf(other, algorithm)).toEqual(expected);
  });
});

test('separate rings are proved, and the sentence says that the parts were solved apart', async ({ page }) => {
  await open(page, structuredInstance('rings', 1000, 1), { theory: true });
  await expect(card(page, 'exact')).toContainText(
    'split into parts and each was solved apart: no schedule ends by 1004',
  );
});

test('the gallery, with its verdicts', async ({ page }) => {
  await open(page);
  await choose(page, 'Examples', 'A warehouse day');
  await expectMakespans(page, 31, 28, 26);
  await expect(page.locator('.no-theorems')).toContainText('they need every job to take 1');
  await showTheory(page);
  await expect(card(page, 'exact')).toContainText('a finished search ruled out every schedule that ends by 25');

  await choose(page, 'Examples', 'worked example');
  await expectMakespans(page, 8, 8, 8);
  await expect(card(page, 'pd2')).toContainText('Sure to be optimal');
  await expect(chart(page, 'pd2').getByText(/^BL/)).toHaveText(['BL0', 'BL1', 'BL1', 'BL3', 'BL3']);
  expect((await sharedLink(page)).split('#')[1].length).toBeLessThan(100);

  await choose(page, 'Examples', /^The tight family/);
  await expectMakespans(page, 16, 12, 12);
  await expect(card(page, 'greedy')).toContainText('4 later (+33%)');
  await expect(card(page, 'pd2')).toContainText('No guarantee, as A5 serves 3 orders');
  await page.getByRole('slider', { name: 'k' }).fill('2');
  await expectMakespans(page, 10, 8, 8);

  for (const [name, algorithm, makespan, optimum] of [
    ['misprinted', 'greedy', '3', '3'],
    ['hard day for Gr', 'greedy', '51', '31'],
    ['hard day for PD2', 'pd2', '48', '30'],
  ]) {
    await choose(page, 'Examples', name);
    await expect(card(page, algorithm).locator('.makespan')).toHaveText(makespan);
    await expect(card(page, 'exact').locator('.makespan')).toHaveText(optimum);
  }

  await choose(page, 'Examples', 'Random instance');
  await page.getByRole('slider', { name: 'Trucks' }).fill('14');
  await page.getByLabel('Seed').fill('9');
  await expect
    .poll(async () => (await addressed(page)).instance)
    .toEqual(core.generate({ family: 'random', trucks: 14, orders: 10, density: 0.25, seed: 9 }));
});

test('an error in the text is shown at its line, and the last good result stays, across a reload too', async ({
  page,
}) => {
  await open(page, worked);
  await typeInstance(page, 'B1: A1\nB2 A2');
  for (let visit = 0; visit < 2; visit++) {
    await expect(page.getByRole('alert')).toContainText('Line 2: A colon is missing');
    await expect(page.locator('.text-editor mark')).toHaveText('2');
    await expect(textArea(page)).toHaveValue('B1: A1\nB2 A2');
    await expectMakespans(page, 8, 8, 8);
    await page.reload();
  }
});

test('pointing at an operation lights its relations everywhere, by mouse and by keyboard', async ({ page }) => {
  await open(page, worked);
  await bar(page, 'greedy', 'B5').hover();
  await expect(page.locator('.instance-body [data-light="related"] .node-name')).toHaveText(['A4', 'A6']);
  await expect(page.locator('.chart [data-light="related"]')).toHaveCount(6);
  await expect(page.locator('.caption')).toContainText('Order B5 takes 1 and waits for A4, A6');
  await node(page, 'A1').hover();
  await expect(bar(page, 'exact', 'B3')).toHaveAttribute('data-light', 'related');
  await page.mouse.move(0, 0);
  await chart(page, 'pd2').press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(node(page, 'A6')).toHaveAttribute('data-light', 'pointed');
});

test('names are text in every view', async ({ page }) => {
  await open(page, hostile, { ownInstance: true });
  await expect
    .poll(async () => (await barsOf(page, 'pd2')).map(([, name]) => name).sort())
    .toEqual([...hostile.inbound, ...hostile.outbound].map(({ name }) => name).sort());
  for (const name of ['Matrix', 'Tools', 'Table: Gr', 'Step through', 'Try it', 'Learn']) {
    await button(page, name).click();
    await expect(page.locator('main')).toContainText('<script>alert(1)</script>');
    await expect(page.locator('main').locator('script, img')).toHaveCount(0);
  }
});

test('a hard instance shows its bounds closing, can be stopped and given more time, and holds nothing up', async ({
  page,
}) => {
  // With the page's clock held, the search's 10 s cannot run out before Stop is pressed.
  await page.addInitScript(() => (performance.now = () => 0));
  await open(page, hard, { editor: 'text' });
  await expect(card(page, 'exact')).toContainText('Searching: the optimum is between');
  await expect
    .poll(async () => Number(await page.locator('.search-progress span').first().textContent()))
    .toBeGreaterThan(core.bounds(hard).lowerBound);
  await page.reload();
  await button(page, 'Stop').click();
  await expect(card(page, 'exact')).toContainText(/Best found.*Not proved/s);
  await expect(card(page, 'greedy')).toContainText(/\d+ to \d+ above the optimum/);
  await button(page, 'Search 30 s more').click();
  await expect(card(page, 'exact')).toContainText('Searching');
  await textArea(page).fill('B1: A1');
  await expectMakespans(page, 2, 2, 2);
  await expect(card(page, 'exact')).toContainText('proved');
});

test('large charts merge their bars, zoom and pan together, and find an operation by name', async ({ page }) => {
  await open(page, core.generate({ family: 'd2', trucks: 6000, orders: 6000 }));
  await expect(chart(page, 'greedy').locator('[data-merged]').first()).toBeAttached();
  expect(await chart(page, 'greedy').locator('*').count()).toBeLessThan(500);
  await expect(page.getByText('Orders 1–40 of 6000')).toBeVisible();

  await page.getByRole('searchbox').fill('b4321');
  await expect(bar(page, 'greedy', 'B4321')).toHaveAttribute('data-light', 'pointed');
  await expect(node(page, 'B4321')).toBeAttached();
  await page.keyboard.press('Enter');
  await expect(bar(page, 'pd2', 'B4321')).toBeVisible();
  const firstStart = async (algorithm) => (await barsOf(page, algorithm))[0][2];
  const before = await firstStart('pd2');
  const { x, y, width } = await chart(page, 'pd2').boundingBox();
  await page.mouse.move(x + 200, y + 40);
  await page.mouse.down();
  await page.mouse.move(x + width - 100, y + 40, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => firstStart('pd2')).toBeLessThan(before - 5);
  expect(await firstStart('greedy')).toBe(await firstStart('pd2'));
  await button(page, 'Show all').click();
  await expect(chart(page, 'pd2').locator('[data-merged]').first()).toBeAttached();

  await button(page, 'Text').click();
  await expect(page.getByText('editing it as text may be slow')).toBeVisible();
  await button(page, 'Step through').click();
  await expect(page.getByText('Stepping is for instances of up to 400 operations')).toBeVisible();
  await button(page, 'Try it').click();
  await expect(page.getByText('Only the first 200 of 6000 trucks')).toBeVisible();
});

test('print keeps an open table whole, and leaves out a graph that it could show only a part of', async ({ page }) => {
  await open(page, core.generate({ family: 'sparse', trucks: 60, orders: 70 }));
  await button(page, 'Table: PD2').click();
  await page.emulateMedia({ media: 'print' });
  await expect(card(page, 'pd2').getByRole('row')).toHaveCount(131);
  expect(
    await card(page, 'pd2')
      .locator('.scroll-area')
      .evaluate((area) => area.scrollHeight - area.clientHeight),
  ).toBe(0);
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.locator('.graph')).toBeHidden();
  await open(page, worked);
  await expect(page.locator('.graph')).toBeVisible();
});
