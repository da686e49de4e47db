import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { notifyError } from '../state/notices';
import { latestOnly } from './latest';

/** The result of `job`, which runs again when `inputs` change. The last result stays until the next arrives. */
export function useLatest<Output>(job: () => Promise<Output>, inputs: readonly unknown[]): Output | undefined {
  const [output, setOutput] = useState<Output>();
  const request = useMemo(
    () =>
      latestOnly(
        (run: () => Promise<Output>) => run(),
        (value) => setOutput(value),
        notifyError,
      ),
    [],
  );
  useLayoutEffect(() => request(job), inputs);
  return output;
}
