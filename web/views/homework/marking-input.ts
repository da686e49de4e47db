// What the lecturer has pasted for marking. It holds students' names, so it stays out of the address, and lasts as long as the tab.
import { signal, type Signal } from '@preact/signals';
import * as v from 'valibot';
import { load, save } from '../../state/storage';

function kept(key: string): Signal<string> {
  const text = signal(load(key, v.string(), 'sessionStorage') ?? '');
  text.subscribe((value) => save(key, value, 'sessionStorage'));
  return text;
}

export const answersText = kept('marking.answers');
export const sheetLinkText = kept('marking.sheet');
