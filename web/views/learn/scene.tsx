import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { texts } from '../../i18n';
import { ShareDialog } from '../../share/share-dialog';
import { SCENES, type SceneId } from '../../state/session';
import { change } from '../../state/store';
import { Toggle } from '../../ui/fields';
import { WithMath } from '../../ui/math';
import { SceneContext } from './beats';
import { Blocks, Tails } from './scenes/blocks';
import { Bound, Floor, Misprint } from './scenes/bounds';
import { Challenge } from './scenes/challenge';
import { Count } from './scenes/count';
import { SeveralDoors } from './scenes/doors';
import { Doubling, Tight } from './scenes/families';
import { ChartAndGraph, TheDock } from './scenes/opening';
import { Practice } from './scenes/practice';
import { Fewest, Greedy } from './scenes/rules';
import { Search } from './scenes/search';
import { prefersOwn, TAKES_OWN } from './study';

const FIGURES: Record<SceneId, () => JSX.Element> = {
  dock: TheDock,
  chart: ChartAndGraph,
  challenge: Challenge,
  bound: Bound,
  misprint: Misprint,
  greedy: Greedy,
  count: Count,
  tight: Tight,
  doubling: Doubling,
  fewest: Fewest,
  floor: Floor,
  tails: Tails,
  blocks: Blocks,
  search: Search,
  practice: Practice,
  doors: SeveralDoors,
};

export function Scene({ id }: { id: SceneId }): JSX.Element {
  const t = texts.value.learn;
  const { title, text, claim, steps } = t.scenes[id];
  const [isSharing, setSharing] = useState(false);
  const Figure = FIGURES[id];
  return (
    <section class="card scene" data-scene={id} aria-labelledby={`scene-${id}`}>
      <h2 id={`scene-${id}`} tabIndex={-1}>
        <span class="scene-number">{SCENES.indexOf(id) + 1}</span> {title}
      </h2>
      <div class="scene-text">
        {claim && (
          <p class="claim">
            <b>{claim.name}</b> <WithMath text={claim.text} />
          </p>
        )}
        <p>
          <WithMath text={text} />
        </p>
        {steps && (
          <ol>
            {steps.map((step) => (
              <li key={step}>
                <WithMath text={step} />
              </li>
            ))}
          </ol>
        )}
      </div>
      <SceneContext.Provider value={id}>
        <Figure />
      </SceneContext.Provider>
      <div class="row scene-tools">
        {TAKES_OWN.includes(id) && (
          <Toggle label={t.ownInstance} value={prefersOwn.value} onChange={(on) => change({ ownInstance: on })} />
        )}
        <button
          type="button"
          aria-label={`${t.link}: ${title}`}
          onClick={() => {
            change({ scene: id });
            setSharing(true);
          }}
        >
          {t.link}
        </button>
      </div>
      {isSharing && <ShareDialog onClose={() => setSharing(false)} />}
    </section>
  );
}
