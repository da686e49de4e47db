import { useLayoutEffect, useState } from 'preact/hooks';

/** False until the component's first frame is on the screen. What waits for this does not hold that frame up. */
export function usePainted(): boolean {
  const [isPainted, setPainted] = useState(false);
  useLayoutEffect(() => {
    let frame = requestAnimationFrame(() => {
      frame = requestAnimationFrame(() => setTimeout(() => setPainted(true)));
    });
    return () => cancelAnimationFrame(frame);
  }, []);
  return isPainted;
}
