// The files that have been given, and the way to give more.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { isDraggingFile } from '../../../files/open';
import { notifyError } from '../../../state/notices';
import { IconButton } from '../../../ui/icon';
import { addFiles, amend } from './request';
import { downloadTemplate } from './template';
import { dayWords } from './words';

type Kind = 'orders' | 'deliveries';

export const KINDS = ['orders', 'deliveries'] as const;

function Expected(): JSX.Element {
  const words = dayWords();
  return (
    <dl class="columns day-expected">
      {KINDS.map((kind) => (
        <div key={kind} data-kind={kind}>
          <dt>{words.kinds[kind]}</dt>
          <dd>
            {words.template.headings[kind].join(' · ')}
            <p class="hint">{words.expected[kind]}</p>
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** `missing` is the table that the files so far lack. */
export function FileChooser({ files, missing }: { files: readonly File[]; missing: Kind | undefined }): JSX.Element {
  const words = dayWords();
  const picker = useRef<HTMLInputElement>(null);
  const isEmpty = files.length === 0;
  const onPicked = (input: HTMLInputElement): void => {
    addFiles([...(input.files ?? [])]);
    // Or choosing the same file again, after mending it, would do nothing.
    input.value = '';
  };
  return (
    <>
      <div class={isEmpty ? 'row day-drop empty' : 'row day-drop'} data-dragging={isDraggingFile.value}>
        {isEmpty && <b>{words.drop}</b>}
        {files.map((file) => (
          <span key={file} class="day-file">
            <span>{file.name}</span>
            <IconButton
              name="close"
              label={words.remove(file.name)}
              onClick={() => amend({ files: files.filter((other) => other !== file), options: {} })}
            />
          </span>
        ))}
        <button
          key="choose"
          type="button"
          class={isEmpty || missing === 'orders' ? 'primary' : undefined}
          autofocus
          onClick={() => picker.current?.click()}
        >
          {isEmpty ? words.choose : missing ? words.add[missing] : words.chooseOthers}
        </button>
        {isEmpty && <p class="hint">{words.dropHint}</p>}
        <input ref={picker} type="file" multiple hidden onChange={(event) => onPicked(event.currentTarget)} />
      </div>
      {isEmpty && <Expected />}
      {isEmpty && (
        <div>
          <button type="button" onClick={() => void downloadTemplate().catch(notifyError)}>
            {words.downloadTemplate}
          </button>
        </div>
      )}
    </>
  );
}
