import { puzzleInstance } from '../../web/views/try/puzzles.ts';
import { core, worked } from '../support.js';
import { addressed, arrange, button, expect, open, test } from './page.js';

/** Links and saved progress name these. */
const PUZZLES = 'start last cover quick finish popular invest johnson beyond day'.split(' ');

test('each puzzle starts unsolved and can be solved, what it says of the rules is true, and progress is kept', async ({
  page,
}) => {
  await open(page, worked, { view: 'try' });
  await button(page, 'Puzzles').click();
  const fooled = [];
  for (let number = 1; number <= 10; number++) {
    await expect(page.locator('.task-head h2')).toContainText(`${number}. `);
    await expect(page.locator('.standing')).toContainText('End by time');
    await button(page, 'Hint').click();
    await expect(page.locator('.moral')).not.toBeEmpty();
    const instance = puzzleInstance(PUZZLES[number - 1]);
    const best = core.solve(instance);
    fooled.push(
      ['greedy', 'pd2', 'johnson'].filter((algorithm) => core.solve(instance, { algorithm }).makespan > best.makespan),
    );
    if (number === 9) expect([core.bounds(instance).lowerBound, best.makespan]).toEqual([7, 8]);
    await arrange(page, best.schedule.inboundSequence);
    await expect(page.locator('.standing')).toHaveText('Solved!');
    await expect(page.getByText(`${number} of 10 solved`)).toBeVisible();
    if (number < 10) await button(page, 'Next puzzle').click();
  }
  expect([4, 5, 6, 7, 9].map((index) => fooled[index].join())).toEqual([
    'greedy,johnson',
    'greedy',
    'pd2',
    'greedy,pd2',
    'greedy,pd2,johnson',
  ]);
  expect((await addressed(page)).instance).toEqual(worked);
  await page.reload();
  await expect(page.getByText('10 of 10 solved')).toBeVisible();
  await expect(page.locator('.standing')).toHaveText('Solved!');
});
