import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { LONG_LINK, TITLED_LINKS } from '#wasm';
import { titleOf } from '../examples/gallery';
import { downloadInstance } from '../files/download';
import { savePage } from '../files/save-page';
import { problemText, texts, type Texts } from '../i18n';
import { useLab } from '../state/lab';
import { asSeen, toLink } from '../state/link';
import { TOOLS_OF } from '../state/settings';
import { showsSchedule, type Shown } from '../state/shown';
import { Dialog } from '../ui/dialog';
import { copyText } from './copy';
import { HostedField } from './hosted-field';
import { pageAddress, reachableLink, shareLink } from './links';
import { canScan, QR_LENGTH, QrCode } from './qr-code';

interface ShareProps {
  /** Of what is shared, where that is not the instance or a tool. */
  title?: string;
  onClose: () => void;
}

const snippetFor = (link: string): string =>
  `<iframe src="${link.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}" title="Crossdock Lab" width="100%" height="720" style="border: 0" allow="fullscreen"></iframe>`;

function nameOf(t: Texts, shown: Shown): string {
  if (shown.view === 'learn') return t.page.name;
  return shown.view in TOOLS_OF ? t.experiment.tools[shown.tool] : titleOf(t, shown);
}

function SavePage({ isFirstChoice, onClose }: { isFirstChoice?: boolean; onClose: () => void }): JSX.Element {
  const lab = useLab();
  const save = (): void => {
    onClose();
    savePage(asSeen(lab.shown.peek()));
  };
  return (
    <button type="button" class={isFirstChoice === true ? 'primary' : undefined} onClick={save}>
      {texts.value.files.savePage}
    </button>
  );
}

/** What serves better than a link that is too long. `length` is null where there can be no link at all. */
function Files({ length, onClose }: { length: number | null; onClose: () => void }): JSX.Element {
  const t = texts.value;
  const lab = useLab();
  const download = (): void => {
    onClose();
    downloadInstance(lab.instance.peek(), 'json');
  };
  return (
    <div class="notice share-files">
      <p>{length === null ? problemText(t, { code: 'tooLargeForLink' }) : t.share.long(length)}</p>
      {length !== null && <SavePage isFirstChoice onClose={onClose} />}
      <button type="button" onClick={download}>
        {t.share.download}
      </button>
    </div>
  );
}

function Links({ title, onClose }: ShareProps): JSX.Element {
  const t = texts.value;
  const shown = asSeen(useLab().shown.value);
  const { fragment, isWhole } = toLink({ ...shown, embed: false });
  const link = fragment === null ? null : reachableLink(fragment);
  const isReady = link !== null && pageAddress() !== '';
  const snippet = snippetFor(shareLink({ ...shown, unfinished: null, embed: true }) ?? '');
  const holds = !isWhole ? 'onlyInstance' : shown.unfinished === null ? 'all' : 'withError';

  const [status, setStatus] = useState<{ link: string | null; says: (words: Texts['share']) => string }>();
  const copy = (text: string, says: (words: Texts['share']) => string): void => {
    void copyText(text).then((isCopied) => setStatus({ link, says: isCopied ? says : (words) => words.copyByHand }));
  };
  const copyLink = (): void => copy(link ?? '', (words) => words.copied[holds]);
  const copyCode = (code: string): void => copy(code, (words) => words.snippetCopied);
  useLayoutEffect(() => {
    if (isReady) copyLink();
  }, []);

  const copyable = (label: string, text: string, onCopy: () => void): JSX.Element => (
    <div class="row copyable">
      <input type="text" readOnly aria-label={label} value={text} onFocus={(event) => event.currentTarget.select()} />
      <button type="button" aria-label={`${t.share.copy}: ${label}`} onClick={onCopy}>
        {t.share.copy}
      </button>
    </div>
  );
  const [form, setForm] = useState<keyof typeof TITLED_LINKS>();
  const titled = (chosen: keyof typeof TITLED_LINKS): string =>
    TITLED_LINKS[chosen](title ?? nameOf(t, shown), link ?? '');
  const isLong = link === null || link.length > LONG_LINK;

  return (
    <Dialog title={t.share.button} wide={link !== null && canScan(link)} onClose={onClose}>
      <div class="share">
        {link !== null && <QrCode link={link} />}
        <div class="stack">
          {isLong && <Files length={link?.length ?? null} onClose={onClose} />}
          {isReady && (
            <>
              {copyable(t.share.link, link, copyLink)}
              <p role="status">{status?.link === link && status.says(t.share)}</p>
              {link.length > QR_LENGTH && <p class="hint">{t.share.noQr}</p>}
            </>
          )}
          {link !== null && <HostedField />}
          {isReady && (
            <>
              <div class="field" role="group" aria-label={t.share.withTitle}>
                <div class="row">
                  {t.share.withTitle}
                  {(Object.keys(TITLED_LINKS) as (keyof typeof TITLED_LINKS)[]).map((each) => (
                    <button
                      key={each}
                      type="button"
                      onClick={() => {
                        setForm(each);
                        copyCode(titled(each));
                      }}
                    >
                      {each}
                    </button>
                  ))}
                </div>
                {form && copyable(form, titled(form), () => copyCode(titled(form)))}
              </div>
              <div class="field">
                {t.share.embed}
                {copyable(t.share.snippet, snippet, () => copyCode(snippet))}
              </div>
            </>
          )}
          {!isLong && (
            <div class="row">
              <SavePage onClose={onClose} />
            </div>
          )}
        </div>
      </div>
    </Dialog>
  );
}

/** The link must show what stays on the screen. So it waits for the first results, and then fixes the schedule. */
export function ShareDialog(props: ShareProps): JSX.Element {
  const lab = useLab();
  const [isFixed, setFixed] = useState(!showsSchedule(lab.shown.peek()));
  const isSettling = !isFixed && lab.isSettling.value;
  useLayoutEffect(() => {
    if (isFixed || isSettling) return;
    lab.fixSchedule();
    setFixed(true);
  }, [isSettling]);
  if (!isSettling) return isFixed ? <Links {...props} /> : <></>;
  return (
    <Dialog title={texts.value.share.button} onClose={props.onClose}>
      <p role="status">{texts.value.page.working}</p>
    </Dialog>
  );
}
