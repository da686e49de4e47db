// The page in a frame of someone else's page.
import { worked } from '../support.js';
import { expect, linkTo, node, open, test } from './page.js';

/** The host is the page on disk with another body, as only a file may frame a file. */
async function framed(page, link, before = '') {
  await open(page, worked);
  await page.evaluate((html) => {
    document.body.innerHTML = html;
    scrollTo(0, 0);
  }, `${before}<iframe src="${link}" width="900" height="600"></iframe>`);
  return page.frameLocator('iframe');
}

test('a scene of the lesson scrolls its own frame and not the host', async ({ page }) => {
  const frame = await framed(
    page,
    linkTo(worked, { view: 'learn', scene: 'finish', embed: true }),
    '<div style="height: 3000px"></div>',
  );
  await expect.poll(() => frame.locator('html').evaluate(() => scrollY)).toBeGreaterThan(1000);
  await expect(frame.locator('[data-scene="finish"] .scene-caption')).toBeAttached();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('clicks and a paste leave the instance as it is, and nothing is written to the history', async ({ page }) => {
  const link = linkTo(worked, { embed: true });
  const frame = await framed(page, link);
  await expect(frame.locator('.results .makespan')).toHaveText(['8', '8', '8']);
  await node(frame, 'A1').click();
  await node(frame, 'B1').click();
  await page.evaluate(() => navigator.clipboard.writeText('X: Y'));
  await page.keyboard.press('Control+v');
  await expect(frame.getByRole('link', { name: 'Open in Crossdock Lab' })).toHaveAttribute('href', linkTo(worked));
  await expect(frame.locator('.instance-head')).toContainText('12 arcs');
  expect(await frame.locator('html').evaluate(() => [location.href, history.state])).toEqual([link, null]);
});
