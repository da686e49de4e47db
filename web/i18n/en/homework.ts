import { countEn, listEn } from '../grammar';

export const student = {
  durations: 'The number beside each name is its duration.',
  ties: 'Where a rule leaves a tie, any choice that it allows is right.',
  tasks: {
    greedy: 'In what sequence does Gr unload the trucks?',
    q: 'What is q in Theorem 1?',
    bound: 'What is the lower bound LB?',
    pd2: 'In what sequence does PD2 unload the trucks?',
    shortest: 'Find the sequence of trucks that ends earliest.',
  },
  /** What each task's words mean. A hint then says how to work it out. */
  terms: {
    greedy:
      'Gr is the rule “most needed truck first”. Of two trucks with as many orders, it first takes the one whose orders need fewer trucks, added up.',
    q: 'Unload the trucks as Gr does, and strike out each one’s arcs (its lines in the picture). q is the number of trucks, at least 1, after which fewer arcs are left than there are orders in all.',
    bound:
      'LB is the larger of two sums: all unloading plus the least assembly that must follow it, and all assembly plus the least unloading that must come before it.',
    pd2: 'PD2 is the rule “first the order that lacks the fewest trucks”.',
    shortest: '',
  },
  pick: 'Pick the trucks in turn. Pick one again to take it back.',
  wholeNumber: 'Write a whole number.',
  keepListed: 'Answer with the trucks as they stand',
  check: 'Check',
  hint: 'Hint',
  shortestHint:
    'Each gap in assembly waits for a truck that could perhaps come sooner. Try too a last truck that few orders need.',
  remarks: { right: 'Right.', wrong: 'Not right.', blank: 'No answer is given.', unknown: 'Nothing shorter is known.' },
  unfinished: 'Right so far, but some trucks are left out.',
  notAllowed: (truck: string, place: number): string => `The rule does not allow ${truck} in place ${place}.`,
  oneRight: (answer: string): string => `A right answer: ${answer}`,
  handIn: 'Hand in',
  name: 'Your name',
  open: (tasks: number[]): string =>
    `${tasks.length === 1 ? 'Task' : 'Tasks'} ${listEn(tasks.map(String))} ${tasks.length === 1 ? 'is' : 'are'} not finished.`,
  needsName: 'Add your name to get your answer link.',
  send: 'Send the link to your lecturer. It holds your name and answers; the page itself sends nothing.',
  copy: 'Copy my answer link',
  earlier: 'This browser holds earlier answers to this exercise.',
  resume: 'Go on with them',
  openSolved: 'See this instance solved ↗',
};

export const sheet = {
  title: 'Title',
  withOwn: 'Add my instance as the last',
  tasks: 'Tasks',
  mode: 'Students get',
  modes: { practice: 'Practice, with checks and hints', handIn: 'Hand-in, with no answers shown' },
  notSecure: 'This hides the answers, and cannot secure them: anyone can type the instance into Solve.',
  copyLinks: 'Copy the links',
  gift: 'Moodle (GIFT)',
  mark: 'Mark answers to this sheet',
  about:
    'Give each student one link. In print, each exercise also gets its tasks, a name line and a time grid. Keep this page’s own link to yourself: it opens the key.',
  localLinks:
    'These links lead to a page on this computer, but they still work elsewhere. A student opens their own copy of the page, and pastes the link under Open. The answer links work the same way.',
  nameLine: 'Name',
  keyText: 'Answer key. Ties go to the truck or order listed first; marking accepts any tie.',
  numbers: (q: number | null, bound: number, guarantee: number | null): string =>
    `q = ${q ?? '–'}; lower bound ${bound}${guarantee === null ? '' : `; Theorem 1 bound ${guarantee}`}.`,
};

export const marks = {
  answers: 'Text with answer links',
  files: 'Add text files…',
  sheetLink: 'The sheet’s own link',
  sheetHint: 'Optional. With it, work on an altered exercise is flagged. It is what Share gives under Make exercises.',
  notSheet: 'This is not a whole link to a sheet. Copy it with Share under Make exercises.',
  empty: 'Paste or drop a chat log, mail or a spreadsheet’s column. Nothing leaves this browser.',
  noLinks: 'There is no share link in this text.',
  summary: (answers: number, flagged: number): string =>
    `${countEn(answers, 'answer')} marked${flagged > 0 ? `; ${countEn(flagged, 'row')} to look at` : ''}.`,
  unchecked: 'Not compared with a sheet.',
  csv: 'Export CSV',
  tableLabel: 'Marks',
  untouched: 'No name and no answer: the link as it was sent out.',
  unnamed: (context: string): string => (context === '' ? '(no name)' : `(no name) ${context}`),
};
