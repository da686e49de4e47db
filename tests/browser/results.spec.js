// A reload, the link in another browser and the saved page all show what the screen showed.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createInstance, DEFAULT_COMPARISON, writeInstance } from '../../dist/index.js';
import { readLink, writeLink } from '../../wasm/library/link/codec.ts';
import { core, inScratchFolder, PAGE, worked } from '../support.js';
import {
  button,
  card,
  chart,
  choose,
  downloaded,
  expect,
  expectMakespans,
  inCleanProfile,
  linkTo,
  open,
  sharedLink,
  showTools,
  test,
  textArea,
  typeInstance,
  upload,
} from './page.js';

/** No search settles these soon. */
const hard = core.generate({ family: 'random', trucks: 150, orders: 150, density: 0.05, durations: 'long', seed: 3 });
const busyDay = (() => {
  const plain = core.generate({ family: 'sparse', trucks: 64, orders: 300, durations: 'long', seed: 5 });
  return createInstance({
    title: 'Thursday',
    start: '06:00',
    doors: { inbound: 3, outbound: 7 },
    inbound: plain.inbound.map((truck, index) => ({
      name: `Carrier ${(index * 7919) % 10007}`,
      duration: 2 * truck.duration,
      arrival: 3 * index,
    })),
    outbound: plain.outbound.map((order, index) => ({
      ...order,
      name: `SO-${(index * 104729) % 1000003}`,
      due: 1800 + ((index * 37) % 600),
    })),
  });
})();

/** With the page's clock held, a search cannot run out of time before Stop is pressed. */
const holdClock = (page) => page.addInitScript(() => (performance.now = () => 0));
const linked = async (page) => readLink(await page.evaluate(() => location.href));
const withJobs = (instance, jobs, view = {}) => `${PAGE}#${writeLink({ instance, view, jobs })}`;
const barsIn = (page) =>
  chart(page, 'exact')
    .locator('[data-machine]')
    .evaluateAll((bars) => bars.map(({ dataset }) => JSON.stringify({ ...dataset })));
const listsIn = (page) => page.locator('.answer h2, .lists-on-screen').allTextContents();

async function savedPage(page, action, use) {
  const html = await downloaded(page, action);
  await inScratchFolder(async (folder) => {
    writeFileSync(join(folder, 'saved.html'), html);
    await use(pathToFileURL(join(folder, 'saved.html')).href);
  });
}

async function expectEverywhere(page, browser, read) {
  const seen = await read(page);
  const expectSame = (other) => expect.poll(() => read(other)).toEqual(seen);
  await inCleanProfile(browser, page.url(), expectSame);
  await page.reload();
  await expectSame(page);
  return expectSame;
}

test('a stopped plan is the same after a reload, in another browser, in the saved page and under Recent', async ({
  page,
  browser,
}) => {
  await holdClock(page);
  await open(page, busyDay, { view: 'plan', workList: 3 });
  await button(page, 'Stop').click();
  await expect.poll(() => page.url()).toContain('#v4-');
  const { jobs } = await linked(page);
  expect(await listsIn(page)).toHaveLength(2);
  const expectSame = await expectEverywhere(page, browser, listsIn);

  await button(page, 'Share').click();
  await expect(page.getByRole('dialog').getByRole('button').nth(1)).toHaveText('Save this page');
  await savedPage(
    page,
    () => button(page, 'Save this page').click(),
    (file) => inCleanProfile(browser, file, expectSame),
  );

  await page.goto(linkTo(worked));
  await choose(page, 'Open', 'Thursday');
  await expectSame(page);
  await expect.poll(async () => (await linked(page)).jobs).toEqual(jobs);
});

test('a search that always ends the same way keeps its short link, on one core too', async ({ page, browser }) => {
  const instance = core.generate({ family: 'sparse', trucks: 30, orders: 30, durations: 'long', seed: 2 });
  await open(page, instance, { added: ['johnson'] });
  await expect(card(page, 'exact')).toContainText('proved');
  expect(await sharedLink(page)).toBe(linkTo(instance, { added: ['johnson'] }));
  const bars = await barsIn(page);
  expect(bars).toHaveLength(60);
  expect(await card(page, 'exact').locator('.makespan').textContent()).not.toBe(
    await card(page, 'pd2').locator('.makespan').textContent(),
  );
  await inCleanProfile(browser, 'about:blank', async (other) => {
    await other.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 1 }));
    await other.goto(linkTo(instance));
    await expect.poll(() => barsIn(other)).toEqual(bars);
  });
});

test('a schedule from a link is proved again, and a better one is offered and never swapped in', async ({ page }) => {
  const tight = core.tightFamily(4, 4, 3);
  await page.goto(withJobs(tight, core.greedy(tight).schedule));
  await expect(page.locator('.better-offer')).toContainText('It ends at 12');
  await expectMakespans(page, 16, 12, 16);
  await expect(card(page, 'exact')).not.toContainText(/proved|Optimum/);
  await button(page, 'Use the better one').click();
  await expectMakespans(page, 16, 12, 12);
  await expect(card(page, 'exact')).toContainText('proved');
  await button(page, 'Undo').click();
  await expectMakespans(page, 16, 12, 16);

  // No sequence gives these pauses.
  const paused = { inboundStart: [0], outboundStart: [4, 1], inboundSequence: [0], outboundSequence: [1, 0] };
  await page.goto(withJobs(createInstance({ inbound: [{}], outbound: [{ needs: [0] }, {}] }), paused));
  await expectMakespans(page, 2, 2, 5);
});

test('a schedule that the checker refuses is not shown', async ({ page }) => {
  const { schedule } = core.solve(worked);
  const early = schedule.outboundStart.map((_, order) => schedule.outboundSequence.indexOf(order));
  await page.goto(withJobs(worked, { ...schedule, outboundStart: early }));
  await expect(page.getByRole('alert')).toContainText('cannot be carried out: “B');
  await expectMakespans(page, 8, 8, 8);
  expect(page.url()).toBe(linkTo(worked));
});

test('printing fixes the plan, even if a slice of the search is still on its way', async ({ page }) => {
  await holdClock(page);
  // Once told to, it holds back the workers' answers.
  await page.addInitScript(() => {
    const listen = Worker.prototype.addEventListener;
    Worker.prototype.addEventListener = function (type, listener, ...rest) {
      const held = (event) => (window.late ? window.late.push(() => listener(event)) : listener(event));
      listen.call(this, type, type === 'message' ? held : listener, ...rest);
    };
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      // The first slice after the opening is the one that is surest to find something.
      if (message.argumentList?.[0]?.value?.workLimit === Infinity && !window.wasLate) window.late ??= [];
      post.call(this, message, ...rest);
    };
  });
  await open(page, busyDay, { view: 'plan', workList: 3 });
  await page.waitForFunction(() => window.late?.length > 0);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(button(page, 'Search 30 s more')).toBeVisible();
  const printed = await listsIn(page);
  await page.evaluate(() => {
    const { late } = window;
    Object.assign(window, { late: null, wasLate: true });
    for (const deliver of late) deliver();
  });
  await button(page, 'Search 30 s more').click();
  await expect(page.locator('.better-offer')).toBeVisible();
  expect(await listsIn(page)).toEqual(printed);
});

test('Share fixes a running search, a new name keeps its schedule, and Try it is sent without it', async ({ page }) => {
  await holdClock(page);
  await open(page, hard, { editor: 'text' });
  const { jobs } = readLink(await sharedLink(page));
  await expect(button(page, 'Search 30 s more')).toBeVisible();
  const starts = (await barsIn(page)).map((bar) => JSON.parse(bar)).filter(({ machine }) => machine === '1');
  expect(starts).toHaveLength(150);
  for (const { name, start } of starts) expect(jobs.inboundStart[name.slice(1) - 1]).toBe(Number(start));

  await textArea(page).press('Control+Home');
  await page.keyboard.insertText('# Renamed\n');
  await expect.poll(() => linked(page)).toMatchObject({ instance: { title: 'Renamed' }, jobs });
  await button(page, 'Try it').click();
  expect(await sharedLink(page)).toContain('#v1-');
  await expect.poll(async () => (await linked(page)).jobs).toEqual(jobs);
});

test('a schedule that does not fit a link is left out, and the page says so', async ({ page }) => {
  await holdClock(page);
  await open(page);
  const large = core.generate({ family: 'sparse', trucks: 60_000, orders: 60_000 });
  await upload(page, 'large.txt', writeInstance(large, 'benchmark'));
  await button(page, 'Stop').click();
  await expect(page.locator('.notices')).toContainText('without its schedule');
  expect((await linked(page)).instance.outbound).toHaveLength(60_000);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('Only the instance fits it');
});

const finding = (page) =>
  page.locator('.tool-result').locator('.job-line > p, [role=status], .node-name').allTextContents();
const ratioIn = async (page) => Number(/\d\.\d{3}/.exec(await page.locator('.sentence').textContent())[0]);
const triesIn = async (page) => Number((await page.locator('.job-line > p').textContent()).replace(/\D/g, ''));

async function stopOnceBegun(page, begun) {
  await expect(begun).toBeVisible();
  await button(page, 'Stop').click();
  await expect(page.locator('.job')).toHaveAttribute('data-phase', 'stopped');
}

test('a stopped hunt is the same everywhere, comes back with Back, and a longer one goes on from it', async ({
  page,
  browser,
}) => {
  const worst = { algorithm: 'pd2', trucks: 14, orders: 14, seed: 1, rounds: 30 };
  await open(page, worked, { view: 'experiment', tool: 'worst', worst });
  await stopOnceBegun(page, button(page, 'Open this instance'));
  const { found } = (await linked(page)).runs.worst;
  await expect(page.locator('.worst-found .node')).toHaveCount(found.inbound.length + found.outbound.length);
  const expectSame = await expectEverywhere(page, browser, finding);

  await button(page, 'Open this instance').click();
  await expect.poll(() => page.url()).toContain('#v1-');
  await page.goBack();
  await expectSame(page);

  // The first time its worker has to catch up, and the second time it is still there.
  for (const again of ['Search longer', 'Go on']) {
    const [ratio, tries] = [await ratioIn(page), await triesIn(page)];
    await button(page, again).click();
    await expect(button(page, 'Stop')).toBeVisible();
    expect(await triesIn(page)).toBeGreaterThanOrEqual(tries);
    await expect.poll(() => triesIn(page)).toBeGreaterThan(tries);
    await stopOnceBegun(page, button(page, 'Open this instance'));
    expect(await ratioIn(page)).toBeGreaterThanOrEqual(ratio);
  }
});

test('a longer hunt keeps the earlier case if that was worse', async ({ page }) => {
  const view = {
    view: 'experiment',
    tool: 'worst',
    worst: { algorithm: 'greedy', trucks: 3, orders: 3, seed: 1, rounds: 1 },
  };
  await page.goto(
    `${PAGE}#${writeLink({ instance: worked, view, runs: { worst: { stoppedAt: 45, found: core.tightFamily(4, 4, 3) } } })}`,
  );
  await button(page, 'Go on').click();
  await expect(page.locator('.job')).toHaveAttribute('data-phase', 'done');
  expect(await ratioIn(page)).toBeGreaterThanOrEqual(1.333);
  await page.reload();
  await expect(page.locator('.job')).toHaveAttribute('data-phase', 'done');
  expect(await ratioIn(page)).toBeGreaterThanOrEqual(1.333);
});

test('a stopped Compare has the same figures everywhere, and other settings start it afresh', async ({
  page,
  browser,
}) => {
  const compare = { ...DEFAULT_COMPARISON, samples: 1000 };
  await open(page, worked, { view: 'experiment', tool: 'compare', compare });
  await stopOnceBegun(page, page.locator('.tool-result table'));
  const figuresIn = (each) => each.locator('.job-line p, .tool-result table').allTextContents();
  const expectSame = await expectEverywhere(page, browser, figuresIn);
  await button(page, 'Share').click();
  await savedPage(
    page,
    () => button(page, 'Save this page').click(),
    (file) => inCleanProfile(browser, file, expectSame),
  );
  await page.getByRole('textbox', { name: 'Seed' }).fill('2');
  await expect.poll(() => page.url()).toContain('#v1-');
  await expect(button(page, 'Stop')).toBeVisible();
});

test('the zoom, the race and text with an error travel too, and Share says what it holds', async ({
  page,
  browser,
}) => {
  await open(page, core.tightFamily(4, 4, 3));
  await typeInstance(page, writeInstance(core.tightFamily(4, 4, 3), 'typed'));
  await textArea(page).press('Control+End');
  await page.keyboard.type('slip');
  await showTools(page);
  await button(page, 'Zoom in').click();
  await button(page, 'Race').click();
  await expect.poll(async () => (await linked(page)).view.watched).toHaveLength(2);
  await expectEverywhere(page, browser, async (each) => ({
    text: await textArea(each).inputValue(),
    docks: await each.locator('.dock-controls select').count(),
    axis: await chart(each, 'greedy').locator('text').allTextContents(),
  }));
  await expect(page.locator('.results')).toHaveClass(/zoomed/);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Your text has an error');
});

test('Share copies the link under its title, for Markdown and for LaTeX', async ({ page }) => {
  await open(page, createInstance({ ...worked, title: 'R&D [50%] #1' }));
  await button(page, 'Share').click();
  const [base, fragment] = page.url().split('#');
  for (const [form, text] of [
    ['Markdown', String.raw`[R\&D \[50%\] #1](${base}#${fragment})`],
    ['LaTeX', String.raw`\href{${base}\#${fragment}}{R\&D [50\%] \#1}`],
  ]) {
    await button(page, form).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  }
});

const recentFragments = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith('crossdock.recent.'))
      .map((key) => JSON.parse(localStorage[key]).fragment),
  );

test('a printed plan stays under Recent when the day is edited', async ({ page }) => {
  await holdClock(page);
  await open(page, busyDay, { view: 'plan' });
  await expect(button(page, 'Stop')).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect.poll(() => page.url()).toContain('#v4');
  const printed = page.url().split('#')[1];
  await button(page, 'One more assembly door').click();
  await expect.poll(() => page.url()).toContain('#v3');
  expect((await recentFragments(page)).sort()).toEqual([page.url().split('#')[1], printed]);
});

test('work that is loaded at an earlier entry of its history keeps its one place under Recent', async ({ page }) => {
  await open(page, worked, { view: 'try' });
  await page.getByRole('navigation').getByRole('button', { name: 'Solve', exact: true }).click();
  await button(page, '+ Truck').click();
  await page.goto('about:blank');
  await page.evaluate(() => history.go(-2));
  await expect(page.locator('svg[data-algorithm="own"]')).toBeAttached();
  expect(await recentFragments(page)).toHaveLength(1);
});

test('a Compare that is run again from its link says so, and cannot be cut short', async ({ page }) => {
  const view = { view: 'experiment', tool: 'compare', compare: { ...DEFAULT_COMPARISON, samples: 1000 } };
  // No trial reaches a worker, so the replay lasts.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (!message.path?.includes('trial')) post.call(this, message, ...rest);
    };
  });
  await page.goto(`${PAGE}#${writeLink({ instance: worked, view, runs: { compare: { stoppedAt: 468 } } })}`);
  await expect(page.locator('.job')).toHaveText('Running again up to where it was stopped…');
});
