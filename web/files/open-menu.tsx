import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { createInstance } from '#wasm';
import { language, texts } from '../i18n';
import { openLink } from '../state/address';
import { useLab } from '../state/lab';
import { recentEntries } from '../state/recent';
import { Dialog } from '../ui/dialog';
import { Menu, MenuItem } from '../ui/menu';
import { openFile, openPasted } from './open';
import { origin, underReview } from './upload';

/** Kept, so that text which was refused can be mended. */
let lastPasted = '';

function PasteDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const lab = useLab();
  const t = texts.value.files;
  const area = useRef<HTMLTextAreaElement>(null);
  const submit = (): void => {
    openPasted(lab, (lastPasted = area.current?.value ?? ''));
    onClose();
  };
  return (
    <Dialog title={t.pasteTitle} onClose={onClose}>
      <label class="field">
        {t.pasteLabel}
        <textarea
          ref={area}
          rows={10}
          wrap="off"
          autofocus
          defaultValue={lastPasted}
          onFocus={(event) => event.currentTarget.select()}
        />
      </label>
      <div class="row end">
        <button type="button" class="primary" onClick={submit}>
          {t.open}
        </button>
      </div>
    </Dialog>
  );
}

export function RecentList({ close }: { close: () => void }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const entries = recentEntries();
  const when = new Intl.DateTimeFormat(language.value, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <div role="group" aria-label={t.files.recent}>
      <p class="menu-heading">{t.files.recent}</p>
      {entries.length === 0 && <p class="hint menu-row">{t.files.noRecent}</p>}
      {entries.map(({ key, title, trucks, orders, doors, savedAt, fragment }) => (
        <MenuItem
          key={key}
          title={title || t.editor.untitled}
          hint={[
            t.page.size(trucks, orders),
            ...(doors ? [t.doors.menu(doors.inbound, doors.outbound)] : []),
            when.format(savedAt),
          ].join(' · ')}
          close={close}
          onClick={() => openLink(lab, fragment)}
        />
      ))}
    </div>
  );
}

export function OpenMenu(): JSX.Element {
  const lab = useLab();
  const t = texts.value.files;
  const picker = useRef<HTMLInputElement>(null);
  const from = origin.value;
  const [isPasting, setPasting] = useState(false);
  const onPicked = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) openFile(lab, file);
    // Or choosing the same file again, after mending it, would do nothing.
    input.value = '';
  };
  return (
    <>
      <Menu label={t.open}>
        {(close) => (
          <>
            <MenuItem
              title={t.chooseFile}
              hint={t.chooseFileHint}
              close={close}
              onClick={() => picker.current?.click()}
            />
            {from?.work === lab.shown.value.work.id && (
              <MenuItem
                title={t.correct}
                hint={from.upload.name}
                close={close}
                onClick={() => (underReview.value = from.upload)}
              />
            )}
            <MenuItem title={t.paste} close={close} onClick={() => setPasting(true)} />
            <MenuItem
              title={t.blank}
              close={close}
              onClick={() => lab.openInstance(createInstance({ inbound: [], outbound: [] }), null, { view: 'solve' })}
            />
            <RecentList close={close} />
          </>
        )}
      </Menu>
      <input ref={picker} type="file" hidden onChange={(event) => onPicked(event.currentTarget)} />
      {isPasting && <PasteDialog onClose={() => setPasting(false)} />}
    </>
  );
}
