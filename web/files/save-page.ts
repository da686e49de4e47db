import { fail } from '#wasm';
import { SAVED_STATE_META } from '../state/address';
import { toLink } from '../state/link';
import type { Shown } from '../state/shown';
import { download, fileName } from './download';

/** The page as it was delivered, which is the whole program, with the current state added. */
function pageCopy(shown: Shown): string {
  const copy = document.implementation.createHTMLDocument();
  // Only the page's own parts, not what a browser extension may have added.
  const own = (selector: string): Node[] =>
    [...document.querySelectorAll(selector)].map((node) => copy.importNode(node, true));
  const state = Object.assign(copy.createElement('meta'), {
    name: SAVED_STATE_META,
    content: toLink(shown).fragment ?? fail({ code: 'tooLargeForLink' }),
  });
  copy.head.append(
    ...own(`head > meta:not([name="${SAVED_STATE_META}"]), head > title, head > link[rel="icon"]`),
    state,
    ...own('head > script:not([src]), head > style'),
  );
  copy.body.append(...own('#blocked'), Object.assign(copy.createElement('div'), { id: 'app' }), ...own('#notices'));
  return `<!doctype html>\n${copy.documentElement.outerHTML}`;
}

export function savePage(shown: Shown): void {
  download(fileName(shown.instance, 'lab'), 'html', pageCopy(shown));
}
