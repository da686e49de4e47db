// The work lists, in the markup that the downloaded file has.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { workLists, workListsMarkup } from '#wasm';
import { texts } from '../../i18n';
import type { Optimum } from '../../solver/optimum';
import { useLab, useShown } from '../../state/lab';
import { Choice } from '../../ui/fields';
import { ScrollArea } from '../../ui/scroll-area';

/** Past these, the screen shows one door at a time, and only the first jobs of its list. */
const MOST = { doors: 8, jobs: 300 };

export function ListsOnScreen({ best: { instance, schedule } }: { best: Optimum }): JSX.Element {
  const t = texts.value;
  const lists = useMemo(() => workLists(instance, schedule), [instance, schedule]);
  const lab = useLab();
  const chosen = useShown(({ workList }) => workList);
  const showsAll = lists.length <= MOST.doors && instance.inbound.length + instance.outbound.length <= MOST.jobs;
  const place = Math.min(chosen, lists.length - 1);
  const shown = showsAll ? lists : lists.slice(place, place + 1);
  const markup = useMemo(() => workListsMarkup(instance, shown, t.workLists, MOST.jobs), [lists, place, t]);
  const names = Object.fromEntries(lists.map(({ side, door }, index) => [index, t.workLists.door(side, door)]));
  return (
    <>
      {!showsAll && (
        <Choice
          label={t.doors.column}
          value={String(place)}
          choices={Object.keys(names)}
          names={names}
          onChange={(index) => lab.change({ workList: Number(index) })}
        />
      )}
      <ScrollArea label={t.workLists.title}>
        <div class="columns lists-on-screen" dangerouslySetInnerHTML={{ __html: markup }} />
      </ScrollArea>
      {shown.some(({ jobs }) => jobs.length > MOST.jobs) && <p class="hint">{t.plan.listCut(MOST.jobs)}</p>}
    </>
  );
}

/** Whole lists can be very long, so they are written only when the page is about to be printed. */
export function ListsForPrint({ best: { instance, schedule } }: { best: Optimum }): JSX.Element {
  const words = texts.value.workLists;
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [listening, forPrint] = [new AbortController(), matchMedia('print')];
    const fill = (): void => {
      if (element.current?.childElementCount === 0)
        element.current.innerHTML = workListsMarkup(instance, workLists(instance, schedule), words);
    };
    addEventListener('beforeprint', fill, { signal: listening.signal });
    // Some browsers turn to their print styles without that event.
    forPrint.addEventListener('change', fill, { signal: listening.signal });
    if (forPrint.matches) fill();
    return () => {
      listening.abort();
      element.current?.replaceChildren();
    };
  }, [instance, schedule, words]);
  return <div class="lists-for-print" ref={element} />;
}
