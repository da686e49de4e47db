import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';

/**
 * Tells of what is pointed at. It never shrinks: that could move the thing from under the pointer, and the two
 * heights would then take turns without end.
 */
export function Caption({ text }: { text: string }): JSX.Element {
  const element = useRef<HTMLParagraphElement>(null);
  const heightBefore = useMemo(() => element.current?.offsetHeight, [text]);
  return (
    <p
      class="hint caption"
      aria-live="polite"
      ref={element}
      style={heightBefore ? { minHeight: `${heightBefore}px` } : undefined}
    >
      {text}
    </p>
  );
}
