// Work is never lost: not by Undo, Back, a reload, or another view.
import { decodeLink, encodeLink } from '../../dist/index.js';
import { core, PAGE, read, worked } from '../support.js';
import {
  addressed,
  button,
  card,
  expect,
  expectMakespans,
  node,
  open,
  ownOrder,
  test,
  textArea,
  truck,
} from './page.js';

const trucksAt = async (page) => (await addressed(page)).instance.inbound.length;
const tab = (page, name) => page.getByRole('navigation').getByRole('button', { name, exact: true });
const title = (page) => page.locator('.instance-head h2');

async function recentTitles(page) {
  await button(page, 'Open').click();
  const titles = await page.getByRole('group', { name: 'Recent' }).locator('b').allTextContents();
  await page.keyboard.press('Escape');
  return titles;
}

async function typeOverAll(page, text) {
  await textArea(page).press('Control+a');
  await page.keyboard.type(text);
}

test('text typed over everything is new work, and the old stays under Recent', async ({ page }) => {
  await open(page, worked, { editor: 'text' });
  await typeOverAll(page, '# Monday\nB1: A1');
  await typeOverAll(page, 'X: Y, Z');
  await expectMakespans(page, 3, 3, 3);
  await page.reload();
  expect(await recentTitles(page)).toContain('Monday');
});

test('Undo takes back a slip in the text, and then the good edit before it', async ({ page }) => {
  await open(page, await read('B1: A1'), { editor: 'text' });
  const before = await textArea(page).inputValue();
  await textArea(page).press('Control+End');
  await page.keyboard.insertText('B2: A2\n');
  await page.keyboard.type('slip');
  await expect(page.getByRole('alert')).toContainText('A colon is missing');
  await button(page, 'Undo').click();
  await expect(textArea(page)).toHaveValue(`${before}B2: A2\n`);
  await button(page, 'Undo').click();
  await expect(textArea(page)).toHaveValue(before);
  for (const text of ['B2: A2\n', 'B2: A2\nslip']) {
    await button(page, 'Redo').click();
    await expect(textArea(page)).toHaveValue(before + text);
  }
});

test('text with an error that an earlier release kept in the tab comes back', async ({ page }) => {
  await open(page, await read('B1: A1'), { editor: 'text' });
  const over = await textArea(page).inputValue();
  await page.evaluate((kept) => sessionStorage.setItem('crossdock.unfinished', JSON.stringify(kept)), {
    text: 'slip',
    over,
  });
  await page.reload();
  await expect(textArea(page)).toHaveValue('slip');
});

test('in a puzzle Undo takes back the move and never the hidden instance, and a link holds the move', async ({
  page,
}) => {
  await open(page, worked, { puzzle: 'cover' });
  await button(page, '+ Truck').click();
  await page.locator('.aim button').last().click();
  await expect(card(page, 'own')).toBeVisible();
  const listed = await ownOrder(page).allTextContents();
  await truck(page, listed[0]).press('End');
  const moved = [...listed.slice(1), listed[0]];
  await expect(ownOrder(page)).toHaveText(moved);
  const link = page.url();
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect(ownOrder(page)).toHaveText(listed);
  expect(await trucksAt(page)).toBe(7);

  await page.goto('about:blank');
  await page.goto(link);
  await expect(ownOrder(page)).toHaveText(moved);
  // What came in a link is not this browser's progress.
  expect(await page.evaluate(() => JSON.parse(localStorage['crossdock.puzzles']).cover.sequence)).toBeNull();
});

test('Undo in Solve takes back the edit, and not a move in Try it that cannot be seen there', async ({ page }) => {
  await open(page, worked);
  await button(page, '+ Truck').click();
  await tab(page, 'Try it').click();
  await truck(page, 'A1').press('End');
  await tab(page, 'Solve').click();
  await button(page, 'Undo').click();
  expect(await trucksAt(page)).toBe(6);
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Redo').click();
  expect((await addressed(page)).view.ownOrder).toEqual([1, 2, 3, 4, 5, 6, 0]);
});

test('Undo and Back bring an example back in the page’s language', async ({ page }) => {
  await open(page);
  await button(page, '+ Truck').click();
  await page.getByRole('button', { name: /^RU/ }).click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'ru');
  await page.keyboard.press('Control+z');
  await expect(node(page, 'Сыр')).toBeVisible();
  await page.goto(`${PAGE}#${encodeLink(worked)}`);
  await page.getByRole('button', { name: /^EN/ }).click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await page.goBack();
  await expect(node(page, 'Milk')).toBeVisible();
});

test('Back after a reload keeps the edits', async ({ page }) => {
  await open(page, worked, { view: 'try' });
  await tab(page, 'Solve').click();
  await button(page, '+ Truck').click();
  await page.reload();
  await page.goBack();
  await expect(card(page, 'own')).toBeVisible();
  await tab(page, 'Solve').click();
  expect(await trucksAt(page)).toBe(7);
});

test('Step through says that it has another example, and each view gets its own back', async ({ page }) => {
  await open(page);
  const opening = await title(page).textContent();
  await tab(page, 'Step through').click();
  await expect(page.getByText('This is another example')).toBeVisible();
  await button(page, 'Next').click();
  await page.reload();
  await tab(page, 'Plan').click();
  await expect.poll(async () => (await addressed(page)).view.source).toBe('day');
  await tab(page, 'Solve').click();
  await expect(title(page)).toHaveText(opening);

  await tab(page, 'Step through').click();
  await expect.poll(async () => (await addressed(page)).view).toEqual({ view: 'step', source: 'evening', step: 1 });
  await button(page, 'Use the opening example').click();
  await expect(title(page)).toHaveText(opening);
  await expect(page.locator('.stepper')).toBeVisible();
});

test('a reload stays in Present, and its link opens outside it', async ({ page, context }) => {
  await open(page, worked);
  await button(page, 'Present').click();
  await page.reload();
  await expect(page.locator('html')).toHaveClass(/presenting/);
  const other = await context.newPage();
  await other.goto(page.url());
  await expectMakespans(other, 8, 8, 8);
  await expect(other.locator('html')).not.toHaveClass(/presenting/);
  await page.keyboard.press('Escape');
  await page.reload();
  await expectMakespans(page, 8, 8, 8);
  await expect(page.locator('html')).not.toHaveClass(/presenting/);
});

/** What must survive. A work is its title, its number of trucks and the text with an error, if it has one. */
class Model {
  works = new Map([['W0', { trucks: 1, slip: null }]]);
  /** Work that is typed over other work takes its place in the history. So entries share a `line`, with its latest title. */
  entries = [{ line: { title: 'W0' }, view: 'solve' }];
  lines = new Map([['W0', this.entries[0].line]]);
  place = 0;
  steps = { past: [], future: [] };

  get entry() {
    return this.entries[this.place];
  }

  get work() {
    return this.works.get(this.entry.line.title);
  }

  go(entry) {
    this.entries.splice(++this.place, Infinity, entry);
  }

  /** A step that opened a work only leads back to the other, as that is by then. */
  remember(title, step) {
    this.steps.past.push({ title, ...step });
    this.steps.future = this.steps.future.filter((each) => each.title !== title);
  }

  edit(patch) {
    const { title } = this.entry.line;
    this.remember(title, { work: this.work });
    this.works.set(title, { ...this.work, ...patch });
  }

  show(title) {
    this.entry.line = Object.assign(this.lines.get(title), { title });
  }

  open(line = {}) {
    const title = `W${this.works.size}`;
    this.remember(title, { other: this.entry.line.title });
    this.works.set(title, { trucks: 1, slip: null });
    this.lines.set(title, line);
    return title;
  }

  travel(from, to) {
    const { title } = this.entry.line;
    const place = from.findLastIndex((step) => step.title === title);
    if (place < 0) return;
    const [{ work, other }] = from.splice(place, 1);
    to.push(other ? { title: other, other: title } : { title, work: this.work });
    if (other) this.show(other);
    else this.works.set(title, work);
  }
}

const VIEWS = { solve: 'Solve', try: 'Try it', step: 'Step through', experiment: 'Experiment' };
const textOf = (title) => `# ${title}\nB1: A1\n`;
const inSolve = (model) => model.entry.view === 'solve';

async function pressInPage(page, keys) {
  await page.evaluate(() => document.activeElement.blur());
  await page.keyboard.press(keys);
}

/** Each has a condition, and does the same on the page and in the model. */
const ACTIONS = {
  edit: [
    inSolve,
    async (page, model) => {
      await button(page, 'Graph').click();
      await button(page, '+ Truck').click();
      model.edit({ trucks: model.work.trucks + 1, slip: null });
    },
  ],
  slip: [
    (model) => inSolve(model) && model.work.slip === null,
    async (page, model) => {
      await button(page, 'Text').click();
      await textArea(page).press('Control+End');
      await page.keyboard.insertText('slip');
      model.edit({ slip: await textArea(page).inputValue() });
    },
  ],
  retype: [
    inSolve,
    async (page, model) => {
      await button(page, 'Text').click();
      model.show(model.open(model.entry.line));
      await textArea(page).fill(textOf(model.entry.line.title));
    },
  ],
  link: [
    () => true,
    async (page, model) => {
      const title = model.open();
      await page.goto(`${PAGE}#${encodeLink(await read(textOf(title)))}`);
      model.go({ view: 'solve' });
      model.show(title);
    },
  ],
  view: [
    () => true,
    async (page, model, pick) => {
      const view = pick(['solve', 'solve', ...Object.keys(VIEWS)].filter((each) => each !== model.entry.view));
      await tab(page, VIEWS[view]).click();
      model.go({ line: model.entry.line, view });
    },
  ],
  undo: [
    (model) => inSolve(model) || model.entry.view === 'experiment',
    async (page, model) => {
      await pressInPage(page, 'Control+z');
      if (inSolve(model)) model.travel(model.steps.past, model.steps.future);
    },
  ],
  redo: [
    inSolve,
    async (page, model) => {
      await pressInPage(page, 'Control+y');
      model.travel(model.steps.future, model.steps.past);
    },
  ],
  travel: [
    (model) => model.entries.length > 1,
    async (page, model, pick) => {
      const by = pick([-2, -1, -1, 1, 2].filter((each) => model.entries[model.place + each]));
      await page.evaluate(
        (distance) =>
          new Promise((resolve) => {
            addEventListener('popstate', () => setTimeout(resolve), { once: true });
            history.go(distance);
          }),
        by,
      );
      model.place += by;
    },
  ],
  reload: [
    () => true,
    async (page, model) => {
      await page.reload();
      model.steps = { past: [], future: [] };
    },
  ],
};
const MIX = 'edit edit edit slip retype link view view undo undo undo redo redo travel travel travel reload'.split(' ');

const stateIn = ({ instance, view }) => ({ trucks: instance.inbound.length, slip: view.unfinished ?? null });

for (const seed of (process.env.SEEDS ?? '1 2 3').split(' ').map(Number)) {
  test(`random edits, undo, views, Back and reloads lose nothing, seed ${seed}`, async ({ page }) => {
    let state = seed;
    const pick = (choices) => choices[(state = (state * 48271) % 2147483647) % choices.length];
    const model = new Model();
    const done = [];
    await open(page, await read(textOf('W0')));
    while (done.length < 45) {
      done.push(pick(MIX.filter((name) => ACTIONS[name][0](model))));
      await ACTIONS[done.at(-1)][1](page, model, pick);
      const [name, view] = [model.entry.line.title, model.entry.view];
      await expect(page.locator('.app'), done.join(' ')).toHaveAttribute('data-view', view);
      const shown = async () => {
        const link = await addressed(page);
        return { name: link.instance.title, view: link.view.view ?? 'solve', ...stateIn(link) };
      };
      await expect.poll(shown, done.join(' ')).toEqual({ name, view, ...model.work });
    }
    const kept = await page.evaluate(() =>
      Object.entries(localStorage).flatMap(([key, entry]) =>
        key.includes('recent.') ? JSON.parse(entry).fragment : [],
      ),
    );
    const recent = kept.map((fragment) => decodeLink(fragment)).map((link) => [link.instance.title, stateIn(link)]);
    expect(recent).toEqual(expect.arrayContaining([...model.works]));
  });
}

test('Back after a reload keeps the edits where storage is blocked', async ({ page }) => {
  await page.addInitScript(() => {
    for (const area of ['localStorage', 'sessionStorage']) Object.defineProperty(window, area, { get: () => null });
  });
  await open(page, worked, { view: 'try' });
  await tab(page, 'Solve').click();
  await button(page, '+ Truck').click();
  await page.reload();
  await expect(button(page, '+ Truck')).toBeVisible();
  await page.goBack();
  await expect(card(page, 'own')).toBeVisible();
  await tab(page, 'Solve').click();
  expect(await trucksAt(page)).toBe(7);
});

test('Step through says that it has another example in Present and on a phone too', async ({ page }) => {
  const note = page.locator('.narration').getByText('This is another example');
  await open(page);
  await button(page, 'Present').click();
  await page.keyboard.press('2');
  await expect(note).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await page.setViewportSize({ width: 360, height: 740 });
  await expect(note).toBeInViewport({ ratio: 1 });
});

test('a reload keeps an edit that the address has not yet been given', async ({ page }) => {
  await open(page, core.generate({ family: 'random', trucks: 30, orders: 30, density: 0.6, seed: 1 }));
  await expect(button(page, '+ Truck')).toBeVisible();
  // The address of an instance with so many arcs is written after a pause, which now never ends.
  await page.evaluate(() => (window.setTimeout = () => 1));
  await button(page, '+ Truck').click();
  await page.reload();
  await expect(page.locator('.instance-head')).toContainText('31 trucks');
});
