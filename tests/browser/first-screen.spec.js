// What a newcomer sees, and what waits until it is asked for.
import { withDoors } from '../../dist/index.js';
import { core, fixture, read, worked } from '../support.js';
import {
  button,
  card,
  chart,
  choose,
  expect,
  expectMakespans,
  open,
  showTheory,
  test,
  upload,
  wordsIn,
} from './page.js';

for (const locale of ['en', 'ru']) {
  test.describe(locale, () => {
    test.use({ locale });

    test('the first screen has few words, one main action, no theory, and its charts in view', async ({ page }) => {
      await open(page);
      await expect(card(page, 'exact').locator('.good')).toBeVisible();
      expect(await page.locator('#app').evaluateAll(wordsIn)).toBeLessThanOrEqual(80);
      await expect(page.locator('.primary')).toHaveCount(1);
      await expect(page.locator('main')).not.toContainText(/M1|M2|BL\d|Theorem|еорем|bound|границ/);
      await expect(chart(page, 'exact')).toBeInViewport({ ratio: 1 });
      await showTheory(page);
      await page.evaluate(() => scrollTo(0, 0));
      await expect(chart(page, 'pd2')).toContainText(/M1.*BL1/s);
      await expect(chart(page, 'pd2')).toBeInViewport({ ratio: 1 });
    });

    test('no name of the first example is cut, at any width', async ({ page }) => {
      for (const width of [360, 600, 768, 1024, 1366]) {
        await page.setViewportSize({ width, height: 768 });
        await open(page);
        await expect(chart(page, 'exact')).toBeVisible();
        await expect(page.locator('[data-dock]')).toBeVisible();
        await expect(page.locator('main svg text', { hasText: '…' })).toHaveCount(0);
      }
    });
  });
}

test('the headline tells the best answer', async ({ page }) => {
  const headline = page.locator('.headline');
  await open(page, withDoors(await read(fixture('order-lines.csv')), { inbound: 3, outbound: 4 }));
  await expect(headline).toContainText('The best schedule ends at 11. Both quick rules take 14.');
  await open(page, worked);
  await expect(headline).toHaveText('The best schedule ends at 8. Both quick rules match it.');
  await open(page, core.generate({ family: 'tenth', trucks: 300, orders: 300 }));
  await expect(headline).toContainText(/The best schedule found ends at \d+\. Of the quick rules, Gr takes/);
});

test('where no theorem applies that is said once, and imported data gets none of D2’s marks', async ({ page }) => {
  await open(page, core.tightFamily(2, 2, 3), { theory: true });
  await expect(page.locator('[data-fault]')).toHaveCount(5);
  await expect(chart(page, 'pd2')).toContainText('BL1');
  for (const [file, makespan, remarks] of [
    ['matrix.csv', '8', 0],
    ['order-lines.csv', '26', 1],
  ]) {
    await upload(page, file, fixture(file));
    await expect(card(page, 'exact').locator('.makespan')).toHaveText(makespan);
    await expect(page.locator('[data-fault]')).toHaveCount(0);
    await expect(chart(page, 'pd2')).not.toContainText('BL');
    await expect(page.getByText('do not apply')).toHaveCount(remarks);
  }
  await expect(page.locator('main')).not.toContainText('Theorem');
});

test('an empty instance gets an invitation in each view, and no schedule', async ({ page }) => {
  await open(page);
  await choose(page, 'Open', 'An empty instance');
  for (const view of ['Step through', 'Try it', 'Solve']) {
    await button(page, view).click();
    await expect(page.getByText('Nothing to schedule yet')).toBeVisible();
    await expect(page.locator('.chart')).toHaveCount(0);
  }
  await button(page, 'Start from an example').click();
  await expectMakespans(page, 11, 9, 9);
});

test('Step through opens on trucks that differ, and its last step is an ending', async ({ page }) => {
  await open(page);
  await button(page, 'Step through').click();
  for (let step = 0; step < 2; step++) await button(page, 'Next').click();
  await expect(page.locator('.sentence')).toContainText('as the most orders need it: 4, against 3');
  await page.getByRole('switch', { name: 'Predict' }).check();
  await page.keyboard.press('End');
  await expect(page.locator('.choices')).toContainText('The schedule is complete');
  await choose(page, 'Examples', 'A morning at the dock');
  await expect(page.locator('.instance-head h2')).toHaveText('A morning at the dock');
});

test('Try it praises nothing that the student has not done', async ({ page }) => {
  await open(page, await read('B1: A1\nB2: A1, A2'), { view: 'try' });
  await expect(page.locator('.standing')).toHaveText('Already optimal as listed');
  await button(page, 'By a rule').click();
  await expect(page.getByText('appears here as you type')).toBeVisible();
  await expect(page.locator('.standing, .rule-status.wrong')).toHaveCount(0);
  await expect(button(page, 'Break my rule')).toBeDisabled();
  await page.getByRole('textbox', { name: 'Your rule' }).fill('successors');
  await expect(page.locator('.standing')).toHaveText('Optimal here. But always?');
});
