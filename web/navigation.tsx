// The way from one view to another.
import type { JSX } from 'preact';
import { openExample, translateExample } from './examples/gallery';
import { texts } from './i18n';
import { isPhone } from './state/display';
import { useLab, type Lab } from './state/lab';
import { entering, hasOwnAnswer, VIEWS, type View } from './state/settings';
import type { Shown } from './state/shown';
import { Menu, MenuItem } from './ui/menu';

/** A phone has room for four, and these are a student's. The others, however many, are in a menu. */
const ON_A_PHONE: readonly View[] = ['solve', 'step', 'try', 'learn'];

/** The example that Plan's own has stood in for, with whatever was done on it. */
let beforePlan: Shown | undefined;

export function goTo(lab: Lab, view: View): void {
  const shown = lab.shown.peek();
  if (view === 'plan' && shown.view !== view && shown.source !== null && shown.source !== 'day') {
    beforePlan = shown;
    openExample(lab, 'day', { view });
    return;
  }
  // The other views are about the paper, and get their example back.
  const now = (view !== 'plan' && shown.view === 'plan' && shown.source === 'day' && beforePlan) || shown;
  if (now !== shown) beforePlan = undefined;
  // In the opening example every truck has two orders, so Gr would only ever break ties.
  const isUntouched = now.source === 'morning' && now.step === 0 && !now.instance.doors && !hasOwnAnswer(now);
  if (view === 'step' && now.view !== view && isUntouched) openExample(lab, 'evening', { view });
  else if (now === shown) lab.change(entering(view, now));
  else {
    lab.change({ ...now, ...entering(view, now) }, { kind: 'open' });
    translateExample(lab);
  }
}

export function Navigation(): JSX.Element {
  const lab = useLab();
  const t = texts.value.page;
  const { view } = lab.shown.value;
  const tabs = isPhone.value ? ON_A_PHONE : VIEWS;
  const others = VIEWS.filter((name) => !tabs.includes(name));
  return (
    <nav aria-label={t.viewsLabel}>
      {tabs.map((name) => (
        <button
          key={name}
          type="button"
          title={t.purposes[name]}
          aria-current={name === view ? 'page' : undefined}
          onClick={() => goTo(lab, name)}
        >
          {t.views[name]}
        </button>
      ))}
      {others.length > 0 && (
        <Menu label={t.moreViews} isCurrent={others.includes(view)}>
          {(close) =>
            others.map((name) => (
              <MenuItem
                key={name}
                title={t.views[name]}
                hint={t.purposes[name]}
                close={close}
                onClick={() => goTo(lab, name)}
              />
            ))
          }
        </Menu>
      )}
    </nav>
  );
}
