// The instance as typed text. Text with an error stays on the screen, and the last good instance stays in force.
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
import { printing } from '../state/display';
import { useLab, type Lab } from '../state/lab';
import { historyIdOf, newWork } from '../state/shown';
import { load, save } from '../state/storage';

/** Above this many operations and arcs, a browser is slow to lay the text out. */
const LONG = 15_000;

/** Text is shown as it was typed, and not as the page would write its instance. */
const typedFor = new WeakMap<Instance, { text: string; doubt?: Note }>();

function parse(text: string, notes: Note[]): Instance | Problem {
  try {
    return readTyped(text, notes);
  } catch (error) {
    if (error instanceof CrossdockError) return error.cause;
    throw error;
  }
}

/** Text that takes the place of everything is new work, so the old stays under Recent. */
function type(lab: Lab, text: string, replacesAll: boolean): void {
  const notes: Note[] = [];
  const parsed = parse(text, notes);
  const typedOver = historyIdOf(lab.shown.peek().work);
  const work = replacesAll || text.trim() === '' ? { work: { ...newWork(), edited: true, typedOver } } : {};
  // Text with an error is one step of Undo together with its mending, and never a part of the good edit before it.
  const joinsLast = lab.shown.peek().unfinished !== null;
  if ('code' in parsed) {
    lab.edit({ unfinished: text, ...work }, { joinsLast });
    return;
  }
  typedFor.set(parsed, { text, doubt: notes[0] });
  lab.editInstance(parsed, { burst: 'typing', joinsLast }, work);
}

/** Releases up to 1.2 kept text with an error in the tab, where it may still lie. */
export function restoreUnfinishedText(lab: Lab): void {
  const saved = load('unfinished', v.object({ text: v.string(), over: v.string() }), 'sessionStorage');
  if (!saved || saved.over !== writeTyped(lab.instance.peek())) return;
  lab.change({ unfinished: saved.text });
  save('unfinished', undefined, 'sessionStorage');
}

/** White space at either end, such as the last line's end, need not be selected. */
const isAllSelected = ({ value, selectionStart, selectionEnd }: HTMLTextAreaElement): boolean =>
  selectionEnd > selectionStart && (value.slice(0, selectionStart) + value.slice(selectionEnd)).trim() === '';

/** Another form or a link opens like a file. */
function onPaste(lab: Lab, event: ClipboardEvent): void {
  const area = event.currentTarget as HTMLTextAreaElement;
  const pasted = event.clipboardData?.getData('text') ?? '';
  const isOtherForm =
    /^\s*(\{|https?:\/\/|file:\/\/)/.test(pasted) ||
    looksLikeLink(pasted) ||
    (pasted.trim().includes('\n') && !looksTyped(pasted));
  if (area.readOnly || !isOtherForm || !(area.value === '' || isAllSelected(area) || pasted.includes('\t'))) return;
  event.preventDefault();
  openPasted(lab, pasted);
}

function useTyped(): { text: string; doubt?: Note; problem?: Problem } | undefined {
  const { instance, unfinished } = useLab().shown.value;
  return useMemo(() => {
    if (unfinished === null) return typedFor.get(instance);
    const parsed = parse(unfinished, []);
    return 'code' in parsed ? { text: unfinished, problem: parsed } : undefined;
  }, [instance, unfinished]);
}

export function TextEditor(): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const current = lab.instance.value;
  const area = useRef<HTMLTextAreaElement>(null);
  const gutter = useRef<HTMLPreElement>(null);
  const [insists, setInsists] = useState(false);
  const own = useTyped();
  const replacesAll = useRef(false);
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
      {printing.value && <pre class="printed-text">{text}</pre>}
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
          readOnly={lab.shown.value.embed}
          spellcheck={false}
          autocapitalize="off"
          wrap="off"
          value={text}
          onBeforeInput={({ currentTarget, inputType }) =>
            (replacesAll.current = isAllSelected(currentTarget) && !inputType.startsWith('history'))
          }
          onInput={(event) => {
            type(lab, event.currentTarget.value, replacesAll.current);
            replacesAll.current = false;
          }}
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
