import { countOf } from '../../bookmarks/list/state.js';
import { command } from '../actions/commands.js';
import { download, openFile, openSample, reset } from '../actions/files.js';
import { samples } from '../samples.js';
import { Button, FileButton } from './controls.js';
import type { ViewProps } from './props.js';

export function FileBar({ session }: ViewProps) {
  const { name, list } = session.state;
  const { bookmarks, changes, isSample } = list.store;
  const shownSample = isSample ? name : '';
  return (
    <div class="pg-file-bar">
      <div class="pg-file">
        <p>
          <strong>{name}</strong> <span>{countOf(bookmarks.length, 'bookmark')}</span>{' '}
          {changes > 0 && <span class="pg-unsaved">{countOf(changes, 'unsaved change')}</span>}
        </p>
        <p>Try or tidy Emacs bookmarks. Nothing leaves your browser.</p>
      </div>
      <div class="pg-buttons">
        <select
          aria-label="Sample"
          value={shownSample}
          onChange={({ currentTarget: select }) => {
            const chosen = select.value;
            // The reader may yet decline to give up their edits.
            select.value = shownSample;
            openSample(session, chosen);
          }}
        >
          {!isSample && <option value="">Samples…</option>}
          {[...samples].map(([id, { title }]) => (
            <option key={id} value={id}>
              Sample: {title}
            </option>
          ))}
        </select>
        <Button onClick={() => reset(session)} title="Return to the sample">
          Reset
        </Button>
      </div>
      <div class="pg-buttons">
        <FileButton onFile={(file) => openFile(session, file)}>Open…</FileButton>
        <Button onClick={() => session.set({ dialog: { kind: 'paste' } })}>Paste…</Button>
        <Button onClick={() => command(session, 'load')}>Merge…</Button>
        <Button kind="primary" onClick={() => download(session)}>
          Download
        </Button>
      </div>
    </div>
  );
}
