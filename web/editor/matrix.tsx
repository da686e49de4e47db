// The instance as a table of ticks: a row for each order, a column for each truck.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { at, type Instance } from '#wasm';
import { texts } from '../i18n';
import { saysItsKind } from '../i18n/grammar';
import { printing } from '../state/display';
import { usePointer, type OperationId } from '../state/pointer';
import { moveAmongCells } from '../ui/keys';
import { tileNames } from '../ui/tile-names';
import type { NodeLook } from './graph';
import { usePaging } from './paging';

interface MatrixProps {
  instance: Instance;
  lookOf: (operation: OperationId) => NodeLook;
  follow: readonly OperationId[];
  onPick: (operation: OperationId) => void;
  /** Without it the ticks cannot be changed. */
  onToggle?: (truck: number, order: number) => void;
}

const PAGE = 20;
/** A sheet has room for so many columns, and the rows go on over pages. */
const PRINTED = { trucks: 32, orders: 200 };

export function Matrix({ instance, lookOf, follow, onPick, onToggle }: MatrixProps): JSX.Element {
  const t = texts.value.editor;
  const { lightOf, pointsAt } = usePointer();
  const fitsSheet = instance.inbound.length <= PRINTED.trucks && instance.outbound.length <= PRINTED.orders;
  const { shown, controls } = usePaging(instance, printing.value && fitsSheet ? PRINTED.orders : PAGE, follow);
  // The whole table is one stop for Tab, and the arrow keys move within it. Row and column 0 are the names.
  const [[stopColumn, stopRow], setStop] = useState<[number, number]>([1, 1]);
  const cell = (
    column: number,
    row: number,
  ): JSX.IntrinsicAttributes & { tabIndex: number; onFocusIn: () => void; 'data-cell': string } => ({
    'data-cell': `${column},${row}`,
    tabIndex:
      column === Math.min(stopColumn, shown.inbound.length) && row === Math.min(stopRow, shown.outbound.length)
        ? 0
        : -1,
    onFocusIn: () => setStop([column, row]),
  });

  const names = {
    inbound: tileNames(instance.inbound, shown.inbound),
    outbound: tileNames(instance.outbound, shown.outbound),
  };
  const longestName = Math.max(2, ...shown.inbound.map((truck) => at(instance.inbound, truck).name.length));
  const heading = (operation: OperationId, column: number, row: number): JSX.Element => {
    const { name } = at(instance[operation.side], operation.index);
    const { state, fault } = lookOf(operation);
    return (
      <th key={operation.index} scope={row === 0 ? 'col' : 'row'} class={operation.side}>
        <button
          type="button"
          class="node"
          title={fault === undefined ? name : `${name}: ${fault}`}
          data-state={state}
          data-fault={fault && 'true'}
          data-light={lightOf(operation)}
          aria-pressed={state === 'selected'}
          {...cell(column, row)}
          {...pointsAt(operation)}
          onClick={() => onPick(operation)}
        >
          {!saysItsKind(t.kinds[operation.side], name) && (
            <span class="visually-hidden">{t.kinds[operation.side]} </span>
          )}
          {names[operation.side](operation.index)}
        </button>
      </th>
    );
  };

  return (
    <>
      {controls}
      <div class="graph-frame">
        <table
          class="matrix"
          aria-label={t.tabs.matrix}
          style={{ '--letters': longestName, '--columns': shown.inbound.length }}
          onKeyDown={moveAmongCells}
        >
          <thead>
            <tr>
              <td />
              {shown.inbound.map((index, place) => heading({ side: 'inbound', index }, place + 1, 0))}
            </tr>
          </thead>
          <tbody>
            {shown.outbound.map((order, row) => {
              const { name, needs } = at(instance.outbound, order);
              return (
                <tr key={order}>
                  {heading({ side: 'outbound', index: order }, 0, row + 1)}
                  {shown.inbound.map((truck, column) => (
                    <td key={truck}>
                      <input
                        type="checkbox"
                        checked={needs.includes(truck)}
                        aria-label={t.arc(at(instance.inbound, truck).name, name)}
                        {...cell(column + 1, row + 1)}
                        aria-readonly={onToggle ? undefined : true}
                        onClick={(event) => (onToggle ? onToggle(truck, order) : event.preventDefault())}
                      />
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </>
  );
}
