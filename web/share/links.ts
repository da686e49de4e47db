// Links to the page as others can reach it.
import { signal } from '@preact/signals';
import * as v from 'valibot';
import { linkTo } from '#wasm';
import { toLink } from '../state/link';
import type { Shown } from '../state/shown';
import { load, save } from '../state/storage';

const isLocal = ({ protocol, hostname }: URL | Location): boolean =>
  !/^https?:$/.test(protocol) || /^((.+\.)?localhost\.?|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/.test(hostname);

export const isLocalPage = isLocal(location);
/** A page that was written into its frame, as by `srcdoc`, has none. */
export const hasOwnAddress = /^(https?|file):$/.test(location.protocol);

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

/** What links start with. Empty where the page has no address and none has been given. */
export function pageAddress(): string {
  if (isLocalPage && isWebAddress(hostedAddress.value)) return new URL(hostedAddress.value).href;
  return hasOwnAddress ? location.href : '';
}

/** Without an address this is the bare fragment, which any copy of the page opens when it is pasted there. */
export const reachableLink = (fragment: string): string => linkTo(pageAddress(), fragment);

/** Null when the instance is too large for a link. */
export function shareLink(state: Shown): string | null {
  const { fragment } = toLink(state);
  return fragment === null ? null : reachableLink(fragment);
}

/** To this very page, for opening in another tab. */
export function addressHere(fragment: string | null): string | undefined {
  const base = hasOwnAddress ? location.href : pageAddress();
  return fragment === null || base === '' ? undefined : linkTo(base, fragment);
}

export const linkHere = (state: Shown): string | undefined => addressHere(toLink(state).fragment);
