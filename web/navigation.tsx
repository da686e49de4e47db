// The tabs of the views.
import type { JSX } from 'preact';
import { texts } from './i18n';
import { isPhone } from './state/display';
import { useLab } from './state/lab';
import { VIEWS, type View } from './state/settings';
import { Menu, MenuItem } from './ui/menu';
import { goTo } from './views/go-to';

/** A phone has room for four, and these are a student's. The others, however many, are in a menu. */
const ON_A_PHONE: readonly View[] = ['solve', 'step', 'try', 'learn'];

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
