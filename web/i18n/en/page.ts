import { countEn, listEn } from '../grammar';

export const page = {
  name: 'Crossdock Lab',
  viewsLabel: 'Views',
  views: { solve: 'Solve', step: 'Step through', try: 'Try it', experiment: 'Experiment', learn: 'Learn' },
  otherLanguage: 'RU',
  switchLanguage: 'RU: переключить на русский',
  theme: { light: 'Switch to the dark theme', dark: 'Switch to the light theme' },
  present: 'Present',
  leavePresenting: 'Leave the presentation',
  openFull: 'Open in Crossdock Lab',
  close: 'Close',
  cancel: 'Cancel',
  stop: 'Stop',
  tryAgain: 'Try again',
  working: 'Working…',
  decimal: (value: number, digits: number): string => value.toFixed(digits),
  size: (trucks: number, orders: number, arcs?: number): string =>
    [countEn(trucks, 'truck'), countEn(orders, 'order'), ...(arcs === undefined ? [] : [countEn(arcs, 'arc')])].join(
      ', ',
    ),
  range: (least: number, most: number): string => `Use a whole number from ${least} to ${most}.`,
  brokenLink: 'This link cannot be opened',
  brokenLinkAdvice: 'Nothing of yours has been changed.',
  openExample: 'Open an example instead',
  noWebAssembly:
    'This browser has no WebAssembly, or one too old to run the solver. You can still edit, save and share the instance. To solve it, use a current Chrome, Edge, Firefox or Safari.',
  webAssemblyForbidden:
    "The site that shows this page forbids WebAssembly, so the solver cannot run. Ask its administrator to add 'wasm-unsafe-eval' to script-src in the content security policy. You can still edit, save and share the instance.",
  solverDown: 'The solver stopped working and could not be restarted. Your instance is safe.',
  solverRestarted: 'The solver stopped unexpectedly and was restarted.',
  failed: 'That did not work. Your instance is unchanged.',
  storageFailed:
    'This browser’s storage is blocked or full, so this work is not kept under Recent. The address and Share still hold it.',
  tooLargeToKeep:
    'This instance is too large for a link, so neither the address nor Recent holds it. Export it to keep your changes.',
};

export const examples = {
  menu: 'Examples',
  titles: {
    morning: 'A morning at the dock',
    warehouse: 'A warehouse day',
    worked: 'The paper’s worked example',
    tight: 'The tight family',
    misprint: 'The misprinted bound',
    worstGreedy: 'The worst case found for Gr',
    worstPd2: 'The worst case found for PD2',
    doors: 'Two doors a side',
    random: 'Random instance',
  },
  lessons: {
    morning:
      'One crew unloads trucks, another assembles orders, and an order waits for the trucks it needs. Here each job takes one unit of time.',
    warehouse: 'Each truck and order has a duration of its own, which both rules ignore, and both miss the optimum.',
    worked: 'Every truck serves two orders, so PD2 is optimal, in three blocks.',
    tight: 'Gr starts with the busiest trucks, which release nothing, and meets its bound exactly.',
    misprint: 'The bound as printed says 4, yet the optimum is 3.',
    worstGreedy: 'Gr takes 51 where 31 is optimal: worse than the tight family’s limit of 3/2.',
    worstPd2: 'Outside D2, the order that lacks the fewest trucks can be a trap: PD2 takes 48 where 30 is optimal.',
    doors: 'Past the paper: no order of the trucks reaches the optimum unless the orders are chosen well too.',
    random: 'Choose the size, density and seed, and see which algorithm wins.',
  },
  truckNames: ['Milk', 'Bread', 'Fruit', 'Fish', 'Drinks', 'Rice', 'Eggs'],
  orderNames: ['School', 'Café', 'Hotel', 'Clinic', 'Market', 'Diner', 'Kiosk', 'Shop'],
  family: 'Family',
  families: {
    random: 'Random arcs',
    d2: 'D2: 2 orders a truck',
    mixed: 'Mixed: 1 to n − 1 trucks an order',
    half: 'Half of all arcs',
    tenth: 'A tenth of all arcs',
    sparse: 'Sparse: 2 to 5 trucks an order',
    fanout3: '3 orders a truck',
    fanout5: '5 orders a truck',
  },
  durationsLabel: 'Durations',
  durations: { unit: 'All 1', short: '1 to 10', long: '10 to 100' },
  trucks: 'Trucks',
  orders: 'Orders',
  density: 'Density',
  seed: 'Seed',
  another: 'Another',
};

export const editor = {
  label: 'Instance',
  untitled: 'Your instance',
  tabsLabel: 'Show the instance as',
  tabs: { graph: 'Graph', matrix: 'Matrix', text: 'Text' },
  undo: 'Undo',
  redo: 'Redo',
  sides: { inbound: 'Trucks', outbound: 'Orders' },
  kinds: { inbound: 'Truck', outbound: 'Order' },
  add: { inbound: '+ Truck', outbound: '+ Order' },
  name: 'Name',
  duration: 'Duration',
  remove: 'Remove',
  done: 'Done',
  graphHint: 'A line, or arc, says that the order needs the truck. Pick a truck, then an order, to add or remove one.',
  linkHint: { inbound: 'Now pick orders to link or unlink.', outbound: 'Now pick trucks to link or unlink.' },
  matrixHint: 'A tick is an arc. Pick a name to change it.',
  textLabel: 'The instance as text',
  textHint: 'One order a line, as in “B2: A1, A2”. Durations go in brackets: “B2 (3): A1 (2)”.',
  lastGoodStays: 'The charts show the last text that was valid.',
  unfinished: 'The text has an error, so its last changes are not shown here. An edit here discards them.',
  goToLine: 'Go to the line',
  textTooLong: 'This instance is long, and editing it as text may be slow.',
  showText: 'Show the text',
  outsideD2: 'Dashed trucks do not serve exactly two orders, as Theorem 2 asks.',
  successors: (count: number): string => `serves ${countEn(count, 'order')}`,
  arc: (truck: string, order: string): string => `${order} needs ${truck}`,
  showing: (side: 'inbound' | 'outbound', first: number, last: number, count: number): string =>
    `${side === 'inbound' ? 'Trucks' : 'Orders'} ${first}–${last} of ${count}`,
  earlier: 'Earlier',
  later: 'Later',
  leftOut: 'Only the arcs between those shown are drawn.',
  describeTruck: (name: string, duration: number, orders: string[]): string =>
    `Truck ${name} takes ${duration} and is needed by ${orders.length === 0 ? 'no order' : listEn(orders)}.`,
  describeOrder: (name: string, duration: number, trucks: string[]): string =>
    `Order ${name} takes ${duration} and waits for ${trucks.length === 0 ? 'no truck' : listEn(trucks)}.`,
};

export const share = {
  button: 'Share',
  link: 'Link',
  copy: 'Copy',
  copied: 'The link is copied. It holds the instance, the view and the step.',
  snippetCopied: 'The code is copied.',
  done: 'Copied.',
  copyByHand: 'The browser did not allow copying. Select the text and copy it.',
  local:
    'A link to this page works only on this computer, so there is no QR code. If the page is also on a website, give its address:',
  noAddress:
    'This page was put straight into its frame, so it has no address to make a link from. Give the address of a copy that is on a website:',
  hosted: 'Address of the hosted page',
  badHosted: 'Give a whole address that other devices can reach, starting with https:// or http://.',
  long: (length: number): string =>
    `This link has ${countEn(length, 'character')}, and chat or mail programs may cut it. A file is safer.`,
  qr: 'QR code of the link',
  noQr: 'The link is too long for a QR code that a phone could read. Share the file instead.',
  download: 'Download the instance',
  embed: 'Embed in a web page',
  snippet: 'Code for an iframe',
};
