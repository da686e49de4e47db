import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { texts } from '../../i18n';
import { useLab } from '../../state/lab';
import { workOf } from '../../state/shown';
import { replacedWork } from '../go-to';

/** Says why the example is not the one that the reader came with, and unless it is brief offers that one. */
export function StandInNote({ isBrief = false }: { isBrief?: boolean }): JSX.Element | null {
  const t = texts.value.step;
  const lab = useLab();
  const shown = lab.shown.value;
  const replaced = useMemo(() => replacedWork(shown), [shown.work, shown.source]);
  if (!replaced) return null;
  if (isBrief) return <p class="hint">{t.standIn}</p>;
  return (
    <p class="hint chrome stand-in">
      {t.standIn}{' '}
      <button
        type="button"
        class="quiet link"
        onClick={() => lab.change(workOf(replaced), { kind: 'open', isReturn: true })}
      >
        {t.useOpening}
      </button>
    </p>
  );
}
