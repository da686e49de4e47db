// The page works from the core's list of algorithms.
import { core } from '../support.js';
import {
  button,
  card,
  choose,
  downloaded,
  expect,
  expectMakespans,
  inCleanProfile,
  open,
  sharedLink,
  test,
} from './page.js';

test('Johnson’s rule is added to the charts, the dock, the exports and the link, and taken away', async ({
  page,
  browser,
}) => {
  await open(page);
  await choose(page, 'Examples', 'A warehouse day');
  await expectMakespans(page, 31, 28, 26);
  await page.getByLabel('Add an algorithm').selectOption({ label: 'Johnson' });
  await expectMakespans(page, 31, 28, 29, 26);
  await expect(card(page, 'johnson')).toContainText('The paper proves nothing');
  await page.getByLabel('Schedule to watch').selectOption('johnson');
  await expect(page.locator('svg[data-dock="johnson"]')).toBeVisible();
  await button(page, 'Export').click();
  expect(String(await downloaded(page, () => button(page, 'CSV').click()))).toContain('johnson,M1,');
  await inCleanProfile(browser, await sharedLink(page), (other) => expectMakespans(other, 31, 28, 29, 26));
  await button(page, 'Remove Johnson').click();
  await expectMakespans(page, 31, 28, 26);
});

test('each listed algorithm has a name, a place in Compare and a worst case; an unlisted one is passed over', async ({
  page,
}) => {
  const ids = core.algorithms().map(({ id }) => id);
  const size = { trucks: 7, orders: 7, seed: 1 };
  const compare = {
    ...size,
    family: 'random',
    durations: 'short',
    sweep: 'density',
    values: [0.3],
    samples: 5,
    workLimit: 1e7,
  };
  const instance = core.tightFamily(1, 1, 3);
  await open(page, instance, { added: [...ids, 'future'], rule: 'work' });
  await expect(page.locator('[data-card]')).toHaveCount(ids.length + 1);
  for (const id of ids) await expect(card(page, id).locator('.series')).not.toHaveText(id);
  await open(page, instance, { view: 'experiment', compare: { ...compare, others: [...ids, 'future'] }, rule: 'work' });
  await expect(page.getByRole('columnheader', { name: 'mean' })).toHaveCount(ids.length);
  await page.getByRole('switch', { name: 'Johnson' }).uncheck();
  await expect(page.getByRole('columnheader', { name: 'mean' })).toHaveCount(ids.length - 1);
  await open(page, instance, {
    view: 'experiment',
    tool: 'worst',
    worst: { ...size, algorithm: 'johnson', rounds: 1 },
  });
  await expect(page.locator('[data-phase="done"]')).toBeAttached();
  const [, makespan] = /Johnson takes (\d+)/.exec(await page.locator('.sentence').textContent());
  await button(page, 'Open this instance').click();
  await expect(card(page, 'johnson').locator('.makespan')).toHaveText(makespan);
});

test('a typed rule is offered only where the link brings one', async ({ page }) => {
  const instance = core.tightFamily(1, 1, 3);
  for (const [rule, count] of [
    ['', 0],
    ['work', 1],
  ]) {
    for (const [view, role] of [
      [{ view: 'solve' }, 'option'],
      [{ view: 'experiment', tool: 'compare' }, 'switch'],
      [{ view: 'experiment', tool: 'worst' }, 'option'],
    ]) {
      await open(page, instance, { ...view, rule });
      await expect(page.getByRole(role, { name: 'Johnson' })).toHaveCount(1);
      await expect(page.getByRole(role, { name: 'Your rule' })).toHaveCount(count);
    }
  }
});
