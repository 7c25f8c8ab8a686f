import type { Destination } from '../../bookmarks/index.js';
import { isSampleDocument } from '../host.js';
import { Failure } from './failure.js';
import type { PaneProps } from './props.js';
import { TextDocument } from './text-document.js';

const landings = {
  exact: 'where it was set',
  moved: 'found again by its text',
  missed: 'Emacs misses its text',
  unclear: 'its place is unclear',
  gone: 'its text is gone',
};

/** What one jump led to. */
export function Window({ session, pane }: PaneProps) {
  const { bookmark, destination, error, annotation } = pane;
  const status = destination?.drift?.kind ?? 'exact';
  const hasText =
    !error && destination?.position !== undefined && destination.buffer.kind !== 'directory';
  return (
    <>
      <p class="pg-window-title">
        <strong>{bookmark.name}</strong>
        <span>{destination?.buffer.name}</span>
        {hasText && <span class={`pg-landing ${status}`}>{landings[status]}</span>}
      </p>
      {annotation && <p class="pg-annotation">{annotation}</p>}
      {hasText ? (
        <TextDocument session={session} pane={pane} destination={destination} />
      ) : (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it
        <div class="pg-window-body" tabIndex={0}>
          {error ? (
            <Failure session={session} pane={pane} />
          ) : (
            <Outcome session={session} pane={pane} />
          )}
        </div>
      )}
    </>
  );
}

function Outcome({ session, pane: { destination, address, note } }: PaneProps) {
  return (
    <>
      {destination && (
        <Buffer
          {...destination}
          isSample={isSampleDocument(session.state, destination.buffer.name)}
        />
      )}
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

function Buffer({ buffer, page, marked = [], isSample }: Destination & { isSample: boolean }) {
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
  const pages = isSample ? buffer.text.split('\f') : [];
  return (
    <div class="pg-page">
      <pre>{pages[page - 1]?.trim()}</pre>
      <mark>Page {page}</mark>
    </div>
  );
}
