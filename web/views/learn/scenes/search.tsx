// Why the general case is hard, and how a search proves an optimum all the same.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { at, type Branch, type Instance, type SearchTree } from '#wasm';
import { Graph } from '../../../editor/graph';
import { language, texts } from '../../../i18n';
import { lessonTexts } from '../../../i18n/lesson';
import { ask } from '../../../solver/client';
import { useLatest } from '../../../solver/use-latest';
import { usePointer } from '../../../state/pointer';
import { Slider } from '../../../ui/fields';
import { useBeat } from '../beats';
import { Plate } from '../plate';
import { withStudy } from '../study';
import { NEEDS, unit } from './examples';

const TRIES_A_SECOND = 1e9;
const MOST_TRUCKS = 27;

const factorial = (n: number): number => (n <= 1 ? 1 : n * factorial(n - 1));

function Huge({ count }: { count: number }): JSX.Element {
  if (count < 1e9) return <>{count.toLocaleString(language.value)}</>;
  const power = Math.floor(Math.log10(count));
  return (
    <>
      {texts.value.page.decimal(count / 10 ** power, 1)} × 10<sup>{power}</sup>
    </>
  );
}

function Explosion({ sizes }: { sizes: number[] }): JSX.Element {
  const t = lessonTexts.value.scenes.search;
  return (
    <table class="data explosion">
      <thead>
        <tr>
          {t.columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sizes.map((trucks, row) => (
          <tr key={row}>
            <th scope="row">{trucks}</th>
            <td>
              <Huge count={factorial(trucks)} />
            </td>
            <td>{t.lasts(factorial(trucks) / TRIES_A_SECOND)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface BranchesProps {
  instance: Instance;
  tree: SearchTree;
  parent: number | null;
  onPick: (branch: Branch) => void;
}

/** The branches that are cut at once share one row. */
function Branches({ instance, tree, parent, onPick }: BranchesProps): JSX.Element | null {
  const t = lessonTexts.value.scenes.search;
  const { pointsAt } = usePointer();
  const own = tree.branches.filter((branch) => branch.parent === parent);
  const cut = own.filter(({ outcome }) => outcome === 'tooLate');
  const tile = (branch: Branch): JSX.Element => (
    <button
      key={branch.order}
      type="button"
      class="node"
      data-outcome={branch.outcome}
      {...pointsAt({ side: 'outbound', index: branch.order })}
      onClick={() => onPick(branch)}
    >
      {at(instance.outbound, branch.order).name}
    </button>
  );
  if (own.length === 0) return null;
  return (
    <ul>
      {own
        .filter((branch) => !cut.includes(branch))
        .map((branch) => {
          const place = tree.branches.indexOf(branch);
          const isLeaf = !tree.branches.some((other) => other.parent === place);
          return (
            <li key={place}>
              {tile(branch)}
              {isLeaf && (
                <span class={branch.outcome === 'succeeds' ? 'standing good' : 'hint'}>
                  {branch.outcome === 'succeeds' ? t.found : t.seen}
                </span>
              )}
              <Branches instance={instance} tree={tree} parent={place} onPick={onPick} />
            </li>
          );
        })}
      {cut.length > 0 && (
        <li class="cut">
          {cut.map(tile)} <span class="hint">{t.tooLate}</span>
        </li>
      )}
    </ul>
  );
}

export const Search = withStudy(
  () => unit(NEEDS.search),
  ({ study: { instance, greedy, pd2, bounds, best } }): JSX.Element => {
    const t = texts.value;
    const words = lessonTexts.value.scenes.search;
    const beat = useBeat(4);
    const [trucks, setTrucks] = useState(25);
    const [picked, setPicked] = useState<Branch>();
    const deadline = best.makespan - (beat === 3 ? 0 : 1);
    const tree = useLatest(() => ask('searchTree', instance, deadline), [instance, deadline]);

    const captions = [
      words.rulesMiss(Math.min(greedy.schedule.makespan, pd2.schedule.makespan), bounds.lowerBound),
      words.branches(deadline),
      words.refuted(deadline),
      words.met(deadline),
    ];
    const caption =
      beat > 0 && picked && tree?.branches.includes(picked) === true
        ? words.branch(at(instance.outbound, picked.order).name, picked.ready, picked.latest)
        : at(captions, beat);
    const slider = (
      <Slider label={t.examples.trucks} value={trucks} least={21} most={MOST_TRUCKS} onChange={setTrucks} />
    );
    return (
      <Plate instance={instance} layout="graph-beside" caption={caption} controls={beat === 0 && slider}>
        <Graph instance={instance} compact />
        {beat === 0 && <Explosion sizes={[instance.inbound.length, 10, 15, 20, trucks]} />}
        {beat > 0 && tree && (
          <div class="stack tree outbound">
            <b>{words.deadline(deadline)}</b>
            <Branches instance={instance} tree={tree} parent={null} onPick={setPicked} />
          </div>
        )}
      </Plate>
    );
  },
);
