import { type Answer, type Bookmark, getAnnotation } from '../../bookmarks/index.js';
import { answer, command } from '../actions/commands.js';
import { chooseEncoding } from '../actions/files.js';
import { bytesOf } from '../work.js';
import { EncodingDialog, PasteDialog, UnsavedDialog } from './file-dialogs.js';
import { Help } from './help.js';
import { MergeDialog } from './merge-dialog.js';
import { MergePreview } from './merge-preview.js';
import { Modal } from './modal.js';
import { PromptDialog } from './prompts.js';
import type { ViewProps } from './props.js';
import { RelocateDialog } from './relocate-dialog.js';
import { DownloadDialog, RepairDialog } from './repair-dialogs.js';
import { Some } from './some.js';

export function Dialogs({ session }: ViewProps) {
  const { dialog, list } = session.state;
  const close = () => session.set({ dialog: undefined });
  const prompt = dialog?.kind === 'question' ? dialog.prompt : list.prompt;

  function reply(given?: Answer) {
    if (dialog?.kind !== 'question') return answer(session, given);
    close();
    if (given !== undefined) dialog.reply(given);
  }

  if (prompt?.kind === 'bookmarks') return <MergeDialog session={session} />;
  // The filter has a field of its own, above the list.
  if (prompt && prompt.kind !== 'live-text') {
    const note = prompt === list.prompt ? list.message : undefined;
    return <PromptDialog prompt={prompt} reply={reply} note={note} />;
  }
  switch (dialog?.kind) {
    case 'help':
      return <Help run={(name) => command(session, name)} close={close} />;
    case 'paste':
      return <PasteDialog session={session} close={close} />;
    case 'conflict':
      return <MergePreview session={session} cancel={close} />;
    case 'relocate':
      return <RelocateDialog session={session} close={close} />;
    case 'repair':
      return <RepairDialog session={session} close={close} />;
    case 'download':
      return <DownloadDialog session={session} close={close} proceed={dialog.proceed} />;
    case 'unsaved':
      return <UnsavedDialog session={session} close={close} proceed={dialog.proceed} />;
    case 'annotations':
      return <Annotations bookmarks={dialog.bookmarks} close={close} />;
    case 'encoding': {
      const choose = (encoding: string) => chooseEncoding(session, encoding);
      return <EncodingDialog bytes={bytesOf(list.store)} choose={choose} cancel={close} />;
    }
    default:
      return null;
  }
}

function Annotations({ bookmarks, close }: { bookmarks: readonly Bookmark[]; close(): void }) {
  return (
    <Modal title="Annotations" cancel={close}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <div class="pg-annotations" tabIndex={0}>
        <Some of={bookmarks} first={100}>
          {(bookmark, index) => (
            <section key={index}>
              <h3>{bookmark.name}</h3>
              <p>{getAnnotation(bookmark)}</p>
            </section>
          )}
        </Some>
      </div>
    </Modal>
  );
}
