import { useEffect, useState } from 'preact/hooks';
import {
  type Bookmark,
  type BookmarkFile,
  checkBookmarks,
  type Finding,
  getFilename,
} from '../../bookmarks/index.js';
import { countOf } from '../../bookmarks/list/state.js';
import { exportAs } from '../actions/files.js';
import { goTo } from '../actions/list.js';
import { markFound, refresh } from '../actions/tidy.js';
import { hostOf } from '../host.js';
import type { State } from '../session.js';
import { Button, CoreLink } from './controls.js';
import { Duplicates } from './duplicates.js';
import { FindingSection } from './finding-section.js';
import type { ViewProps } from './props.js';
import { Some } from './some.js';

export function Tidy({ session }: ViewProps) {
  const relocate = () => session.set({ dialog: { kind: 'relocate' } });
  return (
    <>
      <div class="pg-tidy">
        <h2 class="sd-unseen">Tidy</h2>
        <FindingSection
          title="Moved folders"
          source={<CoreLink session={session} name="relocateBookmarks" />}
          remedy={<Button onClick={relocate}>Relocate a folder…</Button>}
        />
        <Duplicates session={session} />
        <Checks session={session} />
      </div>
      <div class="pg-toolbar pg-footer">
        <Button onClick={() => exportAs(session, 'json')}>Export JSON</Button>
        <Button onClick={() => exportAs(session, 'org')}>Export Org</Button>
      </div>
    </>
  );
}

async function check(state: State): Promise<{ file: BookmarkFile; findings: Finding[] }> {
  const file = state.list.store;
  // Of the reader's own files, one that the page was not given is not therefore missing.
  const isKnown = (b: Bookmark) =>
    file.isSample || Object.hasOwn(state.supplied, getFilename(b) ?? '');
  return { file, findings: await checkBookmarks(file.bookmarks.filter(isKnown), hostOf(state)) };
}

function Checks({ session }: ViewProps) {
  const { list, documents, supplied } = session.state;
  const { isSample } = list.store;
  const [report, setReport] = useState<Awaited<ReturnType<typeof check>>>();
  useEffect(() => {
    void session.attempt(async () => setReport(await check(session.state)));
  }, [list.store, documents, supplied]);
  if (report?.file !== list.store) return <p class="pg-aside">Checking…</p>;
  const picked = Object.keys(supplied).length;

  const section = (title: string, ...problems: Finding['problem'][]) => {
    const found = report.findings.filter(({ problem }) => problems.includes(problem));
    const sure = found.filter(({ anchor }) => anchor);
    const remedy =
      sure.length > 0 ? (
        <Button onClick={() => refresh(session, sure)}>
          Refresh {countOf(sure.length, 'position')}
        </Button>
      ) : (
        <Button onClick={() => markFound(session, found)}>Mark {countOf(found.length)}</Button>
      );
    return (
      <FindingSection
        title={title}
        count={found.length}
        source={<CoreLink session={session} name="checkBookmarks" />}
        remedy={remedy}
      >
        <Some of={found} first={8}>
          {({ bookmark, message, problem, anchor }, index) => (
            <p key={index}>
              <Button kind="link" onClick={() => goTo(session, bookmark)}>
                {bookmark.name}
              </Button>{' '}
              <span class="pg-aside">
                {message}{' '}
                {problem === 'moved' &&
                  !anchor &&
                  'The text before it changed too, so set it again.'}
              </span>
            </p>
          )}
        </Some>
      </FindingSection>
    );
  };

  return (
    <>
      {isSample ? (
        section('File is gone', 'missing')
      ) : (
        <p class="pg-aside">
          A page cannot see your disk. Positions are checked only in the files that you pick after a
          jump: {countOf(picked, 'file')} so far.
        </p>
      )}
      {(isSample || picked > 0) && section('Text is gone', 'stale', 'unreadable')}
      {(isSample || picked > 0) && section('Position has drifted', 'moved')}
    </>
  );
}
