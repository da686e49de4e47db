// The three ways to edit the instance, with the selection that the graph and the matrix share.
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { at, SIDES, type Side } from '#wasm';
import { hasTheorems } from '../charts/theorems';
import { texts } from '../i18n';
import { printing } from '../state/display';
import { useLab } from '../state/lab';
import { notifyError } from '../state/notices';
import { isSame, type OperationId } from '../state/pointer';
import { EDITORS } from '../state/settings';
import type { Shown } from '../state/shown';
import { showsD2Marks } from '../state/theory';
import { Segmented } from '../ui/fields';
import { IconButton } from '../ui/icon';
import { isTextField } from '../ui/keys';
import { addOperation, removeOperation, toggleArc } from './edits';
import { Graph, type NodeLook } from './graph';
import { Inspector } from './inspector';
import { Matrix } from './matrix';
import { TextEditor } from './text-editor';

/** `shape` is the work and the sizes at the time. When those change from elsewhere, the index means something else. */
interface Selection extends OperationId {
  shape: string;
}

const shapeOf = ({ work, instance }: Shown): string =>
  `${work.id} ${instance.inbound.length} ${instance.outbound.length}`;

export function Editor(): JSX.Element {
  const lab = useLab();
  const t = texts.value.editor;
  const { instance, editor, unfinished, embed } = lab.shown.value;
  const root = useRef<HTMLDivElement>(null);
  const [selection, setSelection] = useState<Selection | null>(null);
  const selected =
    selection?.shape === shapeOf(lab.shown.value) && editor !== 'text' && !printing.value ? selection : null;
  const select = (operation: OperationId | null): void =>
    setSelection(operation && { ...operation, shape: shapeOf(lab.shown.value) });

  // Where Theorem 2 fails for its durations or its doors, no truck is at fault.
  const results = lab.analysis.value;
  const bounds = results && showsD2Marks(lab.shown.value) && hasTheorems(results) ? results.bounds : undefined;
  const faults = useMemo(
    () => new Map(bounds?.outsideD2.trucks.map((truck, place) => [truck, bounds.outsideD2.degrees[place] ?? 0])),
    [bounds],
  );

  const arcOf = (one: OperationId, other: OperationId): [truck: number, order: number] =>
    one.side === 'inbound' ? [one.index, other.index] : [other.index, one.index];
  const lookOf = (operation: OperationId): NodeLook => {
    const degree = operation.side === 'inbound' ? faults.get(operation.index) : undefined;
    const fault = degree === undefined ? undefined : t.successors(degree);
    if (!selected || selected.side === operation.side) {
      return isSame(selected, operation) ? { state: 'selected', pressed: true, fault } : { pressed: false, fault };
    }
    const [truck, order] = arcOf(selected, operation);
    return { pressed: at(instance.outbound, order).needs.includes(truck), fault };
  };

  const toggle = (truck: number, order: number): void => lab.editInstance(toggleArc(instance, truck, order));
  const pick = (operation: OperationId): void => {
    // A frame has no Undo, and its instance is its author's.
    if (embed) return;
    if (editor === 'graph' && selected && selected.side !== operation.side) toggle(...arcOf(selected, operation));
    else select(isSame(selected, operation) ? null : operation);
  };
  const add = (side: Side): void => {
    try {
      lab.editInstance(addOperation(instance, side));
      select({ side, index: instance[side].length });
    } catch (error) {
      notifyError(error);
    }
  };
  const focus = (selector: string): void => root.current?.querySelector<HTMLElement>(selector)?.focus();
  const finish = (): void => {
    focus('[data-state="selected"]');
    select(null);
  };
  const remove = (operation: OperationId): void => {
    focus(`[data-adds="${operation.side}"]`);
    lab.editInstance(removeOperation(instance, operation));
    select(null);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!selected) return;
    if (event.key === 'Escape') finish();
    else if (event.key === 'Delete' && !isTextField(event.target)) remove(selected);
    else return;
    event.preventDefault();
  };

  const drawing = { instance, lookOf, onPick: pick, follow: selected ? [selected] : [] };
  const hint = editor === 'matrix' ? t.matrixHint : selected ? t.linkHint[selected.side] : t.graphHint;
  return (
    <div class="stack editor" ref={root} onKeyDown={onKeyDown}>
      <div class="row spread chrome">
        <Segmented
          label={t.tabsLabel}
          value={editor}
          choices={EDITORS}
          names={t.tabs}
          onChange={(chosen) => lab.change({ editor: chosen })}
        />
        <div class="row">
          <IconButton name="undo" label={t.undo} disabled={!lab.canUndo.value} onClick={lab.undo} />
          <IconButton name="redo" label={t.redo} disabled={!lab.canRedo.value} onClick={lab.redo} />
        </div>
      </div>
      {editor !== 'text' && unfinished !== null && (
        <p class="notice error" role="status">
          {t.unfinished}
        </p>
      )}
      {editor === 'graph' && <Graph {...drawing} />}
      {editor === 'matrix' && <Matrix {...drawing} onToggle={embed ? undefined : toggle} />}
      {printing.value && <p class="hint too-large-to-print">{t.tooLargeToPrint}</p>}
      {editor === 'text' ? (
        <TextEditor />
      ) : (
        <>
          {selected && (
            <Inspector
              key={`${selected.side}${selected.index}`}
              operation={selected}
              onRemove={() => remove(selected)}
              onDone={finish}
            />
          )}
          <div class="row spread chrome">
            {SIDES.map((side) => (
              <button key={side} type="button" data-adds={side} onClick={() => add(side)}>
                {t.add[side]}
              </button>
            ))}
          </div>
          {faults.size > 0 && <p class="hint chrome">{t.outsideD2}</p>}
          <p class="hint chrome editor-hint">{hint}</p>
        </>
      )}
    </div>
  );
}
