import { core, worked } from '../support.js';
import { bar, button, choose, expect, open, ownOrder, test, truck } from './page.js';

test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function dragByFinger(page, ...over) {
  const [first, ...rest] = await Promise.all(over.map(centreOf));
  const screen = await page.context().newCDPSession(page);
  for (const [type, ...touchPoints] of [['touchStart', first], ...rest.map((to) => ['touchMove', to]), ['touchEnd']])
    await screen.send('Input.dispatchTouchEvent', { type, touchPoints });
}

test('a truck follows a finger in the list and on the chart, and two taps swap', async ({ page }) => {
  await open(page, worked, { view: 'try' });
  await dragByFinger(page, ...['A6', 'A2', 'A1'].map((name) => truck(page, name)));
  await expect(ownOrder(page)).toHaveText(['A6', 'A1', 'A2', 'A3', 'A4', 'A5']);
  await expect(bar(page, 'own', 'A6')).toHaveAttribute('data-start', '0');
  await dragByFinger(page, ...['A1', 'A2', 'A4'].map((name) => bar(page, 'own', name)));
  await expect(ownOrder(page)).toHaveText(['A6', 'A2', 'A3', 'A4', 'A1', 'A5']);
  await truck(page, 'A6').tap();
  await expect(page.getByText('Now pick the truck to swap with A6')).toBeVisible();
  await truck(page, 'A5').tap();
  await expect(bar(page, 'own', 'A5')).toHaveAttribute('data-start', '0');
  await bar(page, 'own', 'A2').tap();
  await bar(page, 'own', 'A1').tap();
  await expect(ownOrder(page)).toHaveText(['A5', 'A1', 'A3', 'A4', 'A2', 'A6']);
});

for (const locale of ['en', 'ru']) {
  test.describe(locale, () => {
    test.use({ locale });

    test('Predict shows the question, the graph and the choices together, and they hold still', async ({ page }) => {
      await open(page, core.tightFamily(4, 4, 3), { view: 'step', step: 1, predict: true });
      const parts = ['.asked', '.graph', '.choices'].map((selector) => page.locator(selector));
      const places = () => Promise.all(parts.map((part) => part.boundingBox()));
      await expect(page.locator('.question')).toBeVisible();
      const first = await places();
      for (const name of ['A1', 'A8', 'A6', 'A7', 'A8', 'A9']) {
        for (const part of [...parts, page.locator('.question button').last()])
          await expect(part).toBeInViewport({ ratio: 1 });
        await button(page.locator('.question'), name).tap();
        await expect(page.locator('.feedback')).toBeVisible();
        expect(await places()).toEqual(first);
      }
    });
  });
}

test('Next brings the lesson’s caption out from under the buttons', async ({ page }) => {
  await open(page);
  await button(page, 'Start the lesson').tap();
  const scene = page.locator('[data-scene="dock"]');
  await scene.locator('.dock').first().waitFor();
  await button(scene, 'Next').dispatchEvent('click');
  await expect(scene.locator('.scene-caption')).toBeInViewport({ ratio: 1 });
});

test.describe('in Russian', () => {
  test.use({ locale: 'ru' });

  test('a chart’s rows are named by their work, as in English', async ({ page }) => {
    await open(page, worked);
    await expect(page.locator('svg[data-algorithm="greedy"]')).toContainText(/разгрузка.*сборка/s);
  });
});

test('every target is 44 px', async ({ page }) => {
  const views = [
    [{}, '.chart svg'],
    [{ editor: 'matrix' }, '.matrix'],
    [{ view: 'step', step: 1, predict: true }, '.question'],
    [{ view: 'try', tryMode: 'puzzles' }, '.ladder'],
    [{ view: 'try', exercise: { number: 1, tasks: ['pd2', 'q'], mode: 'practice' } }, '.hand-in'],
    [{ view: 'try', revealed: true }, '.results'],
    [{ view: 'learn' }, 'article:not(:has([aria-busy]))'],
    [{ view: 'experiment' }, 'table'],
  ];
  for (const [view, ready] of views) {
    await open(page, worked, view);
    await expect(page.locator(ready).first()).toBeVisible();
    const small = await page
      .locator('button, select, input, summary, a, [role="slider"]')
      .evaluateAll((targets) =>
        targets
          .filter((target) => target.checkVisibility() && Math.min(target.offsetWidth, target.offsetHeight) < 44)
          .map(({ outerHTML }) => outerHTML.slice(0, 100)),
      );
    expect(small).toEqual([]);
  }
});

test('the views that have no room in the header are in its menu', async ({ page }) => {
  await open(page);
  await choose(page.locator('nav'), 'More', 'Homework');
  await expect(page.locator('.exercise').first()).toBeAttached();
  await expect(button(page.locator('nav'), 'More')).toHaveAttribute('aria-current', 'page');
});

for (const locale of ['en', 'ru']) {
  test.describe(`on one screen, ${locale}`, () => {
    test.use({ locale });

    test('a puzzle’s graph and its tiles', async ({ page }) => {
      for (const puzzle of ['start', 'popular', 'day']) {
        await open(page, worked, { view: 'try', tryMode: 'puzzles', puzzle });
        for (const part of ['.graph', '.truck-list']) await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
      }
    });

    test('the first scene’s race and its buttons', async ({ page }) => {
      await open(page, worked, { view: 'learn', scene: 'dock', beat: 3 });
      for (const part of ['.race', '.beats', '.play'])
        await expect(page.locator(`[data-scene="dock"] ${part}`)).toBeInViewport({ ratio: 1 });
    });
  });
}
