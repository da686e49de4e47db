// A small instance with all its answers, apart from the reader's work. Scenes and puzzles solve their own.
import { createInstance, type InstanceDraft, type Schedule } from '#wasm';
import { language } from '../i18n';
import type { Analysis } from './analysis';
import { ask } from './client';
import { useLatest } from './use-latest';

export interface Study extends Analysis {
  best: Schedule;
  isProved: boolean;
  /** The reader's instance, in place of the scene's example. */
  isOwn: boolean;
}

export type Example = () => InstanceDraft | Promise<InstanceDraft>;

/** `example` is made again when `inputs` change. */
export function useExample(example: Example, inputs: readonly unknown[] = []): Study | undefined {
  return useLatest(async (): Promise<Study> => {
    const instance = createInstance(await example());
    return { ...(await ask('answers', instance)), instance, isProved: true, isOwn: false };
  }, [language.value, ...inputs]);
}
