// Each truck's and each order's times, to be changed in place.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { at, clockText, LIMITS, parseClockText, SIDES, type Instance, type Side } from '#wasm';
import { endOf } from '../../dock/timeline';
import { changeOperation } from '../../editor/edits';
import { texts } from '../../i18n';
import type { Optimum } from '../../solver/optimum';
import { useLab } from '../../state/lab';
import { usePointer, type OperationId } from '../../state/pointer';
import { spanText } from '../../times/delays';
import { CheckedField } from '../../ui/fields';
import { IconButton } from '../../ui/icon';
import { ScrollArea } from '../../ui/scroll-area';

const MOST_ROWS = 100;
const TIME_FIELD = { inbound: 'arrival', outbound: 'due' } as const;

const timeOf = ({ inbound, outbound }: Instance, { side, index }: OperationId): number | undefined =>
  side === 'inbound' ? at(inbound, index).arrival : at(outbound, index).due;

/** Minutes, or with a start also hours and minutes as in 1:30. */
function parseSpan(start: string | undefined, text: string): number | undefined {
  const [, hours, minutes] = /^\s*(?:(\d+):(?=[0-5]\d\s*$))?(\d+)\s*$/.exec(text) ?? [];
  const span = 60 * Number(hours ?? 0) + Number(minutes);
  return span >= 1 && span <= LIMITS.duration && (hours === undefined || start !== undefined) ? span : undefined;
}

function Row({ id, best }: { id: OperationId; best: Optimum }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { side, index } = id;
  const instance = lab.instance.value;
  const { start } = instance;
  const { name, duration } = at(instance[side], index);
  const columns = t.plan.columns[side];
  const time = timeOf(instance, id);
  const edit = (field: string, value: number | undefined): void =>
    lab.editInstance(changeOperation(lab.instance.peek(), id, { [field]: value }), {
      burst: `${side} ${index} ${field}`,
    });
  const checkTime = (text: string): string | undefined => {
    const parsed = text.trim() === '' ? 0 : parseClockText(start, text);
    if (parsed === undefined || parsed > LIMITS.moment) return start === undefined ? t.plan.badNumber : t.plan.badTime;
    return parsed < 0 ? t.plan.tooEarly(clockText(start, 0)) : undefined;
  };
  // For a moment after an edit, the plan is still that of the day before it.
  const isPlanned = index < best.instance[side].length;
  const delay = side === 'outbound' ? best.schedule.late?.find(({ order }) => order === index)?.delay : undefined;
  return (
    <tr {...usePointer().pointsAt(id)}>
      <th scope="row">{name}</th>
      <td>
        <CheckedField
          label={`${name}: ${columns.time}`}
          value={time === undefined ? '' : clockText(start, time)}
          check={checkTime}
          onChange={(text) => edit(TIME_FIELD[side], parseClockText(start, text))}
        />
      </td>
      <td>
        <CheckedField
          label={`${name}: ${columns.duration}`}
          value={String(duration)}
          numeric
          check={(text) => (parseSpan(start, text) === undefined ? t.page.range(1, LIMITS.duration) : undefined)}
          onChange={(text) => edit('duration', parseSpan(start, text))}
        />
      </td>
      <td>
        {isPlanned && clockText(best.instance.start, endOf(best, side, index))}{' '}
        {delay !== undefined && <b class="late">{t.plan.lateCell(spanText(t, best.instance, delay))}</b>}
      </td>
    </tr>
  );
}

function Table({ side, query, best }: { side: Side; query: string; best: Optimum }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const columns = t.plan.columns[side];
  const wanted = query.trim().toLowerCase();
  const found = lab.instance.value[side].flatMap(({ name }, index) =>
    name.toLowerCase().includes(wanted) ? index : [],
  );
  return (
    <div>
      <ScrollArea label={t.editor.sides[side]}>
        <table class="data">
          <thead>
            <tr>
              <th scope="col">{t.editor.kinds[side]}</th>
              <th scope="col">{columns.time}</th>
              <th scope="col">
                {lab.instance.value.start === undefined ? columns.duration : t.plan.inMinutes(columns.duration)}
              </th>
              <th scope="col">{columns.end}</th>
            </tr>
          </thead>
          <tbody>
            {found.slice(0, MOST_ROWS).map((index) => (
              <Row key={index} id={{ side, index }} best={best} />
            ))}
          </tbody>
        </table>
      </ScrollArea>
      {found.length > MOST_ROWS && <p class="hint">{t.plan.tableCut(MOST_ROWS, found.length)}</p>}
    </div>
  );
}

export function TimesTables({ best }: { best: Optimum }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const [query, setQuery] = useState('');
  return (
    <>
      <div class="row spread">
        <p class="hint">{t.plan.editHint}</p>
        <div class="row">
          <input
            type="search"
            aria-label={t.results.find}
            placeholder={t.results.find}
            value={query}
            onInput={(event) => setQuery(event.currentTarget.value)}
          />
          <IconButton name="undo" label={t.editor.undo} disabled={!lab.canUndo.value} onClick={lab.undo} />
          <IconButton name="redo" label={t.editor.redo} disabled={!lab.canRedo.value} onClick={lab.redo} />
        </div>
      </div>
      <div class="columns times-tables">
        {SIDES.map((side) => (
          <Table key={side} side={side} query={query} best={best} />
        ))}
      </div>
    </>
  );
}
