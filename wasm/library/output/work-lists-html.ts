// The work lists for print. Each door starts a page, and its name heads every page that its list runs on to.
import { escapeXml } from '../chart/svg.js';
import type { Schedule } from '../core-api/types.js';
import { clockText } from '../model/clock.js';
import { at, createInstance, type Instance, type InstanceDraft } from '../model/instance.js';
import { WORK_LIST_WORDS, type WorkListWords } from './work-list-words.js';
import { workLists, type Job, type WorkList } from './work-lists.js';

const STYLE = `
.work-list { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
.work-list :is(th, td) { padding: 0.3em 0.45em; border-bottom: 1px solid #8888; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
.work-list thead th { border-color: currentcolor; overflow-wrap: normal; vertical-align: bottom; }
.work-list thead tr:first-child th { padding-top: 0; border: 0; font-weight: normal; overflow-wrap: anywhere; }
.work-list h2 { margin: 0; font-size: 1.5em; }
.work-list :is(.place, .start, .end, .arrival, .due, .delay, .done) { width: 1%; white-space: nowrap; }
.work-list :is(.start, .truck, .order, .delay) { font-weight: bold; }
.work-list :is(.truck, .order) { width: var(--name); }
.work-list td span { display: inline-block; }
.work-list small { display: block; font-weight: normal; }
.work-list td.done::before { display: block; width: 1em; height: 1em; margin: 0.1em auto; border: 1px solid; content: ''; }
.work-list tr { break-inside: avoid; }
@page { @bottom-right { content: counter(page) ' / ' counter(pages); font: 9pt Arial, sans-serif; } }
@media print { .work-list + .work-list { break-before: page; } }
`;
const PAGE_STYLE = `
@page { margin: 14mm; }
body { font: 11pt/1.3 Arial, 'Liberation Sans', sans-serif; }
@media screen { .work-list { max-width: 50em; margin: 2em auto; } }
`;

/** In characters. A longer name is wrapped. */
const WIDEST_NAME = 24;

type Column = keyof WorkListWords['columns'];

/** Each column with its cells' markup. One that is empty at this door is left out, but for the one to tick. */
function columnsOf({ side, jobs }: WorkList, { start }: Instance, words: WorkListWords): [Column, string[]][] {
  const time = (value: number | undefined): string => (value === undefined ? '' : clockText(start, value));
  const delay = (value: number): string => (start === undefined ? String(value) : words.minutes(value));
  const related = (job: Job): string =>
    job.related
      .map(({ name, end }, place) => {
        const text = escapeXml(side === 'inbound' ? name : `${name}\u00A0(${time(end)})`);
        return `<span>${text}${place < job.related.length - 1 ? ',' : ''}</span>`;
      })
      .join(' ');
  const columns: [Column, string[]][] = [
    ['place', jobs.map((_, place) => String(place + 1))],
    ['start', jobs.map((job) => time(job.start))],
    ['end', jobs.map((job) => time(job.end))],
    [side === 'inbound' ? 'truck' : 'order', jobs.map((job) => escapeXml(job.name))],
    ['arrival', jobs.map((job) => time(job.arrival))],
    ['due', jobs.map((job) => time(job.due))],
    ['delay', jobs.map((job) => (job.delay === undefined ? '' : delay(job.delay)))],
    [side === 'inbound' ? 'serves' : 'waitsFor', jobs.map(related)],
  ];
  return [...columns.filter(([, cells]) => cells.some((cell) => cell !== '')), ['done', jobs.map(() => '')]];
}

function tableOf(list: WorkList, instance: Instance, words: WorkListWords, mostJobs: number): string {
  const { side, door, jobs } = list;
  const { title, start } = instance;
  const [first, last] = [jobs[0], jobs.at(-1)];
  const summary =
    first && last
      ? words.summary(jobs.length, clockText(start, first.start), clockText(start, last.end))
      : words.nothing;
  const latest = jobs.reduce((most, { end, due = 0 }) => Math.max(most, end, due), 0);
  const passesMidnight = clockText(start, latest).includes('+');
  const about = [title, start?.slice(0, -6), summary, passesMidnight && words.nextDay].filter(Boolean).join(' · ');
  const columns = columnsOf({ ...list, jobs: jobs.slice(0, mostJobs) }, instance, words);
  const headings = columns.map(([column]) => {
    const hint = column === 'waitsFor' ? `<small>${words.unloadedAt}</small>` : '';
    return `<th scope="col" class="${column}">${words.columns[column]}${hint}</th>`;
  });
  const rows = jobs
    .slice(0, mostJobs)
    .map((_, row) => columns.map(([column, cells]) => `<td class="${column}">${at(cells, row)}</td>`));
  const nameWidth = jobs.reduce((most, { name }) => Math.max(most, Math.min(name.length + 3, WIDEST_NAME)), 0);
  const rowOf = (cells: string[]): string => `<tr>${cells.join('')}</tr>\n`;
  const head = `<th colspan="${columns.length}"><h2>${words.door(side, door)}</h2>${escapeXml(about)}</th>`;
  return `<table class="work-list" style="--name: ${nameWidth}ch">\n<thead>${rowOf([head])}${first ? rowOf(headings) : ''}</thead>\n<tbody>\n${rows.map(rowOf).join('')}</tbody>\n</table>\n`;
}

/** The tables with their style, to stand in a page. Users' text in them is escaped. */
export const workListsMarkup = (
  instance: Instance,
  lists: readonly WorkList[],
  words: WorkListWords,
  mostJobs = Infinity,
): string => `<style>${STYLE}</style>\n${lists.map((list) => tableOf(list, instance, words, mostJobs)).join('')}`;

/** A whole file. */
export function writeWorkListsHtml(draft: InstanceDraft, schedule: Schedule, words = WORK_LIST_WORDS): string {
  const instance = createInstance(draft);
  return `<!doctype html>
<html lang="${words.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml([words.title, instance.title].filter(Boolean).join(': '))}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
${workListsMarkup(instance, workLists(instance, schedule), words)}</body>
</html>
`;
}
