// Setting, marking and exporting homework, through the library and the command line.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse as parseGift } from 'gift-pegjs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import {
  answerKey,
  createInstance,
  decodeLink,
  encodeLink,
  markLinks,
  writeGift,
  writeMarksCsv,
} from '../../dist/index.js';
import { core, crossdock, fixturePath, hostile, inScratchFolder, read, worked } from '../support.js';

const TASKS = ['greedy', 'q', 'bound', 'pd2', 'shortest'];
const address = (instance, view) => `https://example.org/lab/#${encodeLink(instance, view)}`;
const exercise = { number: 1, tasks: TASKS, mode: 'handIn' };
const answer = (instance, work) => address(instance, { view: 'try', exercise, ...work });
const lines = (text) => text.trim().split('\n');

// A3 and A4 tie under Gr. PD2 may begin with B1 or B2, and take B3's trucks in either order.
const tied = await read('trucks: A1, A2, A3, A4\nB1: A1\nB2: A2\nB3: A3, A4\nB4: A3, A4');

test('any order that a rule allows is right, and an unfinished or missing answer is not', () => {
  const right = { greedy: [3, 2, 1, 0], q: 2, bound: 5, pd2: [1, 0, 3, 2] };
  const wrong = { greedy: [2, 0, 3, 1], q: 1, bound: 6, pd2: [0, 2, 3, 1] };
  const marks = markLinks(core, [
    answer(tied, { answers: right, ownOrder: [1, 3, 2, 0] }),
    answer(tied, { answers: wrong }),
    answer(tied, { answers: { greedy: [2, 3, 0] }, ownOrder: [2, 0, 1, 3], score: 5, optimal: true }),
  ]);
  expect(marks.map(({ answers }) => Object.values(answers).join())).toEqual([
    'right,right,right,right,right',
    'wrong,wrong,wrong,wrong,blank',
    'wrong,blank,blank,blank,right',
  ]);
});

test('links are found in a chat log, whatever is stuck to them, and a damaged or repeated one says so', () => {
  const link = (student, ownOrder = [0, 1, 2, 3]) => answer(tied, { student, ownOrder });
  const folded = link('folded').replace(/.{40}/g, '$&\r\n> ');
  const log = [
    `[10:01] 7: here (${link('bracketed')}).`,
    `8: ${link('cut').slice(0, -5)}`,
    `"${link('glued')}${link('on')}",x`,
    `_${link('italic')}_ and v1-2 of the notes`,
    `https://example.org/safe?url=${encodeURIComponent(link('filtered'))}&data=1`,
    `${link('bracketed')} ${link('Bracketed', [3, 2, 1, 0])}`,
    'https://example.org/lab/#v1',
    folded,
    answer(tied, { answers: { pd2: [0, 0] } }),
    `#v9-${'a'.repeat(30)}`,
  ].join('\n');
  const marks = markLinks(core, log);
  expect(marks.map(({ student, problem }) => problem?.code ?? student).join(' ')).toBe(
    'bracketed damagedLink glued on italic filtered bracketed Bracketed damagedLink folded damagedLink newerVersion',
  );
  expect(marks[1]).toMatchObject({ line: 2, context: '8:' });
  expect(marks.slice(5, 8).map(({ repeats, replaces }) => [repeats, replaces])).toEqual([
    [null, null],
    [1, null],
    [null, 1],
  ]);
});

test('no view in a link makes marking fail', () => {
  const fields = Object.fromEntries(
    ['exercise', 'student', 'answers', 'ownOrder', 'exercises'].map((name) => [name, fc.jsonValue()]),
  );
  const trucks = fc.array(fc.oneof(fc.integer({ min: -1, max: 4 }), fc.double()), { maxLength: 5 });
  const view = fc.oneof(
    fc.record({ ...fields, view: fc.constant('experiment'), tool: fc.constant('exercises') }, { requiredKeys: [] }),
    fc.record({ answers: fc.record({ greedy: trucks, pd2: trucks }), ownOrder: trucks }, { requiredKeys: [] }),
  );
  fc.assert(
    fc.property(view, (each) => markLinks(core, address(tied, each)).length === 1),
    { seed: 1, numRuns: 500 },
  );
});

test('the command line sets a sheet and marks it, and the sheet’s link exposes what was altered', () =>
  inScratchFolder((folder) => {
    const [sheet, log, csv] = ['sheet.txt', 'log.txt', 'marks.csv'].map((name) => join(folder, name));
    const flags =
      '--exercises neitherOptimal --count 3 --trucks 6 --orders 7 --hand-in --tasks shortest,bound --title Week_2';
    const set = lines(crossdock(['generate', ...flags.split(' '), '--sheet-link', sheet]).stdout).map(decodeLink);
    const [{ instance, view }, second] = set;
    expect([instance.title, view.exercise]).toEqual([
      'Week_2 · Exercise 1',
      { number: 1, tasks: ['bound', 'shortest'], mode: 'handIn' },
    ]);
    const { makespan: optimum, schedule } = core.solve(instance);
    const pd2 = core.pd2(instance);
    const best = { ...view, student: '=1+1', ownOrder: schedule.inboundSequence, answers: { bound: pd2.lowerBound } };
    const handedIn = [
      address(instance, best),
      address(instance, { ...best, student: 'b', ownOrder: pd2.schedule.inboundSequence }),
      address({ ...instance, outbound: instance.outbound.slice(1) }, best),
      address({ ...second.instance, title: instance.title }, best),
      address(instance, { ...best, exercise: { ...view.exercise, tasks: ['bound'] } }),
      address(instance, { ...best, exercise: { ...view.exercise, mode: 'practice' } }),
      address(instance, best).slice(0, -1),
    ];
    writeFileSync(log, `\uFEFF${handedIn.join('\r\n')}`, 'utf16le');
    const { stdout, status } = crossdock(['mark', log, sheet, '--json', '--csv', csv]);
    const marks = lines(stdout).map((line) => JSON.parse(line));
    expect([status, marks.map(({ altered }) => altered)]).toEqual([
      0,
      [false, false, true, true, true, true, null, null],
    ]);
    expect(marks[0]).toMatchObject({
      student: '=1+1',
      title: instance.title,
      makespan: optimum,
      optimum,
      optimal: true,
      score: 2,
    });
    expect(marks[1]).toMatchObject({
      makespan: pd2.schedule.makespan,
      optimal: false,
      answers: { bound: 'right', shortest: 'wrong' },
    });
    expect(Object.keys(marks[4].answers)).toEqual(['bound', 'shortest']);
    expect([marks[6].error, marks[7].kind]).toEqual([expect.stringContaining('damaged'), 'sheet']);
    const rows = Papa.parse(readFileSync(csv, 'utf8').trim(), { header: true }).data;
    expect(rows[0]).toMatchObject({ Name: "'=1+1", Shortest: 'right', 'Above the optimum': '0', Notes: '' });
    expect(rows[1]['Above the optimum']).toBe(String(pd2.schedule.makespan - optimum));
    // Only the sheet's link can show that an exercise was altered.
    const firstRow = (...more) => lines(crossdock(['mark', '-', ...more], handedIn[2]).stdout)[0];
    expect(firstRow(sheet)).toContain('Altered');
    expect(firstRow()).toMatch(/^1\. =1\+1 (?!.*Altered)/);
  }));

test('a Try it link is marked by its own order, or by the trucks as listed', () => {
  const text = `see ${address(worked, { view: 'try', ownOrder: [3, 0, 1, 2, 4, 5] })} or ${address(worked, { view: 'try' })}`;
  const makespans = [
    [3, 0, 1, 2, 4, 5],
    [0, 1, 2, 3, 4, 5],
  ].map((order) => core.schedule(worked, order).makespan);
  expect(lines(crossdock(['mark', text, '--json']).stdout).map((line) => JSON.parse(line))).toMatchObject(
    makespans.map((makespan) => ({ student: '', makespan, optimum: 8, optimal: makespan === 8 })),
  );
});

test('an optimum that is not proved is not claimed', () => {
  const hard = core.generate({ family: 'tenth', trucks: 400, orders: 400, durations: 'short' });
  const marks = markLinks(core, address(hard, { view: 'try' }));
  expect(marks).toMatchObject([{ optimum: null, optimal: false, answers: { shortest: 'wrong' } }]);
  expect(writeMarksCsv(marks)).toContain('The optimum is not proved');
});

test.each([
  [['mark'], 'at least one input'],
  [['mark', fixturePath('order-lines.csv')], 'no share link'],
  [['mark', fixturePath('benchmark-sets.zip')], 'Copy the text out'],
  [['mark', 'nowhere.txt'], 'no such file'],
  [['generate', '--exercises', 'd2', '--tasks', 'q,r'], 'not “r”'],
  [['generate', '--hand-in'], 'goes with --exercises'],
])('%j is refused', (args, cause) => {
  expect(crossdock(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('a GIFT parser reads each question whole, with names that hold its special characters', () => {
  const special = createInstance({
    title: '::T{1}~=#\\n // [html]',
    inbound: [{ name: '{=a~b#c}', duration: 3 }, { name: 'x::y\\' }, { name: '####\\n->' }],
    outbound: [{ name: '$CATEGORY: &amp;', needs: [0, 2] }, { name: '%50%', needs: [1] }, { name: 'free' }],
  });
  const exercises = [special, hostile].map((instance) => ({ instance, key: answerKey(core, instance) }));
  const parsed = parseGift(writeGift({ title: 'a/b: {c}', tasks: TASKS, exercises }));
  expect(parsed.filter(({ type }) => type === 'Category').map(({ title }) => title)).toEqual(
    ['Gr', 'q', 'Lower bound', 'PD2', 'Shortest'].map((task) => `a b c/${task}`),
  );
  const questions = parsed.filter(({ type }) => type === 'Numerical');
  const answersOf = (instance) => {
    const { schedule, q, lowerBound } = core.greedy(instance);
    return [schedule.makespan, q, lowerBound, core.pd2(instance).schedule.makespan, core.solve(instance).makespan];
  };
  [special, hostile].forEach((instance, place) => {
    const own = questions.filter((_, index) => index % 2 === place);
    expect(own.map(({ choices }) => choices.number)).toEqual(answersOf(instance));
    for (const { title, stem } of own) {
      expect(title).not.toContain('<');
      expect(title.normalize('NFKC')).toContain(instance.title);
      expect(stem.text).not.toMatch(/<(?!\/?(p|ul|li)>)/);
      const text = stem.text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
      for (const { name } of [...instance.inbound, ...instance.outbound]) expect(text).toContain(name);
    }
  });
  expect(questions[0].stem.text).toMatch(/\{=a~b#c\} \(3\).*free \(1\) needs no truck.*listed first/);
});

test('generate writes a sheet as GIFT, and its links stay plain Try it links unless tasks are set', () =>
  inScratchFolder((folder) => {
    const file = join(folder, 'sheet.gift');
    const links = lines(
      crossdock(['generate', '--exercises', 'neitherOptimal', '--count', '2', '--gift', file]).stdout,
    );
    expect(links.map((link) => decodeLink(link).view)).toEqual([{ view: 'try' }, { view: 'try' }]);
    expect(parseGift(readFileSync(file, 'utf8')).filter(({ type }) => type === 'Numerical')).toHaveLength(10);
  }));

test('questions keep their names apart when Moodle strips what looks like a tag', () =>
  inScratchFolder((folder) => {
    const file = join(folder, 'sheet.gift');
    crossdock([
      'generate',
      '--exercises',
      'd2',
      '--count',
      '2',
      '--title',
      'Week 3: n<m',
      '--tasks',
      'q',
      '--gift',
      file,
    ]);
    const names = parseGift(readFileSync(file, 'utf8')).flatMap(({ type, title }) =>
      type === 'Numerical' ? title : [],
    );
    expect(names.map((name) => name.replace(/<[^>]*>?/g, ''))).toEqual([
      'Week 3: n＜m · Exercise 1 · q',
      'Week 3: n＜m · Exercise 2 · q',
    ]);
  }));
