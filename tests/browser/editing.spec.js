import { writeInstance } from '../../dist/index.js';
import { read, worked } from '../support.js';
import { addressed, button, choose, expect, expectMakespans, node, open, test, textArea } from './page.js';

const small = await read('B1: A1\nB2: A1, A2');
const expectText = (page, text) =>
  expect.poll(async () => writeInstance((await addressed(page)).instance, 'typed')).toBe(text);

for (const [how, hasTouch, press] of [
  ['mouse', false, 'click'],
  ['touch', true, 'tap'],
]) {
  test.describe(how, () => {
    test.use({ hasTouch, viewport: hasTouch ? { width: 360, height: 740 } : { width: 1366, height: 768 } });

    test('graph, matrix and text stay in step', async ({ page }) => {
      await open(page, small);
      await button(page, '+ Truck')[press]();
      await page.getByLabel('Name').fill('A1');
      await expect(page.getByRole('alert')).toContainText('used twice');
      await page.getByLabel('Name').fill('Milk');
      await page.getByLabel('Duration').fill('3');
      await node(page, 'B1')[press]();
      await button(page, 'Done')[press]();
      await expectText(page, 'trucks: A1, A2, Milk (3)\nB1: A1, Milk\nB2: A1, A2\n');

      await button(page, 'Matrix')[press]();
      await expect(page.getByLabel('B1 needs Milk')).toBeChecked();
      await page.getByLabel('B2 needs Milk')[press]();
      await node(page, 'A1')[press]();
      await button(page, 'Remove')[press]();
      await button(page, 'Text')[press]();
      await expect(textArea(page)).toHaveValue('trucks: A2, Milk (3)\nB1: Milk\nB2: A2, Milk\n');
      await expectMakespans(page, 5, 5, 5);
    });
  });
}

test('by keyboard alone', async ({ page }) => {
  await open(page, small);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const tabTo = async (locator) => {
    for (
      let presses = 0;
      presses < 40 && !(await locator.evaluate((element) => element === document.activeElement));
      presses++
    )
      await keys('Tab');
    await expect(locator).toBeFocused();
  };
  await tabTo(node(page, 'A1'));
  await keys('ArrowDown', 'Enter', 'ArrowRight', 'ArrowUp', 'Space');
  await expectText(page, 'B1: A1, A2\nB2: A1, A2\n');
  await tabTo(page.getByLabel('Name'));
  await page.keyboard.type('Tea');
  await keys('Enter');
  await expect(node(page, 'Tea')).toBeFocused();
  await keys('ArrowUp', 'Enter', 'Delete');
  await expectText(page, 'B1: Tea\nB2: Tea\n');
  await tabTo(button(page, 'Matrix'));
  await keys('Enter');
  await tabTo(page.getByLabel('B1 needs Tea'));
  await keys('ArrowDown', 'Space');
  await expectText(page, 'B1: Tea\nB2:\n');
  await keys('Control+z', 'Control+z');
  await expectText(page, 'B1: A1, Tea\nB2: A1, Tea\n');
});

test('undo and redo cover edits and loading an example', async ({ page }) => {
  await open(page, small);
  await button(page, '+ Order').click();
  await choose(page, 'Examples', 'worked example');
  await expectMakespans(page, 8, 8, 8);
  await button(page, 'Undo').click();
  await expectText(page, 'B1: A1\nB2: A1, A2\nB3:\n');
  await button(page, 'Undo').click();
  await expectText(page, 'B1: A1\nB2: A1, A2\n');
  await expect(button(page, 'Undo')).toBeDisabled();
  await page.keyboard.press('Control+Shift+z');
  await button(page, 'Redo').click();
  await expectText(page, writeInstance(worked, 'typed'));
});

test('a refused duration leaves the old one, and unfinished text is flagged in the graph', async ({ page }) => {
  await open(page, small);
  await node(page, 'B1').click();
  await page.getByLabel('Duration').selectText();
  await page.keyboard.type('2.5');
  await button(page, 'Done').click();
  await expectText(page, 'B1: A1\nB2: A1, A2\n');
  await button(page, 'Text').click();
  await textArea(page).fill('B1 A1');
  await button(page, 'Graph').click();
  await expect(page.getByText('The text has an error')).toBeVisible();
});

test('the trucks that put an instance outside D2 are marked', async ({ page }) => {
  await open(page, small, { theory: true });
  await expect(page.locator('[data-fault]')).toHaveAttribute('title', 'A2: serves 1 order');
  await node(page, 'A2').click();
  await node(page, 'B1').click();
  await expect(page.locator('[data-fault]')).toHaveCount(0);
});

test('an empty instance breaks no view, and can be built up', async ({ page }) => {
  await open(page);
  await choose(page, 'Open', 'An empty instance');
  await expect(page.getByText('Nothing to schedule yet')).toBeVisible();
  for (const view of ['Step through', 'Try it', 'Learn', 'Solve']) {
    await button(page, view).click();
    await expect(page.locator('svg[data-algorithm], .nothing-yet').first()).toBeAttached();
    expect(await page.locator('main').innerHTML()).not.toMatch(/NaN|undefined|Infinity/);
  }
  await button(page, '+ Truck').click();
  await button(page, '+ Order').click();
  await node(page, 'A1').click();
  await expectMakespans(page, 2, 2, 2);
});
