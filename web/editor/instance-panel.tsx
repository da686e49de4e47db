// The panel beside the charts: where an instance comes from, what it is called, and its picture.
import type { ComponentChildren, JSX } from 'preact';
import { arcCount } from '#wasm';
import { DoorsMenu } from '../doors/doors-menu';
import { GALLERY, galleryKey, hasOwnDoors, openExample, titleOf } from '../examples/gallery';
import { Parameters } from '../examples/parameters';
import { OpenMenu } from '../files/open-menu';
import { texts } from '../i18n';
import { useLab } from '../state/lab';
import { lazy } from '../ui/lazy';
import { Menu, MenuItem } from '../ui/menu';

const ExportPanel = lazy(async () => (await import('../files/export-panel')).ExportPanel);

function ExamplesMenu(): JSX.Element {
  const lab = useLab();
  const t = texts.value.examples;
  return (
    <Menu label={t.menu}>
      {(close) =>
        GALLERY.map((source) => {
          const key = galleryKey(source);
          return (
            <MenuItem
              key={key}
              title={t.titles[key]}
              hint={t.lessons[key]}
              close={close}
              onClick={() => openExample(lab, source)}
            />
          );
        })
      }
    </Menu>
  );
}

/** `note` stands under the instance's name. */
export function InstancePanel({
  note,
  children,
}: {
  note?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { instance, source, view } = lab.shown.value;
  // The first screen says what it needs to in its heading.
  const isOpening = source === 'morning';
  return (
    <section class="card stack instance-panel" aria-label={t.editor.label}>
      <div class="stack instance-intro">
        <div class="row controls toolbar">
          <ExamplesMenu />
          <div class="row chrome">
            <OpenMenu />
            <Menu label={t.files.export}>{(close) => <ExportPanel close={close} />}</Menu>
          </div>
        </div>
        <div class="row spread instance-head">
          <h2>{titleOf(t, lab.shown.value)}</h2>
          <div class="row">
            <span class="hint">
              {!isOpening && t.page.size(instance.inbound.length, instance.outbound.length, arcCount(instance))}
            </span>
            <div class="chrome">
              <DoorsMenu />
            </div>
          </div>
        </div>
        {note}
        {/* A lesson gives the answer away, so only Solve shows it. */}
        {source !== null &&
          !isOpening &&
          view === 'solve' &&
          (galleryKey(source) === 'random' || hasOwnDoors(lab.shown.value)) && (
            <p class="lesson">{t.examples.lessons[galleryKey(source)]}</p>
          )}
        {source !== null && view === 'solve' && typeof source !== 'string' && <Parameters source={source} />}
      </div>
      <div class="stack instance-body">{children}</div>
    </section>
  );
}
