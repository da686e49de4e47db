import type { JSX } from 'preact';
import { texts } from '../../i18n';
import { useLab } from '../../state/lab';

/** Says which rule an experiment runs, and leads back to where it is written. */
export function RuleInUse({ rule }: { rule: string }): JSX.Element {
  const lab = useLab();
  return (
    <p class="row spread whole-row rule-in-use">
      <code>{rule}</code>
      <button type="button" onClick={() => lab.change({ view: 'try', tryMode: 'rule' })}>
        {texts.value.rule.edit}
      </button>
    </p>
  );
}
