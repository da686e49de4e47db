import type { JSX } from 'preact';
import { at, ownPartStarts, type Operation } from '#wasm';

/** Up to this length a name fits any tile. */
const SHORT = 8;

/** Names for the tiles of `shown`. Where room is short, the part that a name shares with another gives way first. */
export function tileNames(operations: readonly Operation[], shown: readonly number[]): (index: number) => JSX.Element {
  const ownStarts = ownPartStarts(shown.map((index) => at(operations, index).name));
  return (index) => {
    const { name } = at(operations, index);
    const ownStart = ownStarts.get(name) ?? 0;
    if (ownStart === 0 || name.length <= SHORT) return <span class="node-name">{name}</span>;
    return (
      <span class="node-name in-parts">
        <span>{name.slice(0, ownStart)}</span>
        <span>{name.slice(ownStart)}</span>
      </span>
    );
  };
}
