import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { translateExample } from './examples/gallery';
import { chooseLanguage, language, texts } from './i18n';
import { Navigation } from './navigation';
import { linkHere } from './share/links';
import { brokenLink } from './state/address';
import { present, presenting, theme, toggleTheme } from './state/display';
import { useLab, type Lab } from './state/lab';
import { IconButton } from './ui/icon';
import { lazy } from './ui/lazy';

const ShareDialog = lazy(async () => (await import('./share/share-dialog')).ShareDialog);

function togglePresenting(lab: Lab, { currentTarget }: MouseEvent): void {
  // A focused button would keep the header on the screen.
  if (!presenting.peek()) (currentTarget as HTMLElement).blur();
  present(lab, !presenting.peek());
}

export function Header(): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const { embed, exercise } = lab.shown.value;
  const [isSharing, setSharing] = useState(false);
  // A student with an exercise sees the task alone.
  const showsLab = brokenLink.value === null && exercise === null;
  const other = language.value === 'en' ? 'ru' : 'en';

  if (embed) {
    return (
      <header class="embed-head">
        <h1>{t.page.name}</h1>
        <a href={linkHere({ ...lab.shown.value, embed: false })} target="_blank" rel="noreferrer">
          {t.page.openFull}
        </a>
      </header>
    );
  }
  return (
    <header>
      <h1>{t.page.name}</h1>
      {showsLab && <Navigation />}
      <div class="row header-actions">
        <button
          type="button"
          class="quiet chrome"
          lang={other}
          aria-label={t.page.switchLanguage}
          onClick={() => void chooseLanguage(other).then(() => translateExample(lab))}
        >
          {t.page.otherLanguage}
        </button>
        <IconButton name="theme" label={t.page.theme[theme.value]} onClick={toggleTheme} />
        {showsLab && (
          <>
            <button
              type="button"
              class="present-button"
              aria-pressed={presenting.value}
              onClick={(event) => togglePresenting(lab, event)}
            >
              {t.page.present}
            </button>
            <button type="button" onClick={() => setSharing(true)}>
              {t.share.button}
            </button>
          </>
        )}
      </div>
      {isSharing && <ShareDialog onClose={() => setSharing(false)} />}
    </header>
  );
}
