// Homework from setting to marking, and on paper.
import { parse as parseGift } from 'gift-pegjs';
import { decodeLink, encodeLink } from '../../dist/index.js';
import { core, hostile, worked } from '../support.js';
import {
  arrange,
  button,
  choose,
  downloaded,
  expect,
  inCleanProfile,
  linkTo,
  open,
  ownOrder,
  sharedLink,
  test,
  withHostedAddress,
} from './page.js';
import { scan } from './qr.js';

const TASKS = ['greedy', 'q', 'bound', 'pd2', 'shortest'];
const task = (page, name) => page.locator(`[data-task="${name}"]`);
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const linksOn = (page) => page.locator('.exercise a').evaluateAll((anchors) => anchors.map(({ href }) => href));
const cells = (page, row) => page.locator('.marks tbody tr').nth(row).locator('> *');

async function pick(page, name, trucks) {
  for (const index of trucks) await button(task(page, name), `A${index + 1}`).click();
}

test('an exercise’s line opens as it was copied, with its title before the link', async ({ page }) => {
  await open(page);
  await choose(page, 'Open', 'Pasted cells');
  await page
    .getByRole('dialog')
    .getByRole('textbox')
    .fill(`Week 3 · Exercise 1\t${linkTo(worked, { view: 'try' })}\n`);
  await button(page.getByRole('dialog'), 'Open').click();
  await expect(page.locator('.truck-list .node-name')).toHaveCount(6);
});

test('a lecturer sets homework, a student on a clean profile hands it in, and it is marked', async ({
  page,
  browser,
  context,
}) => {
  await open(page);
  await button(page, 'Homework').click();
  await expect(page.getByLabel('Kind')).toHaveValue('neitherOptimal');
  await expect(page.getByText('cannot secure them')).toBeVisible();
  await page.getByLabel('Title').fill('Week 3');
  await page.getByLabel('How many').fill('30');
  for (const name of ['q', 'PD2', 'Lower bound']) await button(page, name).click();
  await expect(page.locator('.exercise')).toHaveCount(30);
  await button(page, 'Copy the links').click();
  await expect(page.getByText('Copied.')).toBeVisible();
  const [title, link] = (await clipboard(page)).split('\n')[11].split('\t');
  const { instance } = decodeLink(link);
  const pd2 = core.pd2(instance).schedule;

  let handedIn;
  await inCleanProfile(browser, link, async (student) => {
    await student.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await student.setViewportSize({ width: 360, height: 740 });
    await expect(student.getByRole('heading', { level: 3 })).toHaveText([/does Gr unload/, /ends earliest/, 'Hand in']);
    await expect(student.getByRole('heading', { name: title })).toBeVisible();
    await pick(student, 'greedy', core.greedy(instance).schedule.inboundSequence);
    await arrange(student, pd2.inboundSequence);
    await expect(button(student, 'Copy my answer link')).toBeDisabled();
    await student.getByLabel('Your name').fill('=<b>7</b>');
    await student.reload();
    await expect(student.locator('.makespan')).toHaveText(String(pd2.makespan));
    await expect(student.locator('nav, a')).toHaveCount(0);
    await expect(student.locator('#app')).not.toContainText(/optim|shorter|lower bound|check|hint|share/i);
    await student.goto('about:blank');
    await student.goto(link);
    await button(student, 'Go on with them').click();
    await button(student, 'Copy my answer link').click();
    await expect(student.getByText('Copied.')).toBeVisible();
    handedIn = await clipboard(student);
  });

  await button(page, 'Mark answers to this sheet').click();
  const altered = encodeLink({ ...instance, outbound: instance.outbound.slice(1) }, decodeLink(handedIn).view);
  await page.getByLabel('Text with answer links').fill(`Done: ${handedIn}.\nMine ${handedIn.slice(0, -3)}`);
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'chat.txt'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, `${handedIn}\n#${altered}`);
  await expect(cells(page, 3).last()).toContainText('Altered');
  await page.reload();
  const above = pd2.makespan - core.solve(instance).makespan;
  await expect(cells(page, 0)).toHaveText([
    '1',
    '=<b>7</b>',
    'Week 3 · Exercise 12',
    '✓',
    '✗',
    '1/2',
    String(above),
    '',
  ]);
  await expect(cells(page, 1).last()).toContainText('Line 2, after “Mine”: This link is damaged');
  await expect(cells(page, 2).last()).toHaveText('Repeats row 1.');
  await expect(page.locator('[data-phase="done"]')).toBeAttached();
  expect(String(await downloaded(page, () => button(page, 'Export CSV').click()))).toContain(
    `1,"'=<b>7</b>",${title},right,wrong,1,2,`,
  );
  const [work] = await Promise.all([context.waitForEvent('page'), cells(page, 0).getByRole('link').click()]);
  await expect(work.locator('.homework-task .feedback')).toHaveText(['Right.', 'A shorter schedule exists.']);
  await expect(ownOrder(task(work, 'shortest'))).toHaveText(pd2.inboundSequence.map((index) => `A${index + 1}`));
});

test('practice checks an answer when asked, names the first wrong truck, and gives hints', async ({ page }) => {
  await open(page, worked, { view: 'try', exercise: { number: 1, tasks: TASKS, mode: 'practice' } });
  const checked = async (name, remark) => {
    await button(task(page, name), 'Check').click();
    await expect(task(page, name).locator('.feedback').last()).toHaveText(remark);
  };
  const sequence = core.greedy(worked).schedule.inboundSequence;
  await pick(page, 'greedy', [sequence[0]]);
  await checked('greedy', 'Right so far, but some trucks are left out.');
  await pick(page, 'greedy', [sequence[5]]);
  await expect(task(page, 'greedy').locator('.feedback')).toHaveText('');
  await checked('greedy', `The rule does not allow A${sequence[5] + 1} in place 2.`);
  await pick(page, 'pd2', core.pd2(worked).schedule.inboundSequence);
  await checked('pd2', 'Right.');
  await page.getByRole('textbox', { name: 'q', exact: true }).fill('3x');
  await expect(page.getByText('Write a whole number')).toBeVisible();
  await page.getByRole('textbox', { name: 'q', exact: true }).fill('3');
  await checked('q', 'Right.');
  await page.getByRole('textbox', { name: 'Lower bound' }).fill('9');
  await checked('bound', 'Not right.');
  await button(task(page, 'bound'), 'Hint').click();
  await expect(task(page, 'bound')).toContainText('the larger of two sums');
  await checked('shortest', 'No answer is given.');
});

test('a released sheet keeps its instances; it prints with all that a student needs, and has a key', async ({
  page,
}) => {
  await withHostedAddress(page);
  await open(page, worked, { view: 'experiment', tool: 'exercises' });
  await expect(page.locator('.exercise')).toHaveCount(6);
  const links = await linksOn(page);
  const { instances } = core
    .searchExercises({ kind: 'greedyNotOptimal', count: 6, trucks: 6, orders: 7, seed: 1 })
    .advance(1e6);
  expect(links.map((link) => decodeLink(link).instance.outbound)).toEqual(instances.map(({ outbound }) => outbound));
  const first = page.locator('.exercise').first();
  expect(await scan(first.locator('.qr'))).toBe(links[0]);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.tool-settings')).toBeHidden();
  for (const part of ['.graph', '.time-grid', 'text="Name"', 'text=listed first'])
    await expect(first.locator(part)).toBeVisible();
  expect(String(await page.pdf({ format: 'A4' })).match(/\/Type \/Page\b/g)).toHaveLength(3);
  await page.emulateMedia({ media: 'screen' });

  await button(page, 'Answer key').click();
  const solutions = ['greedy', 'pd2', 'exact'].map((algorithm) => core.solve(instances[0], { algorithm }));
  await expect(first.locator('figcaption')).toContainText(solutions.map(({ makespan }) => ` ${makespan}: A`));
  await expect(first.locator('svg [data-machine]')).toHaveCount(3 * 13);
  await page.getByLabel('Trucks').fill('2');
  await expect(page.getByText('No such instance exists at this size')).toBeVisible();
});

test('the lecturer’s own instance joins a sheet, its Moodle questions and its marking', async ({ page }) => {
  await open(page, hostile, { view: 'experiment', tool: 'exercises' });
  await page.getByRole('switch', { name: 'Add my instance' }).check();
  await expect(page.locator('.exercise')).toHaveCount(7);
  const gift = parseGift(String(await downloaded(page, () => button(page, 'Moodle (GIFT)').click())));
  expect(gift.filter(({ type }) => type === 'Numerical')).toHaveLength(7 * 4);
  expect(gift.at(-1).stem.text).toContain('&lt;script&gt;');
  const [links, sheet] = [await linksOn(page), await sharedLink(page)];
  await button(page, 'Mark answers').click();
  await page.getByLabel('The sheet’s own link').fill(links[0]);
  await expect(page.getByText('not a whole link to a sheet')).toBeVisible();
  await page.getByLabel('The sheet’s own link').fill(sheet);
  await page.getByLabel('Text with answer links').fill(links.join(' '));
  await expect(page.getByText('7 answers marked.', { exact: true })).toBeVisible();
});

test('a released link to a homework tool opens it under Homework, and Experiment keeps its own tools', async ({
  page,
}) => {
  const exercises = { kind: 'd2', count: 3, trucks: 5, orders: 5, seed: 4, title: 'Week 9' };
  await open(page, worked, { view: 'experiment', tool: 'exercises', exercises });
  await expect(button(page, 'Homework')).toHaveAttribute('aria-current', 'page');
  await expect(page.locator('.exercise h3')).toHaveText([1, 2, 3].map((number) => `Week 9 · Exercise ${number}`));
  await button(page, 'Experiment').click();
  await expect(page.locator('.tool-choice button')).toHaveText(['Compare', 'Find a worst case']);
  await page.goBack();
  await expect(page.getByLabel('Title')).toHaveValue('Week 9');
  await open(page, worked, { view: 'experiment', tool: 'mark' });
  await expect(page.getByLabel('Text with answer links')).toBeVisible();
});

test('a link that was only sent out is told from an answer', async ({ page }) => {
  const sent = encodeLink(worked, { view: 'try', exercise: { number: 1, tasks: ['q'], mode: 'handIn' } });
  await open(page, worked, { view: 'homework', tool: 'mark' });
  await page.getByLabel('Text with answer links').fill(`#${sent}`);
  await expect(cells(page, 0).last()).toContainText('as it was sent out');
});

test('a student is told what q is, and a lecturer on disk that the links still travel', async ({ page }) => {
  await open(page, worked, { view: 'try', exercise: { number: 1, tasks: ['q'], mode: 'handIn' } });
  await expect(task(page, 'q')).toContainText('fewer arcs are left than there are orders');
  await open(page, worked, { view: 'homework' });
  await expect(page.getByText('pastes the link under Open')).toBeVisible();
});

for (const locale of ['en', 'ru']) {
  test.describe(`at 1024 px, ${locale}`, () => {
    test.use({ locale, viewport: { width: 1024, height: 768 } });

    test('the marks table keeps its last column', async ({ page }) => {
      const answer = {
        view: 'try',
        student: 'A student with a long name',
        exercise: { number: 1, tasks: TASKS, mode: 'practice' },
      };
      await open(page, worked, { view: 'homework', tool: 'mark' });
      await page
        .locator('.marking-input textarea')
        .fill(`#${encodeLink({ ...worked, title: 'Week 3 · Exercise 12' }, answer)}`);
      await expect(cells(page, 0).last()).not.toBeEmpty();
      await expect(cells(page, 0).last()).toBeInViewport({ ratio: 1 });
    });
  });
}
