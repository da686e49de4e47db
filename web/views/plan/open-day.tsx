import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { looksLikeLink } from '#wasm';
import { openPasted, takeOverInput } from '../../files/open';
import { texts } from '../../i18n';
import { useLab, type Lab } from '../../state/lab';
import { lazy } from '../../ui/lazy';
import { followDay } from './day-files/earlier-day';
import { addFiles, newRequest, request } from './day-files/request';
import { dayWords } from './day-files/words';

const DayDialog = lazy(async () => (await import('./day-files/day-dialog')).DayDialog);

function takePasted(lab: Lab, text: string): void {
  if (looksLikeLink(text)) openPasted(lab, text);
  else addFiles([new File([text], texts.peek().files.pasted)]);
}

/** `isMain` says that this is the view's main action, as it is while the example is on show. */
export function OpenDay({ isMain }: { isMain: boolean }): JSX.Element {
  const lab = useLab();
  useLayoutEffect(() => takeOverInput({ text: (text) => takePasted(lab, text), files: addFiles }), []);
  useLayoutEffect(() => followDay(lab), []);
  return (
    <>
      <button type="button" class={isMain ? 'primary' : undefined} onClick={() => (request.value = newRequest())}>
        {dayWords().open}
      </button>
      {request.value && <DayDialog asked={request.value} />}
    </>
  );
}
