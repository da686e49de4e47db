// Plan, and a day with times in the other views.
import { decodeLink } from '../../dist/index.js';
import { fixture, hostile, read, worked } from '../support.js';
import {
  addressed,
  bar,
  button,
  card,
  chart,
  choose,
  downloaded,
  expect,
  expectMakespans,
  open,
  sharedLink,
  test,
} from './page.js';

const day = await read(`start: 06:00
trucks: Milk (30); arrives: 06:00
trucks: Fish (20); arrives: 07:00
School (40): Milk; due: 07:20
Café (20): Milk; due: 07:10
Hotel (10): Fish; due: 07:25
`);
const answer = (page) => page.locator('.answer h2');
const field = (page, name) => page.getByRole('textbox', { name, exact: true });

test('Plan opens on an example day, and the paper’s views get their own example back', async ({ page }) => {
  await open(page);
  await button(page, 'Plan').click();
  await expect(answer(page)).toHaveText(
    '2 of 14 orders are late: Hotel by 20 min and Diner by 10 min. The day ends at 12:00.',
  );
  await expect(page.locator('.answer p')).toContainText('Proved');
  await expect(page.locator('.lists-on-screen h2')).toHaveText([
    'Unloading door 1',
    'Assembly door 1',
    'Assembly door 2',
  ]);
  await button(page, 'Solve').click();
  await expectMakespans(page, 11, 9, 9);
});

test('it says why an order is late, what a door would change, and follows an edit', async ({ page }) => {
  await open(page, day, { view: 'plan' });
  await expect(answer(page)).toHaveText(
    '2 of 3 orders are late: Hotel by 15 min and School by 10 min. The day ends at 07:40.',
  );
  await expect(page.locator('.late-orders li')).toHaveText([
    /Hotel is due at 07:25 .* truck Fish, which arrives at 07:00 and is unloaded by 07:20. Then the assembly doors are too full to take it until 07:30. Of this, 5\smin is proved/,
    /School is due at 07:20 .* goods are there in time, but the assembly doors are too full to take it until 06:50. Not proved unavoidable/,
  ]);
  await expect(page.locator('.savings')).toHaveText(
    /unloading door would not cut the worst delay.*assembly door would cut the worst delay by 10\smin/,
  );
  await expect(chart(page, 'exact')).toContainText('Hotel +15');

  await button(page, 'One more assembly door').click();
  await expect(page.locator('.late-orders li')).toHaveText([/Hotel .* Proved unavoidable/]);
  await button(page, 'Edit times').click();
  await field(page, 'Fish: Arrives').fill('5:50');
  await expect(page.getByRole('alert')).toContainText('The day starts at 06:00');
  await field(page, 'Fish: Arrives').fill('6:50');
  await field(page, 'Milk: Unloading').fill('0:25');
  await expect(answer(page)).toHaveText('All 3 orders are on time, and the day ends at 07:20.');
  expect(decodeLink(await sharedLink(page)).instance.inbound).toEqual([
    { name: 'Milk', duration: 25, arrival: 0 },
    { name: 'Fish', duration: 20, arrival: 50 },
  ]);
});

test('moving the start keeps the times on the clock, and a start that is taken back loses none', async ({ page }) => {
  await open(page, day, { view: 'plan' });
  const arrivals = async () => (await addressed(page)).instance.inbound.map(({ arrival }) => arrival);
  await field(page, 'The day starts at').fill('07:05');
  await expect(page.locator('.notices')).toContainText('count as the start. There are 2.');
  await field(page, 'The day starts at').fill('05:30');
  await expect.poll(arrivals).toEqual([30, 90]);
});

test.describe('where the key takes more lines than an order’s times', () => {
  test.use({ locale: 'ru', viewport: { width: 360, height: 740 } });

  test('the caption does not shrink, so a late order stays under the pointer', async ({ page }) => {
    await open(page, day, { view: 'plan' });
    await expect(page.locator('.answer')).toHaveAttribute('aria-busy', 'false');
    const caption = page.locator('.plan-card .caption');
    const { height } = await caption.boundingBox();
    await page.locator('.late-orders li').first().dispatchEvent('pointerenter');
    await expect(caption).toContainText('Hotel');
    expect((await caption.boundingBox()).height).toBeCloseTo(height, 0);
  });
});

test('a late order that goes away under the pointer is no longer lit', async ({ page }) => {
  await open(page, { ...day, outbound: day.outbound.slice(0, 2) }, { view: 'plan' });
  await expect(page.locator('.answer')).toHaveAttribute('aria-busy', 'false');
  await page.locator('.late-orders li').filter({ hasText: 'School' }).hover();
  await expect(page.locator('.plan-card .caption')).toContainText('Order School');
  await field(page, 'Assembly doors').evaluate((input) => {
    input.value = '3';
    input.dispatchEvent(new Event('input'));
  });
  await expect(answer(page)).toContainText('All 2 orders are on time');
  await page.mouse.move(1, 1);
  await expect(page.locator('.plan-card [data-light]')).toHaveCount(0);
});

test('the dock shows a truck only once it has come', async ({ page }) => {
  const queue = await read(
    'start: 06:00\ntrucks: Milk (40)\ntrucks: Fish (5); arrives: 06:20\nHotel (5): Fish; due: 08:00\nCafé (5): Milk; due: 06:45',
  );
  await open(page, queue, { view: 'plan' });
  await button(page, 'The dock').click();
  await expect(page.locator('[data-truck]')).toHaveText(['Milk']);
  for (let minute = 0; minute < 20; minute++) await page.getByRole('slider').press('ArrowRight');
  await expect(page.locator('[data-dock] .clock')).toContainText('06:20');
  await expect(page.locator('[data-truck="waiting"]')).toHaveText(['Fish']);
});

test('print is a page for each door, a long list goes on whole, and names stay text', async ({ page }) => {
  const orders = Array.from({ length: 700 }, (_, index) => ({ name: `Order ${index}`, needs: [0] }));
  await open(page, { ...hostile, outbound: [...hostile.outbound, ...orders], doors: { inbound: 2 } }, { view: 'plan' });
  await expect(answer(page)).toContainText('No order has a due time');
  await expect(page.locator('.answer p')).toContainText('Proved');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('h2:visible')).toHaveText(['Unloading door 1', 'Unloading door 2', 'Assembly door 1']);
  await expect(page.locator('.lists-for-print td.order')).toHaveCount(702);
  await expect(page.locator('.lists-for-print td.order').getByText(hostile.outbound[0].name)).toBeVisible();
  await page.emulateMedia({ media: null });

  await open(page, { ...day, doors: { inbound: 2, outbound: 2 } }, { view: 'plan' });
  await expect(answer(page)).toContainText('Hotel');
  expect(String(await page.pdf({ format: 'A4' })).match(/\/Type \/Page\b/g)).toHaveLength(4);
  expect(String(await downloaded(page, () => choose(page, 'Files', 'as CSV')))).toContain(
    'Hotel,07:20,07:30,,07:25,5,Fish',
  );
});

test('saved work with times opens whole', async ({ page }) => {
  await page.addInitScript((items) => Object.assign(localStorage, items), JSON.parse(fixture('v3/storage.json')));
  await open(page);
  await choose(page, 'Open', 'Среда');
  await expect(answer(page)).toContainText('due by 5');
  expect(decodeLink(await sharedLink(page))).toEqual(decodeLink(fixture('v3/link.txt')));
});

test('Solve and Try it go by the delays, and only a day is offered the rule for times', async ({ page }) => {
  await open(page, day);
  await expect(card(page, 'exact').locator('.standing')).toHaveText(/2 late, by up to 15\smin/);
  await expect(bar(page, 'greedy', 'Fish')).toHaveAttribute('data-start', '60');
  await button(page, 'Tools').click();
  await expect(page.getByRole('option', { name: 'Urgent' })).toHaveCount(1);
  await button(page, 'Open it without times').click();
  await expectMakespans(page, 100, 100, 100);
  await expect(page.getByRole('option', { name: 'Urgent' })).toHaveCount(0);

  await open(page, day, { view: 'try', tryMode: 'rule', rule: 'arrival' });
  await expect(page.locator('.chosen li')).toHaveText(['Fish60', 'Milk0']);
  await expect(page.locator('.standing')).toContainText('3 late');
});

test('the stepper, the theorems and the exercises say that they have no times, and offer a copy without', async ({
  page,
}) => {
  const timed = { ...worked, inbound: worked.inbound.map((truck) => ({ ...truck, arrival: 2 })) };
  for (const [view, afterwards] of [
    [{ view: 'step' }, '.sentence'],
    [{ view: 'learn', scene: 'count', ownInstance: true }, '[data-scene="count"] svg[data-algorithm]'],
    [{ view: 'homework' }, 'text=Add my instance'],
  ]) {
    await open(page, timed, view);
    await expect(page.getByText('no clock, arrivals or due times').first()).toBeVisible();
    await button(page, 'Open it without times').first().click();
    await expect(page.locator(afterwards).first()).toBeVisible();
    expect((await addressed(page)).instance).toEqual(worked);
  }
});

test('the lesson shows what due times and arrivals change', async ({ page }) => {
  await open(page, worked, { view: 'learn', scene: 'due' });
  const scene = page.locator('[data-scene="due"]');
  for (const [beat, words] of ['ends at 9', 'delay is 5', 'ends at 10, not 9', 'is 5 late', 'falls to 1'].entries()) {
    if (beat > 0) await button(scene, 'Next').click();
    await expect(scene.locator('.scene-caption')).toContainText(words);
  }
});
