// The lesson as an article: its links, its figures and the reader's own instance.
import { decodeLink } from '../../dist/index.js';
import { core, read, worked } from '../support.js';
import { addressed, bar, button, expect, open, SCENES, test, truck, withHostedAddress } from './page.js';
import { scan } from './qr.js';

const scene = (page, id) => page.locator(`[data-scene="${id}"]`);
const caption = (page, id) => scene(page, id).locator('.scene-caption');

async function advance(page, id, beats = 1) {
  for (let beat = 0; beat < beats; beat++) await button(scene(page, id), 'Next').click();
}

test('a scene has a link, the contents lead to each, and an unknown scene opens the start', async ({ page }) => {
  await open(page, worked, { view: 'learn', scene: 'tails' });
  await expect(page.locator('article:not(:has([aria-busy]))')).toBeVisible();
  expect(await page.locator('[data-scene]').evaluateAll((all) => all.map(({ dataset }) => dataset.scene))).toEqual(
    SCENES,
  );
  await expect(scene(page, 'tails').getByRole('heading').first()).toBeInViewport();
  await expect(button(page, 'Present')).toBeInViewport();
  await button(page, '5 A misprint in the bound').click();
  await expect(scene(page, 'misprint').getByRole('heading')).toBeInViewport();
  await button(page, 'Link: Your turn').click();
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
});

test('a Theory link opens the lesson with its own instance’s numbers', async ({ page }) => {
  await open(page, worked, { view: 'theory' });
  await advance(page, 'bound', 2);
  await expect(caption(page, 'bound')).toContainText('LB=max{6+2,7+0}=8');
  await advance(page, 'count', 7);
  await expect(caption(page, 'count')).toContainText('8≤max{3+7,6}');
  await advance(page, 'blocks');
  await expect(caption(page, 'blocks')).toContainText('max{6+2,7}=8');
  await expect(bar(scene(page, 'blocks'), 'pd2', 'B3')).toHaveAttribute('data-start', '7');
  await scene(page, 'bound').getByRole('switch', { name: 'My instance' }).uncheck();
  await expect(caption(page, 'bound')).toContainText('LB=max{5+2,6+2}=8');
});

test('where a theorem does not cover the reader’s instance, its scene says what Solve says', async ({ page }) => {
  await open(page, await read('B1:\nB2:'), { view: 'learn', ownInstance: true });
  await expect(caption(page, 'count')).toContainText('Theorem 1 needs both trucks and orders');
  await expect(caption(page, 'tails')).toContainText('Theorem 2 needs both trucks and orders');
  await expect(caption(page, 'bound')).toContainText('needs both trucks and orders');
  await open(page, await read('B1: A1\nB2: A1'), { view: 'learn', ownInstance: true });
  await expect(caption(page, 'blocks')).toContainText('a single block');
  await expect(caption(page, 'bound')).not.toContainText('Drag another');
  await open(page, core.generate({ family: 'fanout3', trucks: 3000, orders: 3000 }), {
    view: 'learn',
    ownInstance: true,
  });
  await expect(caption(page, 'floor')).toContainText('A1 serves 3 orders');
  await expect(button(scene(page, 'floor'), 'Next')).toHaveCount(0);
  await expect(caption(page, 'greedy')).toContainText('up to 400 operations');
  await expect(caption(page, 'count')).toContainText('9000 arcs and 3000 orders');
});

test('the figures give the paper’s numbers, and touching them loses no work', async ({ page }) => {
  await withHostedAddress(page);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const view = { view: 'learn', step: 3, ownOrder: [5, 4, 3, 2, 1, 0] };
  await open(page, worked, view);

  const challenge = decodeLink(await scan(scene(page, 'challenge').locator('.qr')));
  expect([challenge.view.view, core.solve(challenge.instance).makespan]).toEqual(['try', 26]);
  await expect(caption(page, 'challenge')).toContainText('ends at 31');
  await truck(page, 'Drinks').press('Home');
  await expect(bar(scene(page, 'challenge'), 'own', 'Drinks')).toHaveAttribute('data-start', '0');
  await expect(scene(page, 'bound').locator('.chart [data-machine="2"]:not([data-light])')).toHaveCount(2);
  await expect(caption(page, 'misprint')).toContainText(/ends at 3.*max\{2\+2,1\+1\}=4/);
  await advance(page, 'count', 3);
  await expect(scene(page, 'count').locator('.counters b')).toHaveText(['4', '6']);
  await expect(caption(page, 'count')).toContainText('q = 3');
  await scene(page, 'tight').getByRole('slider', { name: 'l =' }).fill('4');
  await expect(caption(page, 'tight')).toContainText('16/12≈1.33');
  await advance(page, 'tight', 2);
  await scene(page, 'tight').getByRole('slider', { name: 'l =' }).fill('4');
  await expect(caption(page, 'tight')).toContainText('20/16=1.25');
  await advance(page, 'doubling', 2);
  await expect(caption(page, 'doubling')).toContainText('302/170≈1.78');
  await advance(page, 'floor', 2);
  await expect(caption(page, 'floor')).toContainText('max{4+2,8}=8');
  await advance(page, 'tails', 3);
  await expect(caption(page, 'tails')).toContainText('frees 1 extra order. Near orders now: 0. The tail is 2');
  await advance(page, 'tails');
  await expect(caption(page, 'tails')).toContainText('its tail grows to 4');
  await advance(page, 'search');
  await scene(page, 'search').locator('[data-outcome="tooLate"]').last().click();
  await expect(caption(page, 'search')).toContainText(
    'B6 has its trucks at 2. The assembly that is left must start by 1',
  );
  await scene(page, 'bound').locator('.node').first().hover();
  await expect(scene(page, 'floor').locator('[data-light="pointed"]')).toHaveCount(0);

  expect(await addressed(page)).toMatchObject({ instance: worked, view });
  await button(page, 'Solve').click();
  await expect(button(page, 'Undo')).toBeDisabled();
});
