import { ALGORITHM_NAMES } from '../library/algorithm-names.js';
import { STEPS } from '../library/file-formats/options.js';

export const HELP = `Crossdock Lab: two-machine cross-dock scheduling (F2|CD|Cmax)

  crossdock solve INPUT... [--algorithm A|exact] [--rule TEXT] [--time-limit SECONDS] [--json]
                           [--svg FILE] [--tikz FILE] [--csv FILE] [--work-lists FILE] [--work-lists-csv FILE]
                           [--work-limit STEPS] [--memory-limit MB] [--seed N]
  crossdock link INPUT [--base URL]
  crossdock convert INPUT [--to json|typed|benchmark]
  crossdock serve [--port N]
  crossdock generate [--family F] [--trucks N] [--orders M] [--density P] [--durations D] [--seed N] [--to FORM]
  crossdock generate --family tight [--k K] [--l L] [--s S] [--to FORM]
  crossdock generate --family cota [--trucks N] [--doors 2|4|10|2-4|2-10] [--seed N] [--to FORM]
  crossdock generate --exercises d2|greedyNotOptimal|tieBreakMatters|neitherOptimal [--count N]
                           [--trucks N] [--orders M] [--seed N] [--base URL] [--title TEXT] [--hand-in]
                           [--tasks greedy,q,bound,pd2,shortest] [--gift FILE] [--sheet-link FILE]
  crossdock mark INPUT... [--json] [--csv FILE]
  crossdock experiment [--family F] [--trucks N] [--orders M] [--density P] [--durations D] [--seed N]
                           [--sweep density|ratio] [--values A,B,...] [--samples N] [--work-limit STEPS]
                           [--algorithm A,...] [--rule TEXT] [--json] [--csv FILE] [--svg FILE]

INPUT is a file, - for standard input, or a share link. solve runs the exact solver for up to 10 s by default.
For mark it is any text with links in it; with the sheet's own link among them, altered work is flagged.
A is one of ${Object.keys(ALGORITHM_NAMES).join(', ')}. experiment always runs the first two.
F is random, d2, mixed, half, tenth, sparse, fanout3 or fanout5. D is unit, short or long.
--doors IN,OUT sets the doors for solve, link, convert, generate and experiment, in place of the input's own.

A file's form is worked out from its content. To correct that:
  --form json|typed|benchmark|arrows|order-lines|order-rows|matrix|baskets
  --encoding NAME                                                      such as utf-8, windows-1251, gbk or shift_jis
  --delimiter comma|semicolon|tab|pipe|space
  --order-column, --truck-column, --unload-column, --assembly-column,
  --quantity-column                                                    a heading, a number from 1, or none
  --product-columns 2,5-7                                              several columns of products
  --skip-lines N, --header-rows N                                      the lines above the table, and the rows of its header
  --no-header                                                          order lines whose first row is data
  --split comma|semicolon|pipe|space|newline|plus|slash|none           what parts products within a cell
  --with STEP,..., --without STEP,...                                  switches steps of the reading on or off
  --sheet NAME, --skip-hidden                                          of a workbook; leaves out its hidden rows
  --swap                                                               trucks become orders, and orders trucks
STEP is ${STEPS.slice(0, 7).join(', ')},
${STEPS.slice(7).join(', ')}.

A day's orders and deliveries, with their times, for solve, convert and link. Any of these flags has times read:
  --deliveries FILE                                                    which truck brings which product, and when
  --start 06:00|"2026-03-02 06:00"                                     by default the earliest arrival; on any input
  --arrival-column, --due-column                                       a heading, a number from 1, or none
  --arrival-date-column, --due-date-column                             where the date stands apart from the time
  --dates day-first|month-first                                        for dates such as 03/04/2026
  --delivery-truck-column, --delivery-product-column,
  --delivery-quantity-column, --delivery-sheet NAME                    where the deliveries are not recognised

For durations that the file lacks, added up and rounded up:
  --unload-time T, --unload-per-line T, --unload-per-unit T            a truck, each of its orders, each unit of quantity
  --assembly-time T, --assembly-per-line T, --assembly-per-unit T      the same for an order

Exit status: 0 on success, 2 on bad input, 1 when there are fewer exercises than asked for.
Ctrl-C stops a search, prints and writes what there is, and gives 130. A second Ctrl-C ends the program at once.
`;
