// All wording comes from one table for each language. The English one defines the type, so a missing
// translation fails the type check.
import { computed, signal } from '@preact/signals';
import * as v from 'valibot';
import { word, type Note, type NoteFacts, type Problem, type ProblemFacts } from '#wasm/problems';
import { load, save } from '../state/storage';
import { en } from './en';
import { ru } from './ru';

export type Texts = typeof en;

const TABLES = { en, ru };
export type Language = keyof typeof TABLES;

const browserLanguage = (): Language =>
  navigator.languages.map((tag) => tag.slice(0, 2)).find((code): code is Language => code in TABLES) ?? 'en';

export const language = signal<Language>(load('language', v.picklist(['en', 'ru'])) ?? browserLanguage());
export const texts = computed<Texts>(() => TABLES[language.value]);

export function chooseLanguage(chosen: Language): void {
  language.value = chosen;
  save('language', chosen);
}

export const problemText = (t: Texts, problem: Problem): string =>
  t.place(problem.line) + word<ProblemFacts, Problem['code']>(t.problems, problem);
export const noteText = (t: Texts, note: Note): string => word<NoteFacts, Note['code']>(t.notes, note);
