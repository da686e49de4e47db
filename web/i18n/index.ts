// All wording comes from one table for each language. The English one defines the type, so a missing
// translation fails the type check.
import { computed, signal } from '@preact/signals';
import * as v from 'valibot';
import { word, type Note, type Problem } from '#wasm';
import { load, save } from '../state/storage';
import { en } from './en';

export type Texts = typeof en;

const TABLES = { en: () => Promise.resolve(en), ru: async () => (await import('./ru')).ru };
export type Language = keyof typeof TABLES;

const wording = signal<{ language: Language; texts: Texts }>({ language: 'en', texts: en });

export const language = computed(() => wording.value.language);
export const texts = computed(() => wording.value.texts);

async function speak(spoken: Language): Promise<void> {
  wording.value = { language: spoken, texts: await TABLES[spoken]() };
}

const browserLanguage = (): Language =>
  navigator.languages.map((tag) => tag.slice(0, 2)).find((code): code is Language => code in TABLES) ?? 'en';

export const restoreLanguage = (): Promise<void> =>
  speak(load('language', v.picklist(['en', 'ru'])) ?? browserLanguage());

export function chooseLanguage(chosen: Language): Promise<void> {
  save('language', chosen);
  return speak(chosen);
}

export const problemText = (t: Texts, problem: Problem): string => t.place(problem.line) + word(t.problems, problem);
export const noteText = (t: Texts, note: Note): string => word(t.notes, note);
