import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { texts } from '../i18n';
import { CopyButton } from '../share/copy-button';
import { Dialog } from '../ui/dialog';
import { shownFile } from './download';

/** Shows an exported file to be copied, where a frame does not let it be downloaded. */
export function FileDialog({ file }: { file: File }): JSX.Element {
  const t = texts.value;
  const isPicture = file.type === 'image/png';
  const [content, setContent] = useState('');
  useEffect(() => {
    const reader = new FileReader();
    reader.onload = () => setContent(reader.result as string);
    if (isPicture) reader.readAsDataURL(file);
    else reader.readAsText(file);
  }, [file]);
  return (
    <Dialog title={file.name} wide onClose={() => (shownFile.value = null)}>
      <div class="stack shown-file">
        <p>{isPicture ? t.files.savePicture : t.files.saveText(file.name)}</p>
        {isPicture ? (
          content !== '' && <img src={content} alt={file.name} />
        ) : (
          <>
            <textarea
              readOnly
              rows={12}
              aria-label={file.name}
              value={content}
              onFocus={(event) => event.currentTarget.select()}
            />
            <CopyButton label={t.share.copy} text={content} primary />
          </>
        )}
      </div>
    </Dialog>
  );
}
