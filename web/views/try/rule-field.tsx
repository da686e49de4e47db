// Where a rule is typed, with the names that it may use and some rules to start from.
import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import type { Problem } from '#wasm';
import { problemText, texts } from '../../i18n';
import { useLab } from '../../state/lab';

interface RuleFieldProps {
  rule: string;
  problem: Problem | undefined;
  onChange: (rule: string) => void;
}

/** The rule split around the text that a problem points at. Positions count characters, not UTF-16 units. */
function around(rule: string, { position, text }: { position: number; text: string }): [string, string, string] {
  const characters = Array.from(rule);
  const end = position - 1 + Array.from(text).length;
  return [characters.slice(0, position - 1).join(''), text, characters.slice(end).join('')];
}

function Fault({ rule, problem, onChange }: RuleFieldProps & { problem: Problem }): JSX.Element {
  const t = texts.value;
  if (problem.code !== 'badRule' || problem.fault === 'tooLong') return <>{problemText(t, problem)}</>;
  const [before, wrong, after] = around(rule, problem);
  return (
    <>
      <code aria-hidden="true">
        {before.slice(-16)}
        <mark>{wrong || ' '}</mark>
        {after.slice(0, 8)}
      </code>{' '}
      {problemText(t, problem)}{' '}
      {problem.suggestion !== '' && (
        <button type="button" class="link" onClick={() => onChange(before + problem.suggestion + after)}>
          {t.rule.use(problem.suggestion)}
        </button>
      )}
    </>
  );
}

export function RuleField({ rule, problem, onChange }: RuleFieldProps): JSX.Element {
  const lab = useLab();
  const t = texts.value.rule;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const insert = (name: string): void => {
    const field = input.current;
    if (!field) return;
    const [from, to] = [field.selectionStart ?? rule.length, field.selectionEnd ?? rule.length];
    const followsValue = /[\p{L}\d)]\s*$/u.test(rule.slice(0, from));
    field.setRangeText(followsValue ? ` + ${name}` : name, from, to, 'end');
    field.focus();
    onChange(field.value);
  };
  const starter = t.starters.findIndex((offered) => offered.rule === rule);
  return (
    <>
      <div class="row rule-field">
        <input
          ref={input}
          type="text"
          aria-label={t.label}
          aria-invalid={problem !== undefined}
          aria-describedby={id}
          placeholder={t.example}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={rule}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
        <select
          aria-label={t.startFrom}
          value={starter}
          onChange={({ currentTarget }) => onChange(t.starters[Number(currentTarget.value)]?.rule ?? rule)}
        >
          <option value={-1} disabled>
            {t.startFrom}
          </option>
          {t.starters.map(({ idea }, place) => (
            <option key={idea} value={place}>
              {idea}
            </option>
          ))}
        </select>
      </div>
      <p id={id} class={problem ? 'rule-status wrong' : 'rule-status hint'} role="status">
        {problem ? (
          <Fault rule={rule} problem={problem} onChange={onChange} />
        ) : /\d,\d/.test(rule) ? (
          t.decimalComma
        ) : (
          t.syntax
        )}
      </p>
      <ul class="tiles rule-names" aria-label={t.namesLabel}>
        {[...t.names, ...(lab.isDay.value ? t.timeNames : [])].map(({ name, meaning }) => (
          <li key={name}>
            <button type="button" onClick={() => insert(name)}>
              <code>{name}</code> <span>{meaning}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
