// Forward, back, the scrubber and play, by pointer, by arrow keys and by a presenter's clicker.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { texts } from '../../i18n';
import { IconButton } from '../../ui/icon';
import { usePageKeys } from '../../ui/keys';

interface TransportProps {
  step: number;
  last: number;
  /** Play waits here for the student's answer. */
  isAsking: boolean;
  goTo: (step: number) => void;
}

const SPEEDS = [0.5, 1, 2, 4];
const STEP_MS = 1800;

export function Transport({ step, last, isAsking, goTo }: TransportProps): JSX.Element {
  const t = texts.value;
  const [isPlaying, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);

  useEffect(() => {
    if (step === last) setPlaying(false);
    if (!isPlaying || isAsking || step === last) return undefined;
    const timer = setTimeout(() => goTo(step + 1), STEP_MS / speed);
    return () => clearTimeout(timer);
  }, [isPlaying, isAsking, step, last, speed]);

  const move = (target: number): void => {
    setPlaying(false);
    goTo(Math.max(0, Math.min(last, target)));
  };
  usePageKeys(({ key, target, altKey, metaKey }) => {
    const targets: Record<string, number | undefined> = {
      ArrowRight: step + 1,
      PageDown: step + 1,
      ArrowLeft: step - 1,
      PageUp: step - 1,
      Home: 0,
      End: last,
    };
    const wanted = targets[key];
    if (wanted === undefined || altKey || metaKey || (target instanceof HTMLSelectElement && !key.startsWith('Page')))
      return false;
    move(wanted);
    return true;
  });
  const togglePlay = (): void => {
    if (!isPlaying && step === last) goTo(0);
    setPlaying(!isPlaying);
  };

  return (
    <div class="row loose controls transport">
      <div class="row">
        <IconButton name="first" label={t.step.first} disabled={step === 0} onClick={() => move(0)} />
        <IconButton name="left" label={t.step.back} disabled={step === 0} onClick={() => move(step - 1)} />
        <button type="button" class="primary" aria-disabled={step === last} onClick={() => move(step + 1)}>
          {t.step.next}
        </button>
        <IconButton
          name={isPlaying ? 'pause' : 'play'}
          label={isPlaying ? t.step.pause : t.step.play}
          onClick={togglePlay}
        />
        <select
          class="chrome"
          aria-label={t.step.speed}
          value={speed}
          onChange={(event) => setSpeed(Number(event.currentTarget.value))}
        >
          {SPEEDS.map((factor) => (
            <option key={factor} value={factor}>
              {t.page.decimal(factor, factor < 1 ? 1 : 0)}×
            </option>
          ))}
        </select>
      </div>
      <input
        type="range"
        aria-label={t.step.scrubber}
        aria-valuetext={t.step.position(step, last)}
        min={0}
        max={last}
        value={step}
        onInput={(event) => move(event.currentTarget.valueAsNumber)}
      />
      <span class="hint">{t.step.position(step, last)}</span>
    </div>
  );
}
