import { type Destination, MissingFileError } from '../../bookmarks/index.js';
import { relocateAndRetry, supply } from '../actions/documents.js';
import { samplePaths } from '../host.js';
import type { Pane } from '../session.js';
import { Button, FileButton } from './controls.js';
import type { PaneProps } from './props.js';
import { TextDocument } from './text-document.js';

const landings = {
  exact: 'where it was set',
  moved: 'found again by its text',
  stale: 'its text is gone',
};

/** What one jump led to. */
export function Window({ session, pane }: PaneProps) {
  const { bookmark, destination, error, annotation } = pane;
  const status = !error && destination?.status;
  const hasText =
    !error && destination?.position !== undefined && destination.buffer.kind !== 'directory';
  return (
    <>
      <p class="pg-window-title">
        <strong>{bookmark.name}</strong>
        <span>{destination?.buffer.name}</span>
        {hasText && status && <span class={`pg-landing ${status}`}>{landings[status]}</span>}
      </p>
      {annotation && <p class="pg-annotation">{annotation}</p>}
      {hasText ? (
        <TextDocument session={session} pane={pane} destination={destination} />
      ) : (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it
        <div class="pg-window-body" tabIndex={0}>
          {error ? <Failure session={session} pane={pane} /> : <Outcome pane={pane} />}
        </div>
      )}
    </>
  );
}

function Failure({ session, pane }: PaneProps) {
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
  return (
    <>
      {session.state.isSample ? (
        <p class="pg-error">{error.message}</p>
      ) : (
        <p>
          A page cannot see your disk. Pick <code>{error.filename}</code> to see the place in it. It
          stays in your browser.
        </p>
      )}
      <div class="pg-buttons">
        <FileButton onFile={(file) => supply(session, pane, error.filename, file)}>
          Pick the file…
        </FileButton>
        <Button onClick={() => relocateAndRetry(session, pane, error)}>Relocate and retry…</Button>
      </div>
    </>
  );
}

function Outcome({ pane: { destination, address, note } }: { pane: Pane }) {
  return (
    <>
      {destination && <Buffer {...destination} />}
      {address && (
        <p>
          Emacs would open this address. Here it loads only if you follow it:{' '}
          <a href={address} target="_blank" rel="noreferrer">
            {address}
          </a>
        </p>
      )}
      {note && <p>{note.text}</p>}
      {note?.detail && <pre>{note.detail}</pre>}
      {!destination && !address && !note && <p>The handler displayed nothing.</p>}
    </>
  );
}

function Buffer({ buffer, page, marked = [] }: Destination) {
  if (buffer.kind === 'shell') return <pre>{buffer.name} $ ▍</pre>;
  if (buffer.kind === 'directory') {
    const isMarked = (entry: string) => marked.some((path) => `/${path}`.endsWith(`/${entry}`));
    return (
      <ul class="pg-directory">
        {buffer.text.match(/.+/g)?.map((entry) => (
          <li key={entry}>{isMarked(entry) ? <mark>* {entry}</mark> : `  ${entry}`}</li>
        ))}
      </ul>
    );
  }
  if (page === undefined) return buffer.text ? <pre>{buffer.text}</pre> : null;
  // The sample paper is text with a form feed between pages. A real PDF cannot be drawn here.
  const pages = samplePaths.includes(buffer.name) ? buffer.text.split('\f') : [];
  return (
    <div class="pg-page">
      <pre>{pages[page - 1]?.trim()}</pre>
      <mark>Page {page}</mark>
    </div>
  );
}
