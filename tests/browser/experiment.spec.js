import { core, crossdock, inScratchFolder, worked } from '../support.js';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addressed, button, card, downloaded, expect, inCleanProfile, open, sharedLink, test } from './page.js';

const finished = (page) => expect(page.locator('[data-phase="done"]')).toBeAttached();

test('Compare gives what the command line gives, a link reproduces it, and a point opens its instance', ({
  page,
  browser,
}) =>
  inScratchFolder(async (folder) => {
    await open(page, worked, { view: 'experiment' });
    for (const [label, value] of [
      ['Trucks', '14'],
      ['Orders', '15'],
      ['Instances a point', '20'],
      ['Seed', '3'],
    ])
      await page.getByLabel(label).fill(value);
    await expect(page.getByText('200 instances, each with a proved optimum')).toBeVisible();
    await finished(page);
    crossdock([
      'experiment',
      '--trucks',
      '14',
      '--orders',
      '15',
      '--samples',
      '20',
      '--seed',
      '3',
      '--csv',
      join(folder, 'all.csv'),
    ]);
    expect(String(await downloaded(page, () => button(page, 'CSV').click()))).toBe(
      readFileSync(join(folder, 'all.csv'), 'utf8'),
    );
    expect(String(await downloaded(page, () => button(page, 'SVG').click()))).toContain('Theorem 1 guarantee');
    const table = await page.getByRole('table').textContent();
    await inCleanProfile(browser, await sharedLink(page), (other) =>
      expect(other.getByRole('table')).toHaveText(table),
    );

    await page.locator('.plot rect[width="2.5"]').nth(70).hover({ force: true });
    const [, greedy, , optimum] = /Gr (\d+), PD2 (\d+), optimum (\d+)/.exec(
      await page.locator('.caption').textContent(),
    );
    await page.mouse.down();
    await page.mouse.up();
    await expect(card(page, 'greedy').locator('.makespan')).toHaveText(greedy);
    await expect(card(page, 'exact').locator('.makespan')).toHaveText(optimum);
    await page.evaluate(() => (window.spawnSolver = () => JSON.parse('Back must not run the experiment again')));
    await page.goBack();
    await finished(page);
    await expect(page.getByRole('table')).toHaveText(table);
  }));

test('an unproved optimum is shown as such and counted nowhere, and Stop stops', async ({ page }) => {
  const compare = {
    family: 'tenth',
    trucks: 120,
    orders: 120,
    durations: 'unit',
    seed: 1,
    sweep: 'ratio',
    values: [1],
    samples: 1000,
    workLimit: 3e7,
  };
  await open(page, worked, { view: 'experiment', compare });
  await expect(page.getByText('without a proved optimum, left out of every figure')).toBeVisible();
  await button(page, 'Stop').click();
  await expect(button(page, 'Go on')).toBeVisible();
  await expect(page.getByRole('row').last()).toHaveText(/^1\.000\/\d{1,3}–{7}$/);
  await expect(page.locator('.plot')).toContainText('optimum not proved');
});

test('the worst-case search beats the tight family, and its instance opens', async ({ page }) => {
  const worst = { algorithm: 'greedy', trucks: 11, orders: 11, seed: 1, rounds: 100 };
  await open(page, worked, { view: 'experiment', tool: 'worst', worst });
  await expect(page.getByText('Gr takes 17 where 12 is optimal')).toBeVisible();
  await button(page, 'Stop').click();
  await expect(page.getByText('shrunk until no operation or arc can go')).toBeVisible();
  await button(page, 'Open this instance').click();
  await expect(card(page, 'greedy')).toContainText('5 later');
  const { instance } = await addressed(page);
  expect(core.shrink('greedy', instance).instance).toEqual(instance);
});
