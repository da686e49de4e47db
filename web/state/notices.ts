// Messages under the header. Each is worded when drawn, so that it follows the language.
import { signal } from '@preact/signals';
import { CrossdockError } from '#wasm';
import { problemText, type Texts } from '../i18n';

export interface Notice {
  /** A newer notice replaces an older one on the same topic. */
  topic: 'file' | 'storage' | 'solver' | 'size' | 'action';
  tone: 'error' | 'info';
  text: (t: Texts) => string;
  actions?: { label: (t: Texts) => string; run: () => void }[];
}

export const notices = signal<readonly Notice[]>([]);

export function dismiss(topic: Notice['topic']): void {
  if (notices.peek().some((notice) => notice.topic === topic))
    notices.value = notices.peek().filter((notice) => notice.topic !== topic);
}

export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ topic }) => topic !== notice.topic), notice];
}

export const errorText = (t: Texts, error: unknown): string =>
  error instanceof CrossdockError ? problemText(t, error.cause) : t.page.failed;

export function notifyError(error: unknown): void {
  notify({ topic: 'action', tone: 'error', text: (t) => errorText(t, error) });
}
