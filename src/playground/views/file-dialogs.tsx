import { useMemo, useState } from 'preact/hooks';
import { previewEncodings } from '../../bookmarks/index.js';
import { countOf } from '../../bookmarks/list/state.js';
import { download, openFile } from '../actions/files.js';
import { Button } from './controls.js';
import { Modal } from './modal.js';
import type { DialogProps } from './props.js';

export function PasteArea({ onText }: { onText(text: string): void }) {
  return (
    <textarea
      class="pg-code"
      aria-label="The text of a bookmark file"
      placeholder=";;;; Emacs Bookmark Format Version 1 ;;;;"
      rows={8}
      spellcheck={false}
      onInput={(event) => onText(event.currentTarget.value)}
    />
  );
}

export function PasteDialog({ session, close }: DialogProps) {
  const [text, setText] = useState('');
  function run() {
    close();
    if (text.trim()) void openFile(session, text);
  }
  return (
    <Modal title="Paste a bookmark file" cancel={close} submit={{ label: 'Open', run }}>
      <PasteArea onText={setText} />
    </Modal>
  );
}

export function EncodingDialog(props: {
  bytes: Uint8Array;
  choose(encoding: string): void;
  cancel(): void;
}) {
  const previews = useMemo(() => previewEncodings(props.bytes), [props.bytes]);
  return (
    <Modal title="Which of these reads right?" cancel={props.cancel} width="wide">
      <div class="pg-encodings">
        {previews.map(({ encoding, label, samples }) => (
          <button key={encoding} type="button" onClick={() => props.choose(encoding)}>
            <strong>{samples.join(' · ')}</strong>
            <span class="pg-aside">
              {label}, {encoding}
            </span>
          </button>
        ))}
      </div>
      {previews.length === 0 && (
        <p>No common encoding fits this file. Its bytes are kept as they are.</p>
      )}
    </Modal>
  );
}

export function UnsavedDialog({ session, close, proceed }: DialogProps & { proceed(): void }) {
  const { name, list } = session.state;
  const { changes } = list.store;
  const discard = () => {
    close();
    proceed();
  };
  if (changes === 0) {
    return (
      <Modal
        title="Discard your edits?"
        cancel={close}
        submit={{ label: 'Discard edits', run: discard }}
      >
        <p>What you typed into the sample documents will be lost.</p>
      </Modal>
    );
  }
  const run = () => {
    close();
    download(session, proceed);
  };
  return (
    <Modal
      title="Keep your edits?"
      cancel={close}
      submit={{ label: 'Download first', run }}
      extra={<Button onClick={discard}>Discard edits</Button>}
    >
      <p>
        {name} has {countOf(changes, 'change')} that you have not downloaded.
      </p>
    </Modal>
  );
}
