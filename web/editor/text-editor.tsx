// The instance as typed text. Text with an error stays on the screen, and the last good instance stays in force.
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import * as v from 'valibot';
import {
  arcCount,
  CrossdockError,
  looksLikeLink,
  looksTyped,
  readTyped,
  writeTyped,
  type Instance,
  type Note,
  type Problem,
} from '#wasm';
import { openPasted } from '../files/open';
import { noteText, problemText, texts } from '../i18n';
import { useLab, type Lab } from '../state/lab';
import { newWork } from '../state/shown';
import { load, save } from '../state/storage';

interface Draft {
  text: string;
  /** The draft is shown for as long as this is the current instance. */
  instance: Instance;
  problem?: Problem;
  doubt?: Note;
}

/** Above this many operations and arcs, a browser is slow to lay the text out. */
const LONG = 15_000;
const UNFINISHED = 'unfinished';

const draft = signal<Draft | null>(null);

function parse(text: string, notes: Note[]): Instance | Problem {
  try {
    return readTyped(text, notes);
  } catch (error) {
    if (error instanceof CrossdockError) return error.cause;
    throw error;
  }
}

const startAfresh = (lab: Lab): void => lab.change({ work: { ...newWork(), startsBlank: true } });

function type(lab: Lab, text: string): void {
  const notes: Note[] = [];
  const parsed = parse(text, notes);
  const isBad = 'code' in parsed;
  draft.value = isBad
    ? { text, instance: lab.instance.peek(), problem: parsed }
    : { text, instance: parsed, doubt: notes[0] };
  // A link cannot hold text with an error, so this tab keeps it across a reload.
  save(UNFINISHED, isBad ? { text, over: writeTyped(lab.instance.peek()) } : undefined, 'sessionStorage');
  if (isBad) return;
  // Clearing the text starts afresh too.
  if (text.trim() === '') startAfresh(lab);
  lab.editInstance(parsed, 'typing');
}

export const hasUnfinishedText = (lab: Lab): boolean =>
  draft.value?.problem !== undefined && draft.value.instance === lab.instance.value;

export function restoreUnfinishedText(lab: Lab): void {
  const saved = load(UNFINISHED, v.object({ text: v.string(), over: v.string() }), 'sessionStorage');
  if (saved && saved.over === writeTyped(lab.instance.peek())) type(lab, saved.text);
}

/** What is pasted over everything is new work, so the old stays under Recent. Another form or a link opens like a file. */
function onPaste(lab: Lab, event: ClipboardEvent): void {
  const area = event.currentTarget as HTMLTextAreaElement;
  const pasted = event.clipboardData?.getData('text') ?? '';
  const replacesAll = area.selectionEnd - area.selectionStart === area.value.length;
  const isOtherForm =
    /^\s*(\{|https?:\/\/|file:\/\/)/.test(pasted) ||
    looksLikeLink(pasted) ||
    (pasted.trim().includes('\n') && !looksTyped(pasted));
  if (isOtherForm && (replacesAll || pasted.includes('\t'))) {
    event.preventDefault();
    openPasted(lab, pasted);
  } else if (replacesAll) {
    startAfresh(lab);
  }
}

export function TextEditor(): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const current = lab.instance.value;
  const area = useRef<HTMLTextAreaElement>(null);
  const gutter = useRef<HTMLPreElement>(null);
  const [insists, setInsists] = useState(false);
  const own = draft.value?.instance === current ? draft.value : null;
  const isWithheld = !own && !insists && arcCount(current) + current.outbound.length > LONG;
  const text = useMemo(() => (isWithheld ? '' : (own?.text ?? writeTyped(current))), [own, current, isWithheld]);

  if (isWithheld) {
    return (
      <p>
        {t.editor.textTooLong}{' '}
        <button type="button" onClick={() => setInsists(true)}>
          {t.editor.showText}
        </button>
      </p>
    );
  }

  const lines = text.split('\n');
  const badLine = own?.problem?.line ?? 0;
  const numbers = (from: number, to: number): string =>
    lines
      .slice(from, to)
      .map((_, place) => `${from + place + 1}\n`)
      .join('');
  const goToLine = (): void => {
    const start = lines.slice(0, badLine - 1).join('\n').length + (badLine > 1 ? 1 : 0);
    area.current?.setSelectionRange(start, start + (lines[badLine - 1]?.length ?? 0));
    area.current?.focus();
  };

  return (
    <>
      <div class="text-editor">
        <pre ref={gutter} aria-hidden="true">
          {numbers(0, Math.max(badLine - 1, 0))}
          {badLine > 0 && <mark>{`${badLine}\n`}</mark>}
          {numbers(badLine, lines.length)}
        </pre>
        <textarea
          ref={area}
          aria-label={t.editor.textLabel}
          aria-invalid={own?.problem !== undefined}
          aria-describedby="text-help"
          spellcheck={false}
          autocapitalize="off"
          wrap="off"
          value={text}
          onInput={(event) => type(lab, event.currentTarget.value)}
          onPaste={(event) => onPaste(lab, event)}
          onScroll={({ currentTarget }) => gutter.current?.scrollTo(0, currentTarget.scrollTop)}
        />
      </div>
      {own?.problem ? (
        <div id="text-help" class="notice error" role="alert">
          <p>
            {problemText(t, own.problem)} {t.editor.lastGoodStays}
          </p>
          <button type="button" onClick={goToLine}>
            {t.editor.goToLine}
          </button>
        </div>
      ) : (
        <p id="text-help" class={own?.doubt ? 'notice info' : 'hint'}>
          {own?.doubt ? noteText(t, own.doubt) : t.editor.textHint}
        </p>
      )}
    </>
  );
}
