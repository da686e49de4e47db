// The page inside someone else's site: under a content security policy, and in frames.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { decodeLink, encodeLink, writeInstance } from '../../dist/index.js';
import { core, fixture, PAGE_FILE, read, ROOT, worked } from '../support.js';
import {
  button,
  card,
  choose,
  downloaded,
  expect,
  expectMakespans,
  HOSTED,
  node,
  sharedLink,
  test as base,
  typeInstance,
  upload,
} from './page.js';

const built = readFileSync(PAGE_FILE, 'utf8');
const [ADVISED] = /default-src 'none';.*data:/.exec(readFileSync(join(ROOT, 'docs/guides/hosting.md'), 'utf8'));
const NO_WORKERS = "script-src 'self' 'unsafe-eval' 'unsafe-inline'";

/** `host({ policy, around })` serves the page at /course/lab/, and opens it or the markup around it. */
const test = base.extend({
  host: async ({ page }, use) => {
    const server = createServer();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const origin = `http://127.0.0.1:${server.address().port}`;
    await use(async ({ policy, around, fragment = '' }) => {
      server.on('request', ({ url }, response) => {
        if (policy) response.setHeader('content-security-policy', policy);
        response.setHeader('content-type', 'text/html; charset=utf-8').end(url === '/course/lab/' ? built : around);
      });
      await page.goto(around ? origin : `${origin}/course/lab/${fragment}`);
      return origin;
    });
    server.closeAllConnections();
    server.close();
  },
});

const framed = (attributes) => `<iframe width="1300" height="720" ${attributes}></iframe>`;
const sandboxed = (allowed) => framed(`sandbox="${allowed}" src="/course/lab/#${encodeLink(worked)}"`);

for (const [name, policy, hasWorkers] of [
  ['the policy that the manual advises', ADVISED, true],
  ['a policy that refuses workers', NO_WORKERS, false],
]) {
  test(`everything works under ${name}`, async ({ page, host }) => {
    const origin = await host({ policy });
    await expectMakespans(page, 11, 9, 9);
    expect(await sharedLink(page)).toContain(`${origin}/course/lab/#v1-`);
    await upload(page, 'day.csv', fixture('order-lines.csv'));
    await expect(card(page, 'exact').locator('.makespan')).toHaveText('26');
    expect(page.workers().length > 0).toBe(hasWorkers);
    expect((await downloaded(page, () => choose(page, 'Export', 'PNG'))).subarray(1, 4).toString()).toBe('PNG');
    await button(page, 'Experiment').click();
    await expect(page.locator('.job')).toHaveAttribute('data-phase', 'done');
    await expect(page.getByText('was restarted')).toHaveCount(0);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('without workers a long search runs in slices, and the page can be edited meanwhile', async ({ page, host }) => {
  const hard = core.generate({ family: 'tenth', trucks: 200, orders: 200, seed: 1 });
  await host({ policy: NO_WORKERS, fragment: `#${encodeLink(hard)}` });
  await expect(card(page, 'exact')).toContainText('the optimum is between');
  await typeInstance(page, writeInstance(worked, 'typed'));
  await expectMakespans(page, 8, 8, 8);
});

for (const policy of ["default-src 'self'", "style-src 'self'"]) {
  test(`under ${policy} plain text names the cause and the policy to ask for`, async ({ page, host }) => {
    await host({ policy });
    await expect(page.getByText('content security policy')).toBeInViewport();
    await expect(page.getByText(ADVISED)).toBeVisible();
  });
}

test('a policy that forbids WebAssembly is named as the cause', async ({ page, host }) => {
  await host({ policy: ADVISED.replace(" 'wasm-unsafe-eval'", '') });
  await expect(page.getByRole('alert')).toContainText(/forbids WebAssembly.*'wasm-unsafe-eval'/);
  await expect(page.getByText(ADVISED)).toBeHidden();
});

test('a frame that allows only scripts solves, and shows the files that it may not download', async ({
  page,
  host,
}) => {
  await host({ around: sandboxed('allow-scripts') });
  const frame = page.frameLocator('iframe');
  await expectMakespans(frame, 8, 8, 8);
  await node(frame, 'A1').click();
  await frame.getByLabel('Duration').fill('9');
  await expectMakespans(frame, 16, 16, 16);

  await choose(frame, 'Export', 'Typed text');
  await expect(frame.locator('.notices')).toContainText('allow-downloads');
  await button(frame, 'Show the file here').click();
  const text = frame.getByRole('dialog').getByRole('textbox');
  await expect(text).toHaveValue(/A1 \(9\)/);
  expect((await read(await text.inputValue())).outbound).toEqual(worked.outbound);
  await text.press('Escape');

  await choose(frame, 'Export', 'PNG');
  await expect(frame.locator('.notices')).toContainText('.png');
  await button(frame, 'Show the file here').click();
  await expect(frame.getByRole('dialog').getByRole('img', { name: /png$/ })).toHaveAttribute('src', /^data:image\/png/);
  await page.keyboard.press('Escape');

  await choose(frame, 'Export', 'Print');
  await expect(frame.locator('.notices')).toContainText('allow-modals');
});

test('with allow-downloads the file arrives', async ({ page, host }) => {
  await host({ around: sandboxed('allow-scripts allow-downloads') });
  const file = await downloaded(page, () => choose(page.frameLocator('iframe'), 'Export', 'Typed text'));
  expect(await read(file)).toEqual(worked);
});

test('in a srcdoc frame Share asks for the hosted address, and gives no link without it', async ({ page, host }) => {
  await host({ around: framed(`srcdoc="${built.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`) });
  const frame = page.frameLocator('iframe');
  await expectMakespans(frame, 11, 9, 9);
  await button(frame, 'Share').click();
  await expect(frame.getByRole('dialog')).toContainText('has no address');
  await expect(frame.getByRole('dialog').getByRole('textbox')).toHaveCount(1);
  await frame.getByLabel('Address of the hosted page').pressSequentially(HOSTED);
  const link = await frame.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(link.split('#')[0]).toBe(HOSTED);
  expect(decodeLink(link).instance.inbound[0].name).toBe('Milk');
});
