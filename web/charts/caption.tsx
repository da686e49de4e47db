import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { texts } from '../i18n';
import { isCutShort } from '../i18n/grammar';
import { isSame, usePointer } from '../state/pointer';

/**
 * Tells of what is pointed at. It never shrinks: that could move the thing from under the pointer, and the two
 * heights would then take turns without end. `related` are the names that the text lists, in part if they are many.
 */
export function Caption({ text, related = [] }: { text: string; related?: readonly string[] }): JSX.Element {
  const t = texts.value.results;
  const { found, pointed } = usePointer();
  const element = useRef<HTMLParagraphElement>(null);
  const heightBefore = useMemo(() => element.current?.offsetHeight, [text]);
  const [listed, setListed] = useState<{ of: unknown; names: readonly string[] }>();
  const isListed = listed !== undefined && listed.of === found.value;
  // What is only pointed at would be gone before the pointer reached a button.
  const stays = pointed.value !== null && isSame(found.value, pointed.value);
  const toggle = (): void => setListed(isListed ? undefined : { of: found.value, names: related });
  return (
    <>
      <p
        class="hint caption"
        aria-live="polite"
        ref={element}
        style={heightBefore ? { minHeight: `${heightBefore}px` } : undefined}
      >
        {text}{' '}
        {isCutShort(related) &&
          (stays ? (
            <button type="button" class="quiet link" aria-expanded={isListed} onClick={toggle}>
              {t.listAll(related.length)}
            </button>
          ) : (
            t.clickToList
          ))}
      </p>
      {isListed && (
        <p class="hint all-related" tabIndex={0}>
          {listed.names.join(', ')}
        </p>
      )}
    </>
  );
}
