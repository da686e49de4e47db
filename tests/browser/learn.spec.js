// The lesson as an article: its links, its figures, its questions and the reader's own instance.
import { decodeLink } from '../../dist/index.js';
import { core, read, worked } from '../support.js';
import { addressed, bar, button, expect, MAIN_PATH, open, SCENES, test, truck, withHostedAddress } from './page.js';
import { scan } from './qr.js';

test.use({ reducedMotion: 'reduce' });

const scene = (page, id) => page.locator(`[data-scene="${id}"]`);
const caption = (page, id) => scene(page, id).locator('.scene-caption');
const idsOf = (scenes) => scenes.evaluateAll((all) => all.map(({ dataset }) => dataset.scene));

async function advance(page, id, beats = 1) {
  for (let beat = 0; beat < beats; beat++) await button(scene(page, id), 'Next').click();
}

test('a scene has a link, the contents mark it and lead to each, and an unknown scene opens the start', async ({
  page,
}) => {
  await open(page, worked, { view: 'learn', scene: 'tails' });
  await expect(page.locator('article:not(:has([aria-busy]))')).toBeVisible();
  expect(await idsOf(page.locator('[data-scene]'))).toEqual(SCENES);
  expect(await idsOf(page.locator('[data-scene]:has(.plate)'))).toEqual(
    SCENES.filter((id) => id === 'tails' || MAIN_PATH.includes(id)),
  );
  await expect(scene(page, 'tails').getByRole('heading')).toBeInViewport();
  await expect(page.locator('.contents [aria-current]')).toHaveText('+ A block’s tail stays short');
  await expect(page.locator('.contents [aria-current]')).toBeInViewport();
  await expect(button(page, 'Present')).toBeInViewport();
  await button(page, '+ A misprint in the paper').click();
  await expect(caption(page, 'misprint')).toBeInViewport();
  await button(page, 'Open: More doors').click();
  await expect(caption(page, 'doors')).toContainText('jobs take different times again');
  await button(page, 'Link: Your turn').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('scroll', resolve, { once: true });
        scrollTo(0, 0);
      }),
  );
  expect(decodeLink(await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue()).view).toEqual({
    view: 'learn',
    scene: 'challenge',
  });
  await page.keyboard.press('Escape');
  await page.getByText('Licences').click();
  await expect(page.locator('details pre')).toContainText('==== preact');
  await page.goto('about:blank');
  await open(page, worked, { view: 'learn', scene: 'future' });
  await expect(scene(page, 'dock')).toBeInViewport();
  await expect(page.locator('.contents [aria-current]')).toHaveText('1 Two crews, one aim');
});

test('the first screen leads to the lesson, a reload keeps the beat, and the end leads on', async ({ page }) => {
  await open(page);
  await button(page, 'Start the lesson').click();
  await advance(page, 'count', 3);
  await page.reload();
  await expect(caption(page, 'count')).toContainText('This took 3 trucks');
  await expect(caption(page, 'count')).toBeInViewport();
  await advance(page, 'quizPd2');
  await button(scene(page, 'quizPd2'), 'Next scene').click();
  await expect(caption(page, 'onward')).toBeInViewport();
  await button(page, 'Try the puzzles').click();
  await expect(page.getByText('0 of 10 solved')).toBeVisible();
  await page.goBack();
  await button(page, 'Write a rule, and test it with “Break my rule”').click();
  await expect(button(page, 'Break my rule')).toBeVisible();
});

test('a Theory link opens the lesson with its own instance’s numbers', async ({ page }) => {
  await open(page, worked, { view: 'theory' });
  await advance(page, 'bound', 3);
  await expect(caption(page, 'bound')).toContainText('LB=max{6+2,7+0}=8');
  await advance(page, 'count', 8);
  await expect(caption(page, 'count')).toContainText('max{3+7,6}=10');
  await advance(page, 'finish', 8);
  await expect(scene(page, 'finish').locator('.strip-end')).toHaveText(['7', '6', '6', '6', '6', '8', '7']);
  await expect(caption(page, 'limit')).toContainText('PD2 took B2, which lacked 3 trucks');
  await button(page, 'Whole lesson').click();
  await advance(page, 'blocks', 4);
  await expect(caption(page, 'blocks')).toContainText('max{6+2,7}=8');
  await expect(bar(scene(page, 'blocks'), 'pd2', 'B3')).toHaveAttribute('data-start', '7');
  await scene(page, 'bound').getByRole('switch', { name: 'My instance' }).uncheck();
  await expect(caption(page, 'bound')).toContainText('LB=max{5+2,6+2}=8');
});

test('where a theorem does not cover the reader’s instance, its scene says why', async ({ page }) => {
  const view = { view: 'learn', lesson: 'whole', ownInstance: true };
  await open(page, await read('B1:\nB2:'), view);
  await expect(caption(page, 'count')).toContainText('Theorem 1 needs both trucks and orders');
  await expect(caption(page, 'finish')).toContainText('Theorem 2 needs both trucks and orders');
  await expect(caption(page, 'bound')).toContainText('needs both trucks and orders');
  await open(page, await read('US$ 5: A$1\nB2: A$1'), view);
  await expect(caption(page, 'limit')).toContainText('never moves right');
  await expect(caption(page, 'finish')).toContainText('US$ 5, which can start after 1 truck');
  await open(page, core.generate({ family: 'fanout3', trucks: 3000, orders: 3000 }), view);
  await expect(caption(page, 'floor')).toContainText('A1 serves 3 orders');
  await expect(button(scene(page, 'floor'), 'Next')).toHaveCount(0);
  await expect(caption(page, 'greedy')).toContainText('up to 400 operations');
  await expect(caption(page, 'count')).toContainText('3000 orders have 9000 arcs');
});

test('the finish line moves right, stays and moves left, and the count keeps it by n + 2', async ({ page }) => {
  await open(page, worked, { view: 'learn', scene: 'finish' });
  const line = scene(page, 'finish').locator('.upright.finish');
  for (const [time, says] of [
    [7, '6 orders are left'],
    [7, 'We call that time a finish line'],
    [8, 'moves right'],
    [9, 'moves right'],
    [9, 'stays'],
    [9, 'stays'],
    [8, 'moves left'],
  ]) {
    await expect(line).toHaveText(`finish line ${time}`);
    await expect(caption(page, 'finish')).toContainText(says);
    await advance(page, 'finish');
  }
  const [drawn, lastBar] = await Promise.all(
    [line, bar(scene(page, 'finish'), 'pd2', 'B6')].map((part) => part.boundingBox()),
  );
  expect(Math.abs(drawn.x + drawn.width / 2 - lastBar.x - lastBar.width)).toBeLessThan(2);
  await advance(page, 'limit');
  await expect(scene(page, 'limit').locator('.counters b')).toHaveText(['4', '8', '4']);
  await advance(page, 'optimal', 2);
  await expect(caption(page, 'optimal')).toContainText(/proof is ours.*max\{7\+2,6\+1\}=9/);
});

for (const [id, wrong, why, right, because] of [
  ['quizProblem', 'Truck Fish', 'needs another truck too', 'Truck Drinks', 'Kiosk needs only Drinks'],
  ['quizBound', 'Truck A1', '4+2=6', 'Truck A2', '4+1=5'],
  ['quizGreedy', 'Truck A3', 'leaves 7 arcs', 'Truck A1', 'q=2'],
  ['quizPd2', 'Order B2', 'lacks 2 trucks', /^Order B3/, 'lacks only 1'],
  ['quizSearch', 'Order B1', '3+5=8', 'Order B4', '1+5=6'],
]) {
  test(`${id} is answered on the figure, with a reply that says why`, async ({ page }) => {
    await open(page, worked, { view: 'learn', scene: id });
    await expect(caption(page, id)).toContainText('Question.');
    await button(scene(page, id), wrong).click();
    await expect(caption(page, id).locator('b')).toHaveText('Not quite.');
    await expect(caption(page, id)).toContainText(why);
    await button(scene(page, id), right).click();
    await expect(caption(page, id).locator('b')).toHaveText('Right.');
    await expect(caption(page, id)).toContainText(because);
  });
}

test('when the best sequence is revealed the tiles show it, and still move', async ({ page }) => {
  await open(page, worked, { view: 'learn', scene: 'challenge', beat: 1 });
  const challenge = scene(page, 'challenge');
  await expect(bar(challenge, 'own', 'Drinks')).toHaveAttribute('data-start', '0');
  await expect(challenge.locator('.truck-list .node-name').first()).toHaveText('Drinks');
  await truck(page, 'Drinks').press('End');
  await expect(caption(page, 'challenge')).toContainText(/With your change .* The optimum is 26/);
  await button(challenge, 'Back').click();
  await expect(caption(page, 'challenge')).toContainText('ends at 31');
});

test('the figures give the paper’s numbers, and touching them loses no work', async ({ page }) => {
  await withHostedAddress(page);
  const view = { view: 'learn', lesson: 'whole', step: 3, ownOrder: [5, 4, 3, 2, 1, 0] };
  await open(page, worked, view);

  const challenge = decodeLink(await scan(scene(page, 'challenge').locator('.qr')));
  expect([challenge.view.view, core.solve(challenge.instance).makespan]).toEqual(['try', 26]);
  await truck(page, 'Drinks').press('Home');
  await expect(bar(scene(page, 'challenge'), 'own', 'Drinks')).toHaveAttribute('data-start', '0');
  await advance(page, 'bound');
  await expect(scene(page, 'bound').locator('.chart [data-machine="2"]:not([data-light])')).toHaveCount(2);
  await expect(caption(page, 'misprint')).toContainText(/ends at 3.*max\{2\+2,1\+1\}=4/);
  await advance(page, 'count', 3);
  await expect(scene(page, 'count').locator('.counters b')).toHaveText(['4', '6']);
  await expect(caption(page, 'tight')).toContainText('q+m=3+7=10');
  await scene(page, 'family').getByRole('slider', { name: 'l =' }).fill('4');
  await expect(caption(page, 'family')).toContainText('16/12≈1.33');
  await advance(page, 'family', 3);
  await scene(page, 'family').getByRole('slider', { name: 'l =' }).fill('4');
  await expect(caption(page, 'family')).toContainText('20/16=1.25');
  await advance(page, 'doubling', 2);
  await expect(caption(page, 'doubling')).toContainText('302/170≈1.78');
  await advance(page, 'floor', 3);
  await expect(caption(page, 'floor')).toContainText('max{7+2,6+1}=9');
  // These captions are written for their example, so the picture must bear them out.
  for (const [beats, tail, near] of [
    [1, 2, []],
    [3, 1, ['B4', 'B6']],
    [1, 1, ['B5', 'B6']],
    [2, 2, []],
  ]) {
    await advance(page, 'tails', beats);
    await expect(scene(page, 'tails').locator('.chart')).toContainText(`tail ${tail}`);
    await expect(scene(page, 'tails').locator('.node:has(.badge:text-is("near")) .node-name')).toHaveText(near);
  }
  await advance(page, 'tails');
  await expect(caption(page, 'tails')).toContainText('the tail grows to 4');
  await advance(page, 'search');
  await scene(page, 'search').locator('[data-outcome="tooLate"]').last().click();
  await expect(caption(page, 'search')).toContainText(
    'B6 has its trucks at 2. The assembly that is left must start by 1',
  );
  await advance(page, 'doors');
  await expect(caption(page, 'doors')).toContainText('falls to 27');
  await advance(page, 'doors');
  await expect(caption(page, 'doors')).toContainText('still 27');
  await scene(page, 'bound').locator('.node').first().hover();
  await expect(scene(page, 'bound').locator('[data-light="pointed"]').first()).toBeAttached();
  await expect(scene(page, 'floor').locator('[data-light="pointed"]')).toHaveCount(0);

  expect(await addressed(page)).toMatchObject({ instance: worked, view });
  await button(page, 'Solve').click();
  await expect(button(page, 'Undo')).toBeDisabled();
});
