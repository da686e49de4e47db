// Links to the page as others can reach it.
import { signal } from '@preact/signals';
import * as v from 'valibot';
import { linkTo } from '#wasm';
import { fragmentOf } from '../state/address';
import type { Session } from '../state/session';
import { load, save } from '../state/storage';

const isLocal = ({ protocol, hostname }: URL | Location): boolean =>
  !/^https?:$/.test(protocol) || /^((.+\.)?localhost\.?|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/.test(hostname);

export const isLocalPage = isLocal(location);

/** Where the user says the page is hosted. It counts only on a local page. */
export const hostedAddress = signal(load('hosted', v.string()) ?? '');

/** Whether another device could open it. */
export function isWebAddress(text: string): boolean {
  try {
    return /^https?:\/\//i.test(text.trim()) && !isLocal(new URL(text));
  } catch {
    return false;
  }
}

export function setHostedAddress(text: string): void {
  hostedAddress.value = text;
  save('hosted', text);
}

export const reachableLink = (fragment: string): string =>
  linkTo(
    isLocalPage && isWebAddress(hostedAddress.value) ? new URL(hostedAddress.value).href : location.href,
    fragment,
  );

/** Null when the instance is too large for a link. */
export function shareLink(state: Session): string | null {
  const fragment = fragmentOf(state);
  return fragment === null ? null : reachableLink(fragment);
}

/** To this very page, for opening in another tab. */
export function linkHere(state: Session): string | undefined {
  const fragment = fragmentOf(state);
  return fragment === null ? undefined : linkTo(location.href, fragment);
}
