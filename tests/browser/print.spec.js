// The page on a sheet of A4.
import { createInstance, writeInstance } from '../../dist/index.js';
import { core, worked } from '../support.js';
import { button, chart, expect, node, open, test } from './page.js';

const SHEET = { width: 688, height: 1016 };
const sized = (trucks, orders, more) => {
  const instance = core.generate({ family: 'sparse', trucks, orders, ...more });
  return createInstance({
    ...instance,
    outbound: instance.outbound.map((order, at) => ({ ...order, name: `SO-${1001 + at}` })),
  });
};

async function onSheet(page) {
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize(SHEET);
  await expect(page.locator('svg[data-algorithm]').first()).toHaveAttribute('viewBox', /^0 0 688 /);
}

/** Runs in the page: each visible text that is under 7 pt, with its size. */
function smallTexts() {
  return [...document.querySelectorAll('body *')].flatMap((element) => {
    const hasText = [...element.childNodes].some((child) => child.nodeType === Node.TEXT_NODE && child.data.trim());
    if (!hasText || !element.checkVisibility() || element.closest('.visually-hidden, sub, sup')) return [];
    const { a = 1, b = 0 } = element.getScreenCTM?.() ?? {};
    const points = 0.75 * parseFloat(getComputedStyle(element).fontSize) * Math.hypot(a, b);
    return points < 6.99 ? `${element.textContent}: ${points.toFixed(1)}` : [];
  });
}

test('pictures are drawn for the sheet before the browser lays it out, whatever the window', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, worked, { source: 'worked' });
  await expect(chart(page, 'exact')).toBeVisible();
  await expect(page.locator('[data-dock]')).toBeVisible();
  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      window.printed = [...document.querySelectorAll('svg[data-algorithm]')].map(
        ({ viewBox }) => viewBox.baseVal.width,
      );
    }),
  );
  const pdf = await page.pdf({ format: 'A4' });
  expect(await page.evaluate(() => window.printed)).toEqual([688, 688, 688]);
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  await expect(chart(page, 'exact')).not.toHaveAttribute('viewBox', /^0 0 688 /);
});

for (const [name, instance, view] of [
  ['the paper’s example', worked, { source: 'worked' }],
  ['12 by 20', sized(12, 20), {}],
  ['a matrix of 30 by 30', sized(30, 30, { durations: 'short' }), { editor: 'matrix' }],
  ['several doors, in a race', sized(8, 12, { doors: { inbound: 2, outbound: 4 } }), { watched: ['greedy', 'pd2'] }],
  ['Step through', worked, { view: 'step', step: 9 }],
  ['Try it', sized(9, 9), { view: 'try', revealed: true }],
]) {
  test(`no text is under 7 pt or past the sheet’s edge: ${name}`, async ({ page }) => {
    await open(page, instance, view);
    await onSheet(page);
    if (view.view !== 'step') await expect(page.locator('[data-dock]').first()).toBeVisible();
    expect(await page.evaluate(smallTexts)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(SHEET.width);
  });
}

test('the text and the matrix are printed whole, a picked node without its fields, and what is left out is said', async ({
  page,
}) => {
  const instance = sized(21, 36);
  const printed = async (prepare, check) => {
    await page.emulateMedia({ media: 'screen' });
    await prepare();
    await onSheet(page);
    await check();
  };
  await open(page, instance);
  await printed(
    () => node(page, 'A1').click(),
    async () => {
      await expect(page.locator('.inspector')).toHaveCount(0);
      await expect(page.getByText('too large to print')).toBeHidden();
    },
  );
  await printed(
    () => button(page, 'Matrix').click(),
    () => expect(page.locator('.matrix input:visible')).toHaveCount(21 * 36),
  );
  await printed(
    () => button(page, 'Text').click(),
    () => expect(page.locator('.printed-text')).toHaveText(writeInstance(instance, 'typed')),
  );
  await printed(
    () => open(page, sized(50, 50), { editor: 'matrix' }),
    () => expect(page.getByText('too large to print')).toBeVisible(),
  );
});
