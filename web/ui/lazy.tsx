import { signal } from '@preact/signals';
import type { JSX } from 'preact';

type Component<Props> = (props: Props) => JSX.Element;

/** A component whose code is loaded when it is first drawn. */
export function lazy<Props extends object>(
  load: () => Promise<Component<Props>>,
): (props: Props) => JSX.Element | null {
  const loaded = signal<Component<Props> | null>(null);
  return function Lazy(props) {
    const Loaded = loaded.value;
    if (!Loaded) void load().then((component) => (loaded.value = component));
    return Loaded && <Loaded {...props} />;
  };
}
