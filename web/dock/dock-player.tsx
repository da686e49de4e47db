// One dock, or two that race, with the controls.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { seriesStyle } from '../charts/series';
import { texts } from '../i18n';
import { presenting, printing, SHEET_WIDTH } from '../state/display';
import { useLab, useShown } from '../state/lab';
import { Icon } from '../ui/icon';
import { usePageKeys } from '../ui/keys';
import { lazy } from '../ui/lazy';
import { usePainted } from '../ui/use-painted';
import type { NamedRun } from './dock';
import type { Playback } from './playback';
import { showOf } from './timeline';

interface DocksProps {
  runs: readonly NamedRun[];
  playback: Playback;
}

const Dock = lazy(async () => (await import('./dock')).Dock);

export function Docks({ runs, playback }: DocksProps): JSX.Element {
  // The charts are painted first, and the dock fills its frame straight after.
  const isPainted = usePainted();
  // Several doors need the two halls one above the other, to be large enough on paper.
  const onSheet = printing.value ? { width: SHEET_WIDTH, height: runs[0]?.instance.doors ? 360 : 216 } : undefined;
  return (
    <div class={runs.length > 1 ? 'row docks race' : 'row docks'}>
      {runs.map((run, lane) => (
        <div key={lane} class="dock-lane" style={seriesStyle(run.id)}>
          {runs.length > 1 && <b class="series">{run.name}</b>}
          <div class="dock" style={onSheet && { aspectRatio: onSheet.width / onSheet.height }}>
            {isPainted && <Dock run={run} playback={playback} onSheet={onSheet} />}
          </div>
        </div>
      ))}
    </div>
  );
}

export function PlayButton({ runs, playback }: DocksProps): JSX.Element {
  const t = texts.value.step;
  const isPlaying = playback.isPlaying.value;
  // What is played may change on the way, and its end with it.
  useLayoutEffect(() => {
    if (isPlaying) playback.play(showOf(runs));
  }, [runs.map(({ id, schedule }) => `${id} ${schedule.makespan}`).join()]);
  return (
    <button type="button" class="play" onClick={isPlaying ? playback.pause : () => playback.play(showOf(runs))}>
      <Icon name={isPlaying ? 'pause' : 'play'} />
      {isPlaying ? t.pause : t.play}
    </button>
  );
}

/** It waits until the marker has moved. Apart, so that the clock draws nothing else again. */
function DragHint({ playback }: { playback: Playback }): JSX.Element | null {
  return playback.time.value > 0 ? <span class="hint">{texts.value.dock.hint}</span> : null;
}

interface DockPlayerProps extends DocksProps {
  /** With this, a presenter's clicker plays the dock, then starts the race, and then calls it. */
  onClickedThrough?: () => void;
}

/** Plays any of `runs`, the first to begin with. */
export function DockPlayer({ runs, playback, onClickedThrough }: DockPlayerProps): JSX.Element {
  const t = texts.value.dock;
  const lab = useLab();
  const chosen = useShown(({ watched }) => watched);
  const setChosen = (watched: string[]): void => lab.change({ watched });
  const first = runs.find(({ id }) => id === chosen[0]) ?? runs[0];
  const others = runs.filter((run) => run !== first);
  const rival = chosen.length > 1 ? (others.find(({ id }) => id === chosen[1]) ?? others[0]) : undefined;
  const shown = [first, rival].filter((run) => run !== undefined);
  const ids = shown.map(({ id }) => id);

  const playFromStart = (lanes: NamedRun[]): void => {
    setChosen(lanes.map(({ id }) => id));
    playback.seek(0);
    playback.play(showOf(lanes));
  };
  const race = (): void => playFromStart([first, others[0]].filter((run) => run !== undefined));
  const stopRace = (): void => setChosen(ids.slice(0, 1));
  const clicks = useRef(0);
  usePageKeys(({ key }) => {
    if (!onClickedThrough || !presenting.peek() || (key !== 'PageDown' && key !== 'PageUp')) return false;
    const rewind = (): void => {
      stopRace();
      playback.seek(0);
    };
    clicks.current = Math.max(0, clicks.current + (key === 'PageDown' ? 1 : -1));
    ([rewind, () => playFromStart(shown.slice(0, 1)), race][clicks.current] ?? onClickedThrough)();
    return true;
  });

  const choice = (lane: number, choices: readonly NamedRun[]): JSX.Element => (
    <select
      aria-label={lane === 0 ? t.watch : t.rival}
      value={ids[lane]}
      onChange={(event) => setChosen(ids.map((id, other) => (other === lane ? event.currentTarget.value : id)))}
    >
      {choices.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
  return (
    <section class="card stack snug dock-player" aria-label={t.label}>
      <Docks runs={shown} playback={playback} />
      <div class="row controls dock-controls">
        <PlayButton runs={shown} playback={playback} />
        {others.length > 0 && (
          <>
            {choice(0, runs)}
            <button type="button" aria-pressed={rival !== undefined} onClick={rival ? stopRace : race}>
              {t.race}
            </button>
            {rival && choice(1, others)}
          </>
        )}
        {!rival && <DragHint playback={playback} />}
      </div>
    </section>
  );
}
