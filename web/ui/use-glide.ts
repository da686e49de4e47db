import { useLayoutEffect, useState } from 'preact/hooks';
import { reducedMotion } from '../state/display';

/** For the whole way from 0 to 1. */
const WHOLE_MS = 1200;

/** A share that moves to `target` at an even pace, or jumps there under reduced motion. */
export function useGlide(target: number): number {
  const [share, setShare] = useState(target);
  useLayoutEffect(() => {
    if (share === target) return undefined;
    const before = Date.now();
    const frame = requestAnimationFrame(() => {
      const reach = reducedMotion.peek() ? 1 : Math.max(1, Date.now() - before) / WHOLE_MS;
      setShare(Math.abs(target - share) <= reach ? target : share + Math.sign(target - share) * reach);
    });
    return () => cancelAnimationFrame(frame);
  }, [share, target]);
  return share;
}
