// The bipartite graph: a column of trucks, a column of orders, and the arcs between.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { at, type Instance, type Side } from '#wasm';
import { texts } from '../i18n';
import { saysItsKind } from '../i18n/grammar';
import { useShown } from '../state/lab';
import { usePointer, type OperationId } from '../state/pointer';
import { namesMachines } from '../state/theory';
import { moveAmongCells } from '../ui/keys';
import { tileNames } from '../ui/tile-names';
import { usePaging } from './paging';

export interface NodeLook {
  state?: 'selected' | 'current' | 'done' | 'gone';
  /** By default the duration, if any is not 1. */
  badges?: string[];
  /** Outside D2, with the reason. */
  fault?: string;
  pressed?: boolean;
}

interface GraphProps {
  instance: Instance;
  lookOf?: (operation: OperationId) => NodeLook;
  onPick?: (operation: OperationId) => void;
  follow?: readonly OperationId[];
  /** Rows too low for a finger, so a picture and not a set of buttons. What it picks must be offered beside it too. */
  compact?: boolean;
}

const PAGE = 40;
const ROOMY = 12;

type ArcLook = 'plain' | 'strong' | 'gone';

export function Graph({ instance, lookOf = () => ({}), onPick, follow, compact = false }: GraphProps): JSX.Element {
  const t = texts.value.editor;
  const { shown, controls } = usePaging(instance, PAGE, follow);
  const [stop, setStop] = useState<Record<Side, number>>({ inbound: 0, outbound: 0 });
  const rows = Math.max(shown.inbound.length, shown.outbound.length, 1);
  const showsDurations = useMemo(
    () => [...instance.inbound, ...instance.outbound].some(({ duration }) => duration !== 1),
    [instance],
  );
  const { pointed, lightOf, pointsAt } = usePointer();
  const target = pointed.value;

  const looks = {
    inbound: shown.inbound.map((index) => lookOf({ side: 'inbound', index })),
    outbound: shown.outbound.map((index) => lookOf({ side: 'outbound', index })),
  };
  const y = (side: Side, place: number): string => ((100 * (place + 0.5)) / shown[side].length).toFixed(2);
  const paths: Record<ArcLook, string> = { gone: '', plain: '', strong: '' };
  shown.outbound.forEach((order, orderPlace) => {
    for (const truck of at(instance.outbound, order).needs) {
      const truckPlace = truck - (shown.inbound[0] ?? 0);
      const states = [looks.inbound[truckPlace]?.state, looks.outbound[orderPlace]?.state];
      if (truckPlace < 0 || truckPlace >= shown.inbound.length) continue;
      const isStrong = target
        ? target.index === (target.side === 'inbound' ? truck : order)
        : states.includes('selected') || states.includes('current');
      const look = isStrong ? 'strong' : 'plain';
      const [from, to] = [y('inbound', truckPlace), y('outbound', orderPlace)];
      paths[states.includes('gone') ? 'gone' : look] += `M0 ${from}C30 ${from} 70 ${to} 100 ${to}`;
    }
  });

  const withMachines = useShown(namesMachines);
  const headOf = (side: Side, machine: string): string => t.sides[side] + (withMachines ? ` · ${machine}` : '');
  const column = (side: Side, columnNumber: number): JSX.Element => {
    const nameOf = tileNames(instance[side], shown[side]);
    const tiles = shown[side].map((index, place) => {
      const operation = { side, index };
      const { name, duration } = at(instance[side], index);
      const { state, badges = showsDurations ? [String(duration)] : [], fault, pressed } = at(looks[side], place);
      const tile = {
        class: 'node',
        title: fault === undefined ? name : `${name}: ${fault}`,
        'data-state': state,
        'data-fault': fault && 'true',
        'data-light': lightOf(operation),
        onClick: () => onPick?.(operation),
        ...pointsAt(operation),
      };
      const content = [nameOf(index), ...badges.flatMap((badge) => [' ', <span class="badge">{badge}</span>])];
      return compact ? (
        <span key={index} {...tile}>
          {content}
        </span>
      ) : (
        <button
          key={index}
          type="button"
          {...tile}
          data-cell={`${columnNumber},${place}`}
          aria-pressed={pressed}
          tabIndex={place === Math.min(stop[side], shown[side].length - 1) ? 0 : -1}
          onFocusIn={() => setStop({ ...stop, [side]: place })}
        >
          {!saysItsKind(t.kinds[side], name) && <span class="visually-hidden">{t.kinds[side]} </span>}
          {content}
        </button>
      );
    });
    return <div class={`nodes ${side}`}>{tiles}</div>;
  };

  return (
    <div class={compact ? 'graph-box compact' : 'graph-box'} style={{ '--rows': rows }}>
      {controls}
      <div class="graph-heads">
        <span>{headOf('inbound', 'M1')}</span>
        <i>{t.neededBy}</i>
        <span>{headOf('outbound', 'M2')}</span>
      </div>
      <div class="graph-frame" tabIndex={compact ? 0 : undefined}>
        <div class={rows > ROOMY ? 'graph tight' : 'graph'} onKeyDown={moveAmongCells}>
          {column('inbound', 0)}
          <div class="arcs">
            <svg
              viewBox="0 0 100 100"
              preserveAspectRatio="none"
              aria-hidden="true"
              class={paths.strong === '' ? undefined : 'has-strong'}
            >
              {Object.entries(paths).map(([look, path]) => (
                <path key={look} class={look} d={path} />
              ))}
            </svg>
          </div>
          {column('outbound', 1)}
        </div>
      </div>
    </div>
  );
}
