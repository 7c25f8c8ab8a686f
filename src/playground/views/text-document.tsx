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
  const { buffer, position = 1 } = destination;
  const { documents, isSample } = session.state;
  const isFile = buffer.kind === 'file';
  const isEditable = isFile && isSampleDocument(session.state, buffer.name);
  const text = (isEditable ? documents[buffer.name] : undefined) ?? buffer.text;
  const isEdited = text !== buffer.text;
  const start = positionToIndex(buffer.text, position);
  const end = `${text}\n`.indexOf('\n', start);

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
      <div ref={scroller} class="pg-document">
        <div>
          <pre aria-hidden="true">
            {isEdited ? text : text.slice(0, start)}
            {!isEdited && <mark>{text.slice(start, end)}</mark>}
            {!isEdited && text.slice(end)}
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
          {isEditable && <span class="pg-aside">Type above the highlight, then jump again.</span>}
        </div>
      )}
    </>
  );
}
