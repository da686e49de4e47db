import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { LONG_LINK } from '#wasm';
import { downloadInstance } from '../files/download';
import { problemText, texts } from '../i18n';
import { useLab } from '../state/lab';
import { Dialog } from '../ui/dialog';
import { copyText } from './copy';
import { HostedField } from './hosted-field';
import { pageAddress, shareLink } from './links';
import { canScan, QR_LENGTH, QrCode } from './qr-code';

const snippetFor = (link: string): string =>
  `<iframe src="${link.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}" title="Crossdock Lab" width="100%" height="720" style="border: 0" allow="fullscreen"></iframe>`;

export function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const lab = useLab();
  const t = texts.value;
  const link = shareLink({ ...lab.shown.value, embed: false });
  const isReady = link !== null && pageAddress() !== '';
  const snippet = snippetFor(shareLink({ ...lab.shown.value, embed: true }) ?? '');
  const [status, setStatus] = useState<{ of: string; says: 'copied' | 'snippetCopied' | 'copyByHand' }>();
  const copy = (text: string, says: 'copied' | 'snippetCopied'): void => {
    void copyText(text).then((isCopied) => setStatus({ of: text, says: isCopied ? says : 'copyByHand' }));
  };
  useLayoutEffect(() => {
    if (isReady) copy(link, 'copied');
  }, []);

  const copyable = (label: string, text: string, says: 'copied' | 'snippetCopied'): JSX.Element => (
    <div class="row copyable">
      <input type="text" readOnly aria-label={label} value={text} onFocus={(event) => event.currentTarget.select()} />
      <button type="button" aria-label={`${t.share.copy}: ${label}`} onClick={() => copy(text, says)}>
        {t.share.copy}
      </button>
    </div>
  );
  const saveFile = (): void => {
    onClose();
    downloadInstance(lab.instance.peek(), 'json');
  };
  const isShort = link !== null && link.length <= QR_LENGTH;

  return (
    <Dialog title={t.share.button} wide={link !== null && canScan(link)} onClose={onClose}>
      <div class="share">
        {link !== null && <QrCode link={link} />}
        <div class="stack">
          {isReady && (
            <>
              {copyable(t.share.link, link, 'copied')}
              <p role="status">{status && [link, snippet].includes(status.of) && t.share[status.says]}</p>
            </>
          )}
          {link !== null && <HostedField />}
          {!isShort && (
            <div class="notice">
              <p>
                {link === null
                  ? problemText(t, { code: 'tooLargeForLink' })
                  : `${link.length > LONG_LINK ? t.share.long(link.length) : ''} ${t.share.noQr}`}
              </p>
              <button type="button" onClick={saveFile}>
                {t.share.download}
              </button>
            </div>
          )}
          {isReady && (
            <div class="field">
              {t.share.embed}
              {copyable(t.share.snippet, snippet, 'snippetCopied')}
            </div>
          )}
        </div>
      </div>
    </Dialog>
  );
}
