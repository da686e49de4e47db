// Undo and Redo. Each piece of work and each puzzle has its own steps, and a view takes back only those that it shows.
import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { showsSchedule, valuesOf, workOf, type Patch, type Shown } from './shown';

interface Step {
  /** The work or the puzzle that it is a step of. */
  subject: string;
  /** What the changed fields held. */
  values: Patch;
}

export interface Joining {
  /** Quick edits with the same name, such as keystrokes or a drag, are undone together. */
  burst?: string;
  /** It is undone together with the edit before it, however long ago that was. */
  joinsLast?: boolean;
}

export interface Undoing {
  canUndo: ReadonlySignal<boolean>;
  canRedo: ReadonlySignal<boolean>;
  undo: () => void;
  redo: () => void;
}

interface Recording {
  remember: (before: Shown, patch: Patch, joining: Joining) => void;
  /** A step that leads back to this work then leads to it as it is now, and not as it was when the step was made. */
  leave: (left: Shown) => void;
}

const DEPTH = 200;
/** The steps keep whole instances, so fewer are kept of the large ones. */
const MOST_OPERATIONS = 2_000_000;
const BURST_MS = 1000;

const showsPuzzle = ({ view, tryMode, exercise }: Shown): boolean =>
  view === 'try' && tryMode === 'puzzles' && !exercise;
const subjectOf = (shown: Shown, values: Patch): string =>
  'puzzleOrder' in values ? `puzzle ${shown.puzzle ?? ''}` : shown.work.id;

function showsInstance(shown: Shown): boolean {
  const { view, tool, exercise, exercises, ownInstance } = shown;
  if (exercise) return true;
  if (view === 'learn') return ownInstance;
  if (view === 'homework') return tool === 'exercises' && exercises?.withOwn === true;
  return view !== 'experiment' && !showsPuzzle(shown);
}

/** Whether taking the step back would change what is on the screen. */
function isVisible({ subject, values }: Step, shown: Shown): boolean {
  if (subject !== subjectOf(shown, values)) return false;
  if ('puzzleOrder' in values) return showsPuzzle(shown);
  if ('instance' in values) return showsInstance(shown);
  if ('jobs' in values) return showsSchedule(shown);
  if (shown.exercise) return true;
  if ('unfinished' in values) return shown.view === 'solve';
  return shown.view === 'try' && shown.tryMode === 'hand';
}

/** `apply` changes what is shown, without a step of its own. */
export function createUndo(shown: ReadonlySignal<Shown>, apply: (values: Patch) => void): Undoing & Recording {
  const past = signal<Step[]>([]);
  const future = signal<Step[]>([]);
  let lastBurst = { name: '', time: 0 };

  function remember(before: Shown, patch: Patch, { burst = '', joinsLast = false }: Joining): void {
    const values = 'instance' in patch || 'work' in patch ? workOf(before) : valuesOf(before, patch);
    const subject = subjectOf(shown.peek(), values);
    const last = past.peek().at(-1);
    const continuesBurst = burst !== '' && burst === lastBurst.name && Date.now() - lastBurst.time < BURST_MS;
    lastBurst = { name: burst, time: Date.now() };
    future.value = future.peek().filter((step) => step.subject !== subject);
    const size = before.instance.inbound.length + before.instance.outbound.length;
    past.value =
      last?.subject === subject && (continuesBurst || joinsLast)
        ? past.peek().with(-1, { subject, values: { ...values, ...last.values } })
        : [...past.peek(), { subject, values }].slice(-Math.min(DEPTH, Math.ceil(MOST_OPERATIONS / (size + 1))));
  }

  function travel(from: Signal<Step[]>, to: Signal<Step[]>): void {
    const before = shown.peek();
    const place = from.peek().findLastIndex((step) => isVisible(step, before));
    const target = from.peek()[place];
    if (!target) return;
    lastBurst = { name: '', time: 0 };
    // Later steps that this view does not show, such as moves in Try it, go with the instance that they were made on.
    const goesAlong = (step: Step, index: number): boolean =>
      index > place && step.subject === target.subject && 'instance' in target.values;
    from.value = from.peek().filter((step, index) => index !== place && !goesAlong(step, index));
    apply(target.values);
    to.value = [
      ...to.peek(),
      { subject: subjectOf(shown.peek(), target.values), values: valuesOf(before, target.values) },
    ];
  }

  function leave(left: Shown): void {
    const leadsThere = ({ subject, values }: Step): boolean =>
      values.work?.id === left.work.id && subject !== left.work.id;
    for (const steps of [past, future])
      steps.value = steps.peek().map((step) => (leadsThere(step) ? { ...step, values: workOf(left) } : step));
  }

  const hasVisible = (steps: Signal<Step[]>): ReadonlySignal<boolean> =>
    computed(() => steps.value.some((step) => isVisible(step, shown.value)));
  return {
    remember,
    leave,
    canUndo: hasVisible(past),
    canRedo: hasVisible(future),
    undo: () => travel(past, future),
    redo: () => travel(future, past),
  };
}
