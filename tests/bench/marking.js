// Marking a class's links, beside solving the same links, which is what a lecturer could do without it.
import { encodeLink } from '../../dist/index.js';
import { core, crossdock, worked } from '../support.js';
import { heading, median, row, timed } from './report.js';

const LINKS = 300;
const TASKS = ['greedy', 'q', 'bound', 'pd2', 'shortest'];

function handedIn({ trucks, orders, seed }) {
  const sheets = [0, 1, 2].map((offset) => ({
    kind: 'neitherOptimal',
    count: LINKS / 3,
    trucks,
    orders,
    seed: seed + offset,
    tasks: TASKS,
    mode: 'handIn',
  }));
  const answers = sheets.flatMap((sheet) =>
    core
      .searchExercises(sheet)
      .advance(1e7)
      .instances.map((instance, index) => {
        const [greedy, pd2] = [core.greedy(instance), core.pd2(instance)].map(
          ({ schedule }) => schedule.inboundSequence,
        );
        const exercise = { number: index + 1, tasks: TASKS, mode: 'handIn' };
        return encodeLink(instance, {
          view: 'try',
          exercise,
          student: `No. ${index}`,
          answers: { greedy, pd2, q: 3, bound: 8 },
          ownOrder: pd2,
        });
      }),
  );
  return {
    answers,
    sheets: sheets.map((exercises) => encodeLink(worked, { view: 'experiment', tool: 'exercises', exercises })),
  };
}

async function seconds(args, input) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const { value, seconds: taken } = await timed(() => crossdock(args, input));
    if (value.status !== 0 || value.stdout.trim().split('\n').length < LINKS) throw new Error(value.stderr);
    times.push(taken);
  }
  return `${median(times).toFixed(2)} s`;
}

export async function marking({ seed = 1 }) {
  heading(`Marking ${LINKS} links to different exercises: the whole command, median of 5`);
  row('', 'mark', 'with the sheets', 'solve');
  for (const [trucks, orders] of [
    [6, 7],
    [20, 20],
  ]) {
    const { answers, sheets } = handedIn({ trucks, orders, seed });
    const mark = (links) => seconds(['mark', '-', '--json'], links.join('\n'));
    row(
      `${trucks} × ${orders}`,
      await mark(answers),
      await mark([...answers, ...sheets]),
      await seconds(['solve', ...answers, '--json']),
    );
  }
}
