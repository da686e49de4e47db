import type { JSX } from 'preact';
import { at, type Instance } from '#wasm';
import { texts } from '../../i18n';

/** The graph in words, for where its arcs are hard to follow by eye. */
export function Needs({ instance: { inbound, outbound } }: { instance: Instance }): JSX.Element {
  return (
    <ul class="needs">
      {outbound.map(({ name, needs }) => (
        <li key={name}>{texts.value.homework.needs(name, needs.map((truck) => at(inbound, truck).name).join(', '))}</li>
      ))}
    </ul>
  );
}
