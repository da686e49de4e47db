// Links and work in progress: the ways in which such tools lose work.
import { decodeLink, writeInstance } from '../../dist/index.js';
import { core, fixture, PAGE, read, worked } from '../support.js';
import {
  addressed,
  button,
  card,
  choose,
  downloaded,
  expect,
  expectMakespans,
  linkTo,
  open,
  sharedLink,
  test,
  textArea,
  typeInstance,
  upload,
  withHostedAddress,
} from './page.js';

const tight = core.tightFamily(4, 4, 3);
const MINE = '# Mine\nB1: A1 (40)';
const expectMine = (page) => expectMakespans(page, 41, 41, 41);

test('a cut or altered link gives a message and no instance, at the start and in an open tab', async ({ page }) => {
  const link = linkTo(worked);
  for (const bad of [
    link.slice(0, -1),
    link.replace(/(v1-.{5})./, '$1_'),
    `${PAGE}#v`,
    linkTo(worked, { ownOrder: [0, 0] }),
  ]) {
    await page.goto('about:blank');
    await page.goto(bad);
    await expect(page.getByRole('alert')).toContainText('damaged or cut short');
    await expect(page.locator('svg[data-algorithm]')).toHaveCount(0);
    expect(page.url()).toBe(bad);
  }
  await button(page, 'Open an example instead').click();
  await typeInstance(page, MINE);
  await page.goto(link.replace('#v1', '#v9'));
  await expect(page.getByRole('alert')).toContainText('format version 9');
  await page.reload();
  await expectMine(page);
});

test('a link opens with a sentence’s punctuation stuck to it, at the start, in an open tab and pasted', async ({
  page,
}) => {
  await page.goto(`${linkTo(worked)}».`);
  await expectMakespans(page, 8, 8, 8);
  expect(page.url()).toBe(linkTo(worked));
  await page.goto(`${linkTo(tight)}),`);
  await expectMakespans(page, 16, 12, 12);
  await page.evaluate((text) => navigator.clipboard.writeText(text), `(${linkTo(worked)})`);
  await page.keyboard.press('Control+v');
  await expectMakespans(page, 8, 8, 8);
});

test('a link from file:// says so, and takes the hosted address', async ({ page }) => {
  await open(page, worked);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('works only on this computer');
  await page.getByRole('textbox', { name: 'hosted page' }).fill('https://example.org/lab/');
  await page.reload();
  expect(await sharedLink(page)).toBe(linkTo(worked).replace(PAGE, 'https://example.org/lab/'));
});

test('a long link is warned of, and where none can serve the file is offered', async ({ page }) => {
  const long = core.generate({ family: 'd2', trucks: 1500, orders: 1500 });
  await withHostedAddress(page);
  await open(page, long);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('chat or mail programs may cut it');
  await expect(page.getByRole('img', { name: 'QR code' })).toHaveCount(0);
  expect(await read(await downloaded(page, () => button(page, 'Download the instance').click()))).toEqual(long);
  await page.keyboard.press('Escape');

  await upload(
    page,
    'huge.txt',
    writeInstance(core.generate({ family: 'sparse', trucks: 100_000, orders: 100_000 }), 'benchmark'),
  );
  await expect(page.locator('.notices')).toContainText('too large for a link');
  expect(page.url()).toBe(PAGE);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('Share it as a file');
});

test('reload keeps the work, and links in this tab or another leave it under Recent', async ({ page, context }) => {
  await open(page);
  await typeInstance(page, MINE);
  await page.reload();
  await expectMine(page);

  await page.goto(linkTo(tight));
  await expectMakespans(page, 16, 12, 12);
  const other = await context.newPage();
  await open(other, worked);
  await button(other, '+ Truck').click();
  for (const tab of [page, other]) {
    await choose(tab, 'Open', 'Mine');
    await expectMine(tab);
  }
  await textArea(page).fill('# First tab\nB1: A1');
  await textArea(other).fill('# Second tab\nB1: A1');
  await button(other, 'Open').click();
  await expect(other.getByRole('button', { name: /(First|Second) tab/ })).toHaveCount(2);
});

test('what release 1 stored still opens', async ({ page }) => {
  await page.addInitScript((items) => Object.assign(localStorage, items), JSON.parse(fixture('v1/storage.json')));
  await open(page);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await choose(page, 'Open', 'Понедельник');
  await expect(page.locator('.truck-list .node-name')).toHaveText(['Хлеб', 'Milk', 'Unneeded']);
  expect(decodeLink(await sharedLink(page))).toEqual(decodeLink(fixture('v1/link.txt')));
});

const STORAGE_FAULTS = {
  blocked: () => {
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get: () => JSON.parse('denied') });
  },
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  },
  corrupt: () => {
    for (const key of ['theme', 'language', 'hosted', 'recent.a']) localStorage.setItem(`crossdock.${key}`, '{"x');
    localStorage.setItem('crossdock.recent.b', '{"version":1,"fragment":7}');
    sessionStorage.setItem('crossdock.unfinished', '[]');
  },
};

for (const [fault, script] of Object.entries(STORAGE_FAULTS)) {
  test(`${fault} storage breaks nothing`, async ({ page }) => {
    await page.addInitScript(script);
    await open(page);
    await typeInstance(page, MINE);
    await expect(page.getByText('not kept under Recent')).toHaveCount(fault === 'corrupt' ? 0 : 1);
    await button(page, 'Open').click();
    await page.reload();
    await expectMine(page);
  });
}

test('edits add no history entries, a pasted link loads, and Back works', async ({ page }) => {
  await open(page, worked, { editor: 'text' });
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await textArea(page).fill('B1 (40): A');
  await textArea(page).pressSequentially('xx');
  // More edits than a browser allows history calls in a row, each in a task of its own.
  await textArea(page).evaluate(async (area) => {
    for (let typed = 2; typed < 250; typed++) {
      area.value += 'x';
      area.dispatchEvent(new Event('input'));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await expect.poll(async () => (await addressed(page)).instance.inbound[0].name).toHaveLength(251);
  expect(await entries()).toBe(before);
  await page.goto(linkTo(tight));
  await expectMakespans(page, 16, 12, 12);
  await page.goBack();
  await expectMine(page);
  await page.goForward();
  await expectMakespans(page, 16, 12, 12);
});

test('Back returns to the view before, and keeps the edits made since', async ({ page }) => {
  await open(page, worked, { view: 'try' });
  await button(page, 'Solve').click();
  await typeInstance(page, MINE);
  await page.goBack();
  await expect(card(page, 'own').locator('.makespan')).toHaveText('41');
  await page.goForward();
  await expectMine(page);
});

test('text pasted over everything is new work, and the old stays under Recent', async ({ page }) => {
  await open(page);
  await typeInstance(page, MINE);
  await page.evaluate(() => navigator.clipboard.writeText('# Tuesday\nX: Y'));
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+v');
  await expectMakespans(page, 2, 2, 2);
  await page.reload();
  await button(page, 'Open').click();
  await expect(page.getByRole('group', { name: 'Recent' }).locator('b')).toHaveText(['Tuesday', 'Mine']);
});

test('when the workers die, the page says so and recovers', async ({ page }) => {
  await open(page, worked, { editor: 'text', theory: true });
  await expect(card(page, 'exact')).toContainText('Nothing is shorter');
  await Promise.all(page.workers().map((worker) => worker.evaluate(() => void setTimeout(() => self.close()))));
  await page.evaluate(() => (window.keepsWatchdog = true));
  await textArea(page).fill(writeInstance(core.tightFamily(4, 4, 3), 'typed'));
  await expectMakespans(page, 16, 12, 12);
  await expect(page.locator('.notices')).toContainText('was restarted');
  await expect(card(page, 'exact')).toContainText('Nothing is shorter');
});

test('when every worker fails, the page says so and can try again', async ({ page }) => {
  await page.addInitScript(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...args) {
      if (window.isBroken) setTimeout(() => this.dispatchEvent(new ErrorEvent('error')));
      else send.apply(this, args);
    };
  });
  await open(page, worked, { editor: 'text' });
  await expectMakespans(page, 8, 8, 8);
  await page.evaluate(() => (window.isBroken = true));
  await textArea(page).fill(writeInstance(tight, 'typed'));
  await expect(page.getByText('could not be restarted')).toBeVisible();
  await page.evaluate(() => (window.isBroken = false));
  await button(page, 'Try again').click();
  await expectMakespans(page, 16, 12, 12);
});

test('without WebAssembly the page says so, and editing still works', async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await open(page, worked);
  await expect(page.getByRole('alert')).toContainText('no WebAssembly');
  await button(page, '+ Truck').click();
  expect((await addressed(page)).instance.inbound).toHaveLength(7);
});
