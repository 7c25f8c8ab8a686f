import { useMemo, useState } from 'preact/hooks';
import { type Bookmark, findDuplicates } from '../../bookmarks/index.js';
import { countOf } from '../../bookmarks/list/state.js';
import { command } from '../actions/commands.js';
import { goTo } from '../actions/list.js';
import { keepFirstOf } from '../actions/tidy.js';
import { Comparison } from './comparison.js';
import { Button, CoreLink } from './controls.js';
import { FindingSection } from './finding-section.js';
import type { ViewProps } from './props.js';
import { Some } from './some.js';

function examine(bookmarks: readonly Bookmark[]) {
  const samePlace = findDuplicates(bookmarks);
  const groupOf = new Map(samePlace.flatMap((group) => group.map((each) => [each, group])));
  // Those that share their place as well are already shown.
  const sameName = findDuplicates(bookmarks, { by: 'name' }).filter(
    (group) => new Set(group.map((each) => groupOf.get(each) ?? each)).size > 1,
  );
  return { samePlace, sameName };
}

const leadBy = (kept: Bookmark | undefined, group: readonly Bookmark[]) =>
  kept ? [kept, ...group.filter((each) => each !== kept)] : group;

export function Duplicates({ session }: ViewProps) {
  const { bookmarks } = session.state.list.store;
  const { samePlace, sameName } = useMemo(() => examine(bookmarks), [bookmarks]);
  // The newest choice comes last, and overrides any earlier one in its group.
  const [chosen, setChosen] = useState<readonly Bookmark[]>([]);
  // Whatever is merged in goes in front, so by default the last stays: it is the reader's own.
  const ordered = (group: Bookmark[]) =>
    leadBy(chosen.findLast((each) => group.includes(each)) ?? group.at(-1), group);
  const spare = samePlace.reduce((sum, group) => sum + group.length - 1, 0);
  const source = <CoreLink session={session} name="findDuplicates" />;

  function rename(bookmark: Bookmark) {
    goTo(session, bookmark);
    command(session, 'rename');
  }

  return (
    <>
      <FindingSection
        title="Same place"
        count={samePlace.length}
        source={source}
        remedy={
          <Button onClick={() => keepFirstOf(session, samePlace.map(ordered))}>
            Remove {countOf(spare, 'duplicate')}…
          </Button>
        }
      >
        <p class="pg-aside">
          One of each group stays, and takes over the notes and tags of the others.
        </p>
        <Some of={samePlace} first={10}>
          {(group, index) => {
            const [kept] = ordered(group);
            const heading = (bookmark: Bookmark) => (
              <label>
                <input
                  type="radio"
                  name={`pg-keep-${index}`}
                  checked={bookmark === kept}
                  onChange={() => setChosen([...chosen, bookmark])}
                />{' '}
                Keep <strong>{bookmark.name}</strong>
              </label>
            );
            return (
              <Comparison
                key={index}
                bookmarks={group}
                heading={heading}
                goes={(each) => each !== kept}
              >
                {samePlace.length > 1 && (
                  <Button kind="link" onClick={() => keepFirstOf(session, [ordered(group)])}>
                    Keep only “{kept?.name}”…
                  </Button>
                )}
              </Comparison>
            );
          }}
        </Some>
      </FindingSection>
      <FindingSection title="Same name" count={sameName.length} source={source}>
        <p class="pg-aside">
          These lead to different places, and a jump by name finds only the first.
        </p>
        <Some of={sameName} first={10}>
          {(group, index) => (
            <Comparison
              key={index}
              bookmarks={group}
              heading={(bookmark) => (
                <>
                  <strong>{bookmark.name}</strong>
                  <Button kind="link" onClick={() => rename(bookmark)}>
                    Rename…
                  </Button>
                  <Button
                    kind="link"
                    onClick={() => keepFirstOf(session, [leadBy(bookmark, group)])}
                  >
                    Keep only this…
                  </Button>
                </>
              )}
            />
          )}
        </Some>
      </FindingSection>
    </>
  );
}
