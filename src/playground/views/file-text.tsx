import { useMemo } from 'preact/hooks';
import { BookmarkError, type BookmarkFile, bookmarkFileText } from '../../bookmarks/index.js';
import { CoreLink } from './controls.js';
import type { ViewProps } from './props.js';
import { useVisibleRows } from './visible-rows.js';

function linesOf(file: BookmarkFile): string[] {
  try {
    return bookmarkFileText(file).replace(/\n$/, '').split('\n');
  } catch (error) {
    if (!(error instanceof BookmarkError)) throw error;
    return [error.message, error.hint];
  }
}

export function FileText({ session }: ViewProps) {
  const { list, reveal } = session.state;
  const lines = useMemo(() => linesOf(list.store), [list.store]);
  const wanted = reveal && reveal.line - 1;
  const { box, positions, onScroll } = useVisibleRows(lines.length, wanted, reveal);
  return (
    <>
      <div
        ref={box}
        class="pg-lines"
        role="document"
        aria-label="The file’s text"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it
        tabIndex={0}
        style={{ '--rows': lines.length, '--digits': String(lines.length).length }}
        onScroll={onScroll}
      >
        {positions.map((at) => (
          <div key={at} data-line={at + 1} style={{ '--at': at }}>
            {at === wanted ? <mark>{lines[at]}</mark> : lines[at]}
          </div>
        ))}
      </div>
      <p class="pg-toolbar pg-footer pg-aside">
        <span>
          The text as it would be saved, from <CoreLink session={session} name="bookmarkFileText" />
          . Only what you edit changes.
        </span>
      </p>
    </>
  );
}
