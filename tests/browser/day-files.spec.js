// Opening a planner's own orders and deliveries in Plan.
import { addressed, button, downloaded, expect, open, test } from './page.js';

const ORDERS = 'Order,Product,Due,Latest\n<b>North</b>,Milk,10:00,11:00\nSouth,Tea,09:00,09:30\n';
const DELIVERIES = 'Truck,Product,Arrival,Unload time\nT1,Milk,03/04/2026 7:30,30\nT2,Tea,03/04/2026 6:30,45\n';

const give = (page, name, content) =>
  page.setInputFiles('dialog input[type=file]', { name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const drop = (page, files) =>
  page.evaluate((contents) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(contents)) dataTransfer.items.add(new File([text], name));
    dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  }, files);
const status = (page) => page.getByRole('dialog').getByRole('status');
const opened = (page) => expect.poll(async () => (await addressed(page)).instance);

async function openPlan(page, name = 'Plan') {
  await open(page);
  await button(page, name).click();
  await expect(page.locator('.plan-card')).toBeVisible();
}

test('two files, one by one, with their questions; the doors, start and columns stay for the next day', async ({
  page,
}) => {
  await openPlan(page);
  await button(page, 'Open your day').click();
  await give(page, 'in.csv', DELIVERIES);
  await expect(status(page)).toContainText('Add the orders');
  await give(page, 'monday.csv', ORDERS);
  await expect(status(page)).toContainText('in.csv: Line 2: Is “03/04/2026 7:30” on');
  await expect(button(page, 'Plan this day')).toBeDisabled();
  await button(page, 'Month first').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('No assembly time is given for 2 orders').fill('12');
  await dialog.getByLabel('Due', { exact: true }).selectOption('Latest');
  await dialog.getByLabel('The day starts at').fill('6:00');
  await dialog.locator('.door-count input').last().fill('3');
  await button(page, 'Plan this day').click();
  await expect(page.locator('.answer')).toContainText('All 2 orders are on time');
  await expect(page.locator('.notices')).toContainText('best for this allocation');
  await opened(page).toMatchObject({
    title: 'monday',
    start: '2026-03-04 06:00',
    outbound: [
      { name: '<b>North</b>', duration: 12, due: 300, needs: [0] },
      { due: 210, needs: [1] },
    ],
  });

  await openPlan(page);
  await drop(page, { 'tuesday.csv': ORDERS, 'in.csv': DELIVERIES.replaceAll('03/04/2026', '05.03.2026') });
  await button(page, 'Plan this day').click();
  await opened(page).toMatchObject({
    title: 'tuesday',
    start: '2026-03-05 06:00',
    doors: { inbound: 1, outbound: 3 },
    outbound: [{ due: 300 }, { due: 210 }],
  });

  // Under other headings the fourth column is no longer the one that was chosen.
  await drop(page, {
    'wednesday.csv': ORDERS.replace('Latest', 'Closes'),
    'in.csv': DELIVERIES.replaceAll('03/04/2026', '26.03.2026'),
  });
  await button(page, 'Plan this day').click();
  await opened(page).toMatchObject({ title: 'wednesday', outbound: [{ due: 240 }, { due: 180 }] });
});

test('a start that came from the first arrival is not kept, and an edit keeps the notice of the allocation', async ({
  page,
}) => {
  await openPlan(page);
  for (const [arrival, start] of [
    ['6:30', '06:30'],
    ['4:00', '04:00'],
  ]) {
    await drop(page, {
      'orders.csv': `${ORDERS}South,Salt,09:00,09:30\n`,
      'in.csv': DELIVERIES.replaceAll('03/04/2026 ', '').replace('6:30', arrival),
    });
    await button(page, 'Plan this day').click();
    await opened(page).toMatchObject({ start });
  }
  await button(page, 'Edit times').click();
  const arrival = page.getByRole('textbox', { name: 'T1: Arrives' });
  await arrival.fill('11:00');
  await arrival.press('Enter');
  // A slip that follows takes back only itself.
  await arrival.fill('11:0x');
  await arrival.blur();
  await expect(arrival).toHaveValue('11:00');
  await expect(page.locator('.answer')).toContainText('1 of 2 orders is late');
  await expect(page.locator('.notices')).toContainText(/best for this allocation.* counts as in stock.*“Salt”/);

  await page.getByLabel('Assembly doors', { exact: true }).fill('2');
  await button(page, 'Change how it is read…').click();
  await expect(page.getByRole('dialog')).toContainText('without your edits');
  await button(page, 'Plan this day').click();
  await opened(page).toMatchObject({ doors: { outbound: 2 }, inbound: [{ arrival: 210 }, {}] });
});

test('a faulty time loses nothing, and typed text opens as it stands', async ({ page }) => {
  await openPlan(page);
  await drop(page, { 'orders.csv': ORDERS.replace('09:00', '<i>soon</i>') });
  await expect(status(page)).toContainText('orders.csv: Line 3: “<i>soon</i>” under “Due” is not a time');
  await button(page, 'Cancel').click();
  await expect(page.locator('.answer')).toContainText('14 orders');
  await drop(page, { 'small.txt': 'B1: A1\n' });
  await button(page, 'Plan this day').click();
  await opened(page).toEqual({
    title: 'small',
    inbound: [{ name: 'A1', duration: 1 }],
    outbound: [{ name: 'B1', duration: 1, needs: [0] }],
  });
});

for (const [locale, plan, own, template, use] of [
  ['en', 'Plan', 'Open your day', 'Download a template', 'Plan this day'],
  ['ru', 'План', 'Открыть свой день', 'Скачать шаблон', 'Составить план'],
]) {
  test.describe(locale, () => {
    test.use({ locale });

    test('the template reads back without a question', async ({ page }) => {
      await openPlan(page, plan);
      await button(page, own).click();
      await give(page, 'day.xlsx', await downloaded(page, () => button(page, template).click()));
      await expect(page.locator('.day-notes li')).toHaveCount(2);
      await expect(page.locator('.day-question')).toHaveCount(0);
      await button(page, use).click();
      await opened(page).toMatchObject({
        start: '06:00',
        inbound: [{ arrival: 0 }, { arrival: 15, duration: 20 }, { arrival: 120 }],
        outbound: [{ needs: [0, 1] }, { due: 150, needs: [0] }, { needs: [0, 1, 2] }],
      });
    });
  });
}
