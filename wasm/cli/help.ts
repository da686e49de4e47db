// The help: an overview, a page for each command, and pages for the flags that several commands share.
// Each page fits a screen of 24 lines and 100 columns.
import { ALGORITHM_NAMES } from '../library/algorithm-names.js';
import { DEFAULT_COMPARISON, EXERCISE_KINDS } from '../library/core-api/experiments.js';
import { FAMILIES } from '../library/core-api/types.js';
import { FORMS, STEPS } from '../library/file-formats/options.js';
import { TASKS } from '../library/homework/tasks.js';

export const OVERVIEW = `Crossdock Lab: two-machine cross-dock scheduling (F2|CD|Cmax)

  crossdock solve INPUT...   finds the best schedule, searching for up to 10 s
  crossdock link INPUT       prints a link that opens the instance on the page
  crossdock convert INPUT    prints the instance in another form
  crossdock generate         prints a random instance, or links to exercises
  crossdock mark INPUT...    marks the answer links in any text
  crossdock experiment       compares the algorithms on random instances
  crossdock serve            serves the page on this computer

INPUT is a file, - for standard input, or a share link.

  crossdock solve --help     a command's flags, and likewise for the others
  crossdock help reading     flags that correct how a file is read
  crossdock help durations   flags for durations that a file lacks
  crossdock help day         flags for orders and deliveries, with their times
  crossdock help all         all of these pages
  crossdock --version        the version

The exit status is 0 on success, 2 on bad input, and 1 if too few exercises are found.
Ctrl-C stops a search, prints and writes what there is, and gives 130.
A second Ctrl-C ends the program at once.
`;

const ALGORITHMS = Object.keys(ALGORITHM_NAMES).join(', ');
const { trucks, orders, samples, workLimit } = DEFAULT_COMPARISON;

const ABOUT_INPUT = `  --doors IN,OUT          the inbound and the outbound doors, in place of the input's own

INPUT is a file, - for standard input, or a share link. For the flags that say how it is read,
see crossdock help reading, crossdock help durations and crossdock help day.`;

const PAGES = {
  solve: `crossdock solve INPUT... [FLAGS]

Prints a schedule for each input, and says whether it is proved optimal.

  --algorithm A           exact (the default), ${ALGORITHMS}
  --rule TEXT             a rule of your own, such as "releases - duration"
  --time-limit SECONDS    for each input; by default 10, or none with --work-limit
  --work-limit STEPS      about 1e9 a second; alone, it gives the same result on every machine
  --memory-limit MB       for the search's tables; by default 256
  --seed N                of the local search; by default 1
  --json                  prints a line of JSON for each input
  --svg FILE              one figure, with a chart for each input
  --tikz FILE             the same for LaTeX
  --csv FILE              the schedule of a single input
  --work-lists FILE       each door's jobs for a single input, as HTML to print
  --work-lists-csv FILE   the same as CSV
${ABOUT_INPUT}
`,

  link: `crossdock link INPUT [FLAGS]

Prints a link that holds the whole instance, and opens it on the page.

  --base URL              where the page is hosted; by default the built page on disk
${ABOUT_INPUT}
`,

  convert: `crossdock convert INPUT [FLAGS]

Prints the instance in another form.

  --to FORM               json (the default), typed or benchmark
${ABOUT_INPUT}
`,

  generate: `crossdock generate [FLAGS]

Prints a random instance. The same flags always give the same one.
  --family F               ${FAMILIES.join(', ')}, tight, cota
  --trucks N, --orders M   by default 8 of each; cota takes only --trucks, by default 20
  --density P              the chance of each arc in the family random; by default 0.3
  --durations D            unit (1, the default), short (1 to 10) or long (10 to 100)
  --k K, --l L, --s S      the sizes of the family tight, which is the paper's
  --doors IN,OUT           the doors of each side; for cota also a group: 2, 4, 10, 2-4 or 2-10
  --seed N                 by default 1, or 17 for cota
  --to FORM                json (the default), typed or benchmark

With --exercises it prints a link for each exercise, and takes --trucks, --orders and --seed too.
  --exercises KIND         ${EXERCISE_KINDS.join(', ')}
  --count N                how many; by default 6
  --title TEXT             the sheet's title
  --tasks TASK,...         some of ${TASKS.join(', ')}; by default all
  --hand-in                gives the students no checks and no hints
  --base URL               where the page is hosted; by default the built page on disk
  --gift FILE              the exercises as questions for Moodle
  --sheet-link FILE        the sheet's own link, which opens the answer key
Without --title, --tasks or --hand-in, the links set no tasks and open the view Try it.
`,

  mark: `crossdock mark INPUT... [FLAGS]

Marks the students' answer links.

  --json       prints a line of JSON for each link
  --csv FILE   the marks as a table

INPUT is a file, - for standard input, or any text with links in it.
With the sheet's own link among them, work on an altered exercise is flagged.
`,

  experiment: `crossdock experiment [FLAGS]

Draws random instances, and compares Gr and PD2 with the optimum on each.

  --algorithm A,...        others to run: ${ALGORITHMS}
  --rule TEXT              a rule of your own, such as "releases - duration"
  --sweep density|ratio    what varies: the chance of each arc, or the ratio of orders to trucks.
                           By default it is density for the family random, and ratio for the others
  --values A,B,...         the densities or the ratios to try
  --samples N              the instances at each value; by default ${samples}
  --family F               ${FAMILIES.join(', ')}
  --trucks N, --orders M   by default ${trucks} and ${orders}
  --density P              the chance of each arc in the family random, while the ratio varies
  --durations D            unit (1, the default), short (1 to 10) or long (10 to 100)
  --doors IN,OUT           the inbound and the outbound doors
  --seed N                 by default 1
  --work-limit STEPS       for the proof of each optimum; by default ${workLimit / 1e6} million
  --json                   prints JSON in place of the table
  --csv FILE               a row for each instance
  --svg FILE               the plot
`,

  serve: `crossdock serve [--port N]

Serves the page on 127.0.0.1, and prints its address.

  --port N   by default 8080, or a free port if that one is in use
`,

  reading: `How a file is read, for solve, link and convert

A file's form is worked out from its content. These flags correct that.
A column C is a heading, a number from 1, or none.

  --form F                  ${FORMS.join(', ')}
  --encoding NAME           such as utf-8, windows-1251, gbk or shift_jis
  --delimiter D             what parts the cells: comma, semicolon, tab, pipe or space
  --split S                 what parts the products within a cell: comma, semicolon, pipe, space,
                            newline, plus, slash or none
  --sheet NAME              a workbook's sheet; --skip-hidden leaves out its hidden rows
  --skip-lines N            the lines above the table
  --header-rows N           the rows of its header; --no-header is for order lines that have none
  --order-column C          the orders
  --truck-column C          the products, each of which counts as a truck
  --product-columns 2,5-7   several columns of products
  --quantity-column C       the quantities
  --unload-column C         the trucks' durations; --assembly-column C gives the orders'
  --swap                    trucks become orders, and orders trucks
  --with STEP,...           switches steps of the reading on; --without STEP,... switches them off

A STEP is ${STEPS.slice(0, 7).join(', ')},
${STEPS.slice(7).join(', ')}.
`,

  durations: `Durations that a file lacks, for solve, link and convert

With --unload-time 10 --unload-per-line 0.5, a truck that three orders need takes 12.
The parts are added up, and the sum is rounded up. Durations that the file has stay.

  --unload-time T         for each truck
  --unload-per-line T     more for each of its order lines
  --unload-per-unit T     more for each unit of quantity
  --assembly-time T       for each order
  --assembly-per-line T   more for each of its lines
  --assembly-per-unit T   more for each unit of quantity
`,

  day: `A day's orders and deliveries, for solve, link and convert

  crossdock solve orders.csv --deliveries deliveries.csv --start 06:00

The times in a table are read only if one of these flags is given.
A column C is a heading, a number from 1, or none.

  --deliveries FILE               which truck brings which product, and when
  --start TIME                    such as 06:00 or "2026-03-02 06:00"; by default the earliest
                                  arrival. It works on any input
  --arrival-column C              the trucks' arrivals
  --due-column C                  the orders' due times
  --arrival-date-column C         the arrivals' dates, where those stand apart from the times
  --due-date-column C             the same for the due times
  --dates day-first|month-first   for dates such as 03/04/2026

If the table of deliveries is not recognised:
  --delivery-sheet NAME           its sheet, or none
  --delivery-truck-column C       its trucks
  --delivery-product-column C     its products
  --delivery-quantity-column C    its quantities
`,
};

const HELP = new Map(Object.entries({ ...PAGES, all: [OVERVIEW, ...Object.values(PAGES)].join('\n\n') }));

/** The page on a command or a topic, if there is one. */
export const helpOn = (topic: string): string | undefined => HELP.get(topic);

/** What to type for help on a flag. That is the command's own page, unless a page that it refers to has the flag. */
export function pointerToHelp(command: string, flag: string | undefined): string {
  const hasFlag = (topic: string): boolean =>
    flag !== undefined && new RegExp(`${flag}(?![\\w-])`).test(helpOn(topic) ?? '');
  const referred = helpOn(command)?.match(/(?<=crossdock help )\w+/g) ?? [];
  const topic = hasFlag(command) ? undefined : referred.find(hasFlag);
  return topic === undefined ? `crossdock ${command} --help` : `crossdock help ${topic}`;
}
