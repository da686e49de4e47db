import { decodeLink } from '../../dist/index.js';
import { core, PAGE, worked } from '../support.js';
import {
  barsOf,
  button,
  card,
  chart,
  choose,
  expect,
  expectMakespans,
  HOSTED,
  inCleanProfile,
  node,
  open,
  ownOrder,
  sharedLink,
  test,
  truck,
} from './page.js';
import { scan } from './qr.js';

const sentence = (page) => page.locator('.narration .sentence');
const litLine = (page) => page.locator('.code [aria-current]');
const answer = (page, name) => page.locator('.question').getByRole('button', { name }).click();

test('stepping through Gr by button, keys, clicker and scrubber', async ({ page }) => {
  await open(page, worked, { view: 'step' });
  await button(page, 'Next').click();
  await expect(node(page, 'A4').locator('.badge')).toHaveText(['2', 'tie 2/3']);
  await page.keyboard.press('ArrowRight');
  await expect(sentence(page)).toHaveText(
    'A4 ties with A6 on 2 orders, and goes next by the larger fraction: 2/3 against 2/4.',
  );
  await expect(litLine(page)).toContainText('Unload by');
  expect(await barsOf(page, 'greedy')).toEqual([[1, 'A4', 0, 1]]);
  await page.getByRole('slider', { name: 'Step' }).fill('8');
  await expect(sentence(page)).toContainText('12 − 7 = 5, so q = 3 and Theorem 1 promises at most 10');
  await expect(chart(page, 'greedy')).toContainText('q = 3');
  await page.keyboard.press('PageDown');
  await expect(node(page, 'B2')).toContainText('r = 6');
  await page.keyboard.press('PageUp');
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('status').first()).toContainText('A3 is the only truck left');
  await page.getByLabel('Speed').selectOption('4');
  await button(page, 'Play').click();
  await expect(sentence(page)).toHaveText('Gr ends at 8, against a lower bound of 8.');
  await expect(button(page, 'Play')).toBeVisible();
});

test('stepping through PD2: the shrinking graph, then the blocks apart and joined', async ({ page }) => {
  await open(page, worked, { view: 'step', algorithm: 'pd2', step: 3 });
  await expect(sentence(page)).toHaveText('B4 has the fewest remaining needs, 1, and opens block BL1.');
  await expect(node(page, 'B5').locator('.badge')).toHaveText('2');
  await button(page, 'Next').click();
  await expect(node(page, 'B5').locator('.badge')).toHaveText('1');
  await button(page, 'Next').click();
  await expect(page.locator('[data-state="gone"] .node-name')).toHaveText(['A4', 'B1', 'B7']);
  await page.keyboard.press('End');
  await expect(sentence(page)).toContainText('PD2 ends at 8');
  await button(page, 'Back').click();
  await expect(chart(page, 'pd2').getByText(/^(head|tail)/)).toHaveText([
    'tail 2',
    'head 1',
    'tail 1',
    'head 3',
    'tail 2',
  ]);
});

test('Predict explains a wrong choice, and accepts every tie', async ({ page }) => {
  await open(page, worked, { view: 'step', step: 1 });
  await page.getByRole('switch', { name: 'Predict' }).check();
  await expect(node(page, 'A4').locator('.badge')).toHaveText(['2', 'tie ?']);
  await answer(page, 'A1');
  await expect(page.locator('.feedback')).toHaveText(
    'Not A1: as many orders need it, but its fraction 2/7 is less than another truck’s 2/3.',
  );
  await answer(page, 'A4');
  await expect(sentence(page)).toContainText('Gr has taken A4');
  await expect(sentence(page)).not.toContainText('A6');
  await node(page, 'A6').click();
  await answer(page, 'A5');
  await answer(page, 'A3');
  await expect(page.locator('.feedback')).toContainText('Right: the rule allows A3');
  await expect(page.locator('.score')).toHaveText('Score 3/4');
  await expect(node(page, 'A4').locator('.badge')).toHaveText(['2', 'tie 2/3']);
  await button(page, 'PD2').click();
  await expect(page.getByText('Which order does PD2 take next?')).toBeVisible();
  await answer(page, 'B4');
  await expect(page.locator('.feedback')).toHaveText('Not B4: it still needs 1 truck, and another order needs none.');
  await answer(page, 'B7');
  await expect(page.locator('.feedback')).toContainText('Right');
});

test('Try it: by mouse and keys to the optimum, with the answers hidden until asked for', async ({ page, browser }) => {
  await open(page, worked, { view: 'try' });
  await expect(page.getByText('From 2 to 3, the assembly crew is idle: B2 waits for A3.')).toBeVisible();
  await open(page, core.tightFamily(1, 1, 3), { view: 'try', ownOrder: [1, 2, 3, 0, 4] });
  await expect(card(page, 'own')).toContainText('A shorter schedule exists');
  await expect(chart(page, 'greedy')).toHaveCount(0);
  await truck(page, 'A5').press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(ownOrder(page)).toHaveText(['A2', 'A3', 'A5', 'A4', 'A1']);
  await truck(page, 'A1').dragTo(truck(page, 'A2'));
  await expect(ownOrder(page)).toHaveText(['A1', 'A2', 'A3', 'A5', 'A4']);
  await expect(card(page, 'own')).toContainText('6You have reached the optimum');
  await inCleanProfile(browser, await sharedLink(page), (other) =>
    expect(ownOrder(other)).toHaveText(['A1', 'A2', 'A3', 'A5', 'A4']),
  );
  await truck(page, 'A3').press('Enter');
  await truck(page, 'A4').press('Space');
  await expect(ownOrder(page)).toHaveText(['A1', 'A2', 'A4', 'A5', 'A3']);
  await button(page, 'Show the answers').click();
  await expectMakespans(page, 7, 6, 6);
});

test('Present is full screen, with large type and no chrome', async ({ page }) => {
  await open(page, worked);
  const fontSize = () => page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize));
  const usual = await fontSize();
  await button(page, 'Present').click();
  await page.mouse.move(600, 500);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await fontSize()).toBeGreaterThan(1.2 * usual);
  await expect(button(page, 'Open')).toBeHidden();
  await choose(page, 'Examples', /^The tight family/);
  await expectMakespans(page, 16, 12, 12);
  await page.keyboard.press('2');
  await expect(sentence(page)).toBeVisible();
  await expect(page.locator('header')).toHaveCSS('opacity', '0');
  await button(page, 'Leave the presentation').click();
  await expect(button(page, 'Open')).toBeVisible();
});

test('Share shows a large QR code that restores the step, and an iframe snippet that works', async ({
  page,
  browser,
}) => {
  await open(page, worked, { view: 'step', algorithm: 'pd2', step: 3 });
  await button(page, 'Share').click();
  const snippet = await page.getByRole('textbox', { name: 'Code for an iframe' }).inputValue();
  await page.getByRole('textbox', { name: 'hosted page' }).fill(HOSTED);
  const code = page.getByRole('img', { name: 'QR code' });
  expect((await code.boundingBox()).height).toBeGreaterThan(550);
  const link = page.url();
  expect(await scan(code)).toBe(link.replace(PAGE, HOSTED));
  await inCleanProfile(browser, link, (other) => expect(sentence(other)).toContainText('opens block BL1'));

  await page.getByRole('textbox', { name: 'hosted page' }).clear();
  expect(decodeLink(/src="(.*?)"/.exec(snippet)[1]).view.embed).toBe(true);
  await page.evaluate((html) => (document.body.innerHTML = html), snippet);
  const frame = page.frameLocator('iframe');
  await expect(sentence(frame)).toContainText('opens block BL1');
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await expect(frame.getByRole('link', { name: 'Open in Crossdock Lab' })).toHaveAttribute('href', link);
});

test('a page on disk shows no QR code and says why, in Present too, until it has a public address', async ({
  page,
}) => {
  await open(page, worked, { view: 'experiment', tool: 'exercises' });
  await expect(page.locator('.exercise')).toHaveCount(6);
  await button(page, 'Present').click();
  await page.mouse.move(600, 1);
  await button(page, 'Share').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByText('works only on this computer')).toBeVisible();
  await expect(page.locator('.qr')).toHaveCount(0);
  await dialog.getByRole('textbox', { name: 'hosted page' }).fill('http://localhost:8080/');
  await expect(dialog.getByText('that other devices can reach')).toBeVisible();
  await expect(page.locator('.qr')).toHaveCount(0);
  await dialog.getByRole('textbox', { name: 'hosted page' }).fill(HOSTED);
  await expect(page.locator('.qr')).toHaveCount(7);
});

test.describe('in a Russian browser', () => {
  test.use({ locale: 'ru-RU' });

  test('the page is Russian, with right plurals and errors, until English is chosen', async ({ page }) => {
    await open(page, core.generate({ family: 'd2', trucks: 21, orders: 12 }), { editor: 'text' });
    await expect(page.locator('html')).toHaveAttribute('lang', 'ru');
    await expect(page.getByText('21 грузовик, 12 заказов, 42 дуги')).toBeVisible();
    await page.getByRole('textbox').fill('B1: A1 (2,5)');
    await expect(page.getByRole('alert')).toContainText('Строка 1: Длительность 2,5 не целая');
    await page.getByRole('button', { name: 'English' }).click();
    await page.reload();
    await expect(page.getByText('21 trucks, 12 orders, 42 arcs')).toBeVisible();
  });
});
