import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Destination, positionToIndex } from '../../bookmarks/index.js';
import { editDocument, setBookmarkAt, supply } from '../actions/documents.js';
import { jumpAgain } from '../actions/jumps.js';
import { isSampleDocument } from '../host.js';
import { Button, FileButton } from './controls.js';
import type { PaneProps } from './props.js';

/** A text area cannot highlight, so it lies over a copy of its text that can. */
export function TextDocument({
  session,
  pane,
  destination,
}: PaneProps & { destination: Destination }) {
  const { buffer, position = 1, drift } = destination;
  const { documents, list } = session.state;
  const { isSample } = list.store;
  const isFile = buffer.kind === 'file';
  const isEditable = isFile && isSampleDocument(session.state, buffer.name);
  const text = (isEditable ? documents[buffer.name] : undefined) ?? buffer.text;
  const isEdited = text !== buffer.text;
  const start = positionToIndex(buffer.text, position);
  const end = `${text}\n`.indexOf('\n', start);
  const missed = drift?.kind === 'missed' ? drift.position : undefined;
  /** The copy between two indexes, with a sign where the text is that the jump missed. */
  const copy = (from: number, to: number) => {
    const at = missed === undefined ? -1 : positionToIndex(text, missed);
    if (at < from || at >= to) return text.slice(from, to);
    return [text.slice(from, at), <span key="missed" class="pg-missed" />, text.slice(at, to)];
  };

  const scroller = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const box = scroller.current;
    box?.scrollTo(0, (box.querySelector('mark')?.offsetTop ?? 0) - box.clientHeight / 3);
    area.current?.setSelectionRange(start, start);
  }, [pane]);

  return (
    <>
      {isEditable && !isSample && (
        <div class="pg-notice warn">
          <p>This is the sample text that you edited earlier, and not your file.</p>
          <FileButton onFile={(file) => supply(session, pane, buffer.name, file)}>
            Pick the file…
          </FileButton>
        </div>
      )}
      {drift && !isEdited && (
        <p class="pg-drift" role="status">
          {drift.message}{' '}
          {missed !== undefined && (
            <>
              The highlight is where Emacs lands, and <span class="pg-missed-key">the dot</span> is
              where the text is.
            </>
          )}
        </p>
      )}
      <div ref={scroller} class="pg-document">
        <div>
          <pre aria-hidden="true">
            {isEdited ? text : copy(0, start)}
            {!isEdited && <mark>{copy(start, end)}</mark>}
            {!isEdited && copy(end, text.length)}
            {'\n'}
          </pre>
          <textarea
            ref={area}
            aria-label={`Text of ${buffer.name}`}
            value={text}
            readOnly={!isEditable}
            spellcheck={false}
            onInput={(event) => editDocument(session, buffer.name, event.currentTarget.value)}
          />
        </div>
      </div>
      {isFile && (
        <div class="pg-toolbar pg-footer">
          <Button kind={isEdited ? 'primary' : undefined} onClick={() => jumpAgain(session, pane)}>
            Jump again
          </Button>
          <Button
            onClick={() =>
              setBookmarkAt(session, buffer.name, text, area.current?.selectionStart ?? start)
            }
          >
            Set bookmark here
          </Button>
          {isEditable && <span class="pg-aside">Edit above the highlight, then jump again.</span>}
        </div>
      )}
    </>
  );
}
