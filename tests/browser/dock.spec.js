// The first screen, and the dock: it shows the core's schedule at the playhead's time.
import { core, hostile, worked } from '../support.js';
import { bar, button, card, chart, expect, expectMakespans, open, showTheory, test } from './page.js';

const dock = (page, lane = 0) => page.locator('svg[data-dock]').nth(lane);
const playhead = (page, name = 'Gr') => page.getByRole('slider', { name: `Time: ${name}` });

async function goToTime(page, time) {
  await playhead(page).press('Home');
  for (let now = 0; now < time; now++) await page.keyboard.press('ArrowRight');
  await expect(playhead(page)).toHaveAttribute('aria-valuenow', String(time));
}

test('the first screen gives the aim, the winner, the dock and both charts, and both theorems apply', async ({
  page,
}) => {
  await open(page);
  await expectMakespans(page, 11, 9, 9);
  await expect(page.locator('.aim')).toContainText('ends the day earliest');
  await expect(page.locator('.headline')).toHaveText('The best schedule ends at 9. Rule PD2 matches it; Gr takes 11.');
  for (const part of [
    dock(page),
    button(page, 'Play'),
    chart(page, 'greedy'),
    chart(page, 'pd2'),
    chart(page, 'exact'),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
  await showTheory(page);
  await expect(card(page, 'pd2')).toContainText(/^Order lacking the fewest trucks first PD2ends at 9optimal/);
  await expect(page.locator('main')).not.toContainText(/No guarantee|\bD2|Cmax/);
});

test('the dock shows the queue, the goods, what each order lacks and the idle crew', async ({ page }) => {
  await open(page, worked);
  await goToTime(page, 5);
  await expect(dock(page).locator('[data-truck="unloading"]')).toHaveText('A3');
  await expect(dock(page).locator('[data-goods]')).toHaveText(['A1', 'A2', 'A5']);
  await expect(dock(page).locator('[data-order="lacking"]')).toHaveText(['B2lacks A3', 'B3lacks A3']);
  await expect(dock(page).locator('[data-crew="idle"]')).toContainText('waits for A3');
  await goToTime(page, 1);
  await expect(dock(page).locator('[data-truck="waiting"]')).toHaveText(['A5', 'A1', 'A2', 'A3']);
  await expect(dock(page).locator('[data-order="assembling"]')).toContainText('B7');
  await expect(dock(page).locator('[data-order="ready"]')).toContainText('B4');
  await dock(page).locator('[data-order="ready"]').hover();
  await expect(bar(page, 'pd2', 'A4')).toHaveAttribute('data-light', 'related');
  await page.keyboard.press('End');
  await expect(dock(page).locator('[data-order="done"]')).toHaveCount(7);
});

test('the playhead is dragged on any chart, and two schedules race on one clock', async ({ page }) => {
  await open(page);
  await button(page, 'Race').click();
  await expect(dock(page, 1)).toHaveAttribute('data-dock', 'pd2');
  await playhead(page, 'PD2').hover({ position: { x: 2, y: 8 } });
  const { x, y, width } = await playhead(page, 'PD2').boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + (width * 10.2) / 11, y - 40, { steps: 3 });
  await page.mouse.up();
  await expect(playhead(page)).toHaveAttribute('aria-valuenow', '10');
  await expect(dock(page).locator('.clock')).toHaveText('time10');
  await expect(dock(page, 1).locator('.clock')).toHaveText('done at9');
  await button(page, 'Play').click();
  await expect(dock(page).locator('.clock')).toHaveText('done at11');
  await expect(button(page, 'Play')).toBeVisible();
});

test('under reduced motion it steps from one change to the next', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, { inbound: [{ duration: 5 }], outbound: [{ duration: 3, needs: [0] }] });
  await dock(page).evaluate((svg) => {
    window.drawnAt = [];
    new MutationObserver(() => window.drawnAt.push(svg.dataset.time)).observe(svg, { subtree: true, attributes: true });
  });
  await button(page, 'Play').press('Enter');
  await expect(dock(page)).toHaveAttribute('data-time', '8');
  expect(await page.evaluate(() => window.drawnAt)).toEqual(['5', '8']);
});

test('a large instance is counted, and names stay text', async ({ page }) => {
  const large = core.generate({ family: 'sparse', trucks: 20, orders: 25 });
  const { release, outboundStart } = core.greedy(large).schedule;
  const until = (times, time) => times.filter((each) => each <= time).length;
  await open(page, large);
  const time = 14;
  await goToTime(page, time);
  await expect(dock(page).locator('.tally')).toHaveText([
    `${19 - time} waiting`,
    `${time} unloaded`,
    `${25 - until(release, time)} lacking goods`,
    `${until(release, time) - until(outboundStart, time)} ready`,
    `${until(outboundStart, time - 1)} done`,
  ]);
  await open(page, hostile);
  await expect(dock(page)).toContainText('=1+2');
  await expect(dock(page).locator('script, img')).toHaveCount(0);
});

test('Try it plays the student’s own schedule, and races the others once they are shown', async ({ page }) => {
  await open(page, worked, { view: 'try', ownOrder: [2, 1, 0, 3, 4, 5] });
  await expect(page.getByText('an order waits for the trucks it needs')).toBeVisible();
  await expect(dock(page).locator('[data-truck="unloading"]')).toHaveText('A3');
  await expect(button(page, 'Race')).toHaveCount(0);
  await button(page, 'Show the answers').click();
  await button(page, 'Race').click();
  await page.getByLabel('Schedule to race against').selectOption('exact');
  await expect(dock(page, 1)).toHaveAttribute('data-dock', 'exact');
});
