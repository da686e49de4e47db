import { transferHandlers } from 'comlink';
import { CrossdockError, type Problem } from '#wasm';

/** Comlink passes on only an error's message, and the page needs its cause to translate it. Call this on both sides. */
export function keepErrorCauses(): void {
  const usual = transferHandlers.get('throw');
  if (!usual) return;
  transferHandlers.set('throw', {
    canHandle: usual.canHandle.bind(usual),
    serialize: ({ value }: { value: unknown }) => [value instanceof CrossdockError ? value.cause : String(value), []],
    deserialize(cause: Problem | string): never {
      throw typeof cause === 'string' ? new Error(cause) : new CrossdockError(cause);
    },
  });
}
