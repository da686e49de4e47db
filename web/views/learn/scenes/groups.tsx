// An instance as groups of alike operations: trucks above, orders below, and the arcs between.
import type { JSX } from 'preact';
import { at, type Instance, type Side } from '#wasm';
import { usePointer } from '../../../state/pointer';
import { WithMath } from '../../../ui/math';

/** A run of one side's operations, and the share of the width that it gets, in percent. */
export interface Group {
  count: number;
  width: number;
  label: string;
}

/** Past these many, a group's tiles lose their names, and its arcs become one band. */
const MOST = { named: 8, arcs: 40 };

export function Groups({ instance, groups }: { instance: Instance; groups: Record<Side, Group[]> }): JSX.Element {
  const { lightOf, pointsAt, pointed } = usePointer();
  const placed = (side: Side): (Group & { left: number; members: number[] })[] => {
    let [left, first] = [0, 0];
    return groups[side].map((group) => {
      const members = Array.from({ length: group.count }, (_, place) => first + place);
      [left, first] = [left + group.width, first + group.count];
      return { ...group, left: left - group.width, members };
    });
  };
  const sides = { inbound: placed('inbound'), outbound: placed('outbound') };
  const centres = (side: Side): number[] =>
    sides[side].flatMap(({ left, width, members }) =>
      members.map((_, place) => left + 1 + ((width - 2) * (place + 0.5)) / members.length),
    );
  const [truckX, orderX] = [centres('inbound'), centres('outbound')];

  const paths = { plain: '', strong: '', band: '' };
  const target = pointed.value;
  for (const trucks of sides.inbound) {
    for (const orders of sides.outbound) {
      const arcs = orders.members.flatMap((order) =>
        at(instance.outbound, order)
          .needs.filter((truck) => trucks.members.includes(truck))
          .map((truck) => ({ inbound: truck, outbound: order })),
      );
      const isBand = arcs.length > MOST.arcs && arcs.length === trucks.count * orders.count;
      if (isBand)
        paths.band += `M${trucks.left + 1} 0h${trucks.width - 2}L${orders.left + orders.width - 1} 100H${orders.left + 1}z`;
      for (const arc of arcs) {
        const isPointed = target !== null && arc[target.side] === target.index;
        if (isPointed || !isBand)
          paths[isPointed ? 'strong' : 'plain'] += `M${at(truckX, arc.inbound)} 0L${at(orderX, arc.outbound)} 100`;
      }
    }
  }

  const row = (side: Side): JSX.Element => (
    <div class={`group-row ${side}`}>
      {sides[side].map(({ left, width, label, members }) => (
        <div key={left} class="group" style={{ flexBasis: `${width - 2}%` }}>
          <p>
            <WithMath text={label} />
          </p>
          <div class="group-tiles">
            {members.map((index) => (
              <span key={index} data-light={lightOf({ side, index })} {...pointsAt({ side, index })}>
                {members.length <= MOST.named && at(instance[side], index).name}
              </span>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
  return (
    <div class="groups">
      {row('inbound')}
      <div class="arcs">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {Object.entries(paths).map(([look, path]) => (
            <path key={look} class={look} d={path} />
          ))}
        </svg>
      </div>
      {row('outbound')}
    </div>
  );
}
