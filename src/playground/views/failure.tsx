import { MissingFileError } from '../../bookmarks/index.js';
import { isDired, targetOf } from '../../bookmarks/store/path-keys.js';
import { relocateAndRetry, supply } from '../actions/documents.js';
import { Button, FileButton } from './controls.js';
import type { PaneProps } from './props.js';

/** Why a jump led nowhere, and what can be done about it. */
export function Failure({ session, pane }: PaneProps) {
  const { error } = pane;
  if (!(error instanceof MissingFileError)) {
    const isUnknown = error?.code === 'unknown-handler' || error?.code === 'unknown-function';
    return (
      <>
        <p class="pg-error">{error?.message}</p>
        <p>
          {isUnknown ? 'Only Emacs can follow this one. It is saved like any other.' : error?.hint}
        </p>
      </>
    );
  }

  const { bookmark, filename } = error;
  const path = <code>{filename}</code>;
  if (!targetOf(bookmark))
    return <p>This leads to the buffer {path}, which exists only in Emacs.</p>;
  const isFolder = isDired(bookmark) || /[\\/]$/.test(filename);
  const relocate = () => relocateAndRetry(session, pane, error);
  return (
    <>
      {session.state.list.store.isSample ? (
        <p class="pg-error">{error.message}</p>
      ) : isFolder ? (
        <p>
          This leads to the folder {path}, which Emacs opens in Dired. A page cannot see your disk.
        </p>
      ) : (
        <p>
          A page cannot see your disk. Pick {path} to see the place in it. It stays in your browser.
        </p>
      )}
      <div class="pg-buttons">
        {!isFolder && (
          <FileButton onFile={(file) => supply(session, pane, filename, file)}>
            Pick the file…
          </FileButton>
        )}
        <Button onClick={relocate}>Relocate and retry…</Button>
      </div>
    </>
  );
}
