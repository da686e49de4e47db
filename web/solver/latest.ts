/**
 * Runs one job at a time, and of those that queue up only the last. A result is delivered only if no later
 * job has been asked for, so an answer about an instance that has since changed is dropped.
 */
export function latestOnly<Input, Output>(
  work: (input: Input) => Promise<Output>,
  deliver: (output: Output, input: Input) => void,
  onError: (error: unknown, input: Input) => void,
): (input: Input) => void {
  let waiting: { input: Input } | null = null;
  let busy = false;
  const isLatest = (): boolean => waiting === null;

  async function drain(): Promise<void> {
    busy = true;
    while (waiting) {
      const { input } = waiting;
      waiting = null;
      try {
        const output = await work(input);
        if (isLatest()) deliver(output, input);
      } catch (error) {
        if (isLatest()) onError(error, input);
      }
    }
    busy = false;
  }

  return (input) => {
    waiting = { input };
    if (!busy) void drain();
  };
}
