import { useState } from 'preact/hooks';
import { BookmarkError, type BookmarkFile, parseBookmarkFile } from '../../bookmarks/index.js';
import { answer } from '../actions/commands.js';
import { readBytes } from '../actions/files.js';
import { lacksEncoding } from '../work.js';
import { FileButton } from './controls.js';
import { EncodingDialog, PasteArea } from './file-dialogs.js';
import { MergePreview, SampleWarning } from './merge-preview.js';
import { Modal } from './modal.js';
import type { ViewProps } from './props.js';

interface Other {
  name: string;
  file: BookmarkFile;
  /** Its bytes, until their encoding has been chosen. */
  undeclared?: Uint8Array;
}

/** Gets the other file, then its encoding if need be, and then shows what merging it would do. */
export function MergeDialog({ session }: ViewProps) {
  const [text, setText] = useState('');
  const [other, setOther] = useState<Other>();
  const [refusal, setRefusal] = useState<BookmarkError>();
  const cancel = () => answer(session);

  async function take(source: File | string) {
    try {
      const [name, input] =
        typeof source === 'string'
          ? ['the pasted text', source]
          : [source.name, await readBytes(source)];
      const file = parseBookmarkFile(input);
      setOther({
        name,
        file,
        ...(typeof input !== 'string' && lacksEncoding(file) && { undeclared: input }),
      });
    } catch (error) {
      if (!(error instanceof BookmarkError)) throw error;
      setRefusal(error);
    }
  }

  if (other?.undeclared) {
    const { name, undeclared } = other;
    const choose = (encoding: string) =>
      setOther({ name, file: parseBookmarkFile(undeclared, { encoding }) });
    return <EncodingDialog bytes={undeclared} choose={choose} cancel={cancel} />;
  }
  if (other) return <MergePreview session={session} other={other} cancel={cancel} />;
  return (
    <Modal
      title={`Merge another file into ${session.state.name}`}
      cancel={cancel}
      submit={{ label: 'Merge the text', run: () => take(text) }}
    >
      <SampleWarning session={session} />
      <p>You will see what would change before anything does.</p>
      <p>
        <FileButton onFile={take}>Choose a file…</FileButton> or paste its text:
      </p>
      <PasteArea onText={setText} />
      {refusal && (
        <p class="pg-error" role="alert">
          {refusal.message} {refusal.hint}
        </p>
      )}
    </Modal>
  );
}
