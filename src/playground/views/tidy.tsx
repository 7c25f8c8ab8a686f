import type { ComponentChildren } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import {
  type Bookmark,
  type BookmarkFile,
  checkBookmarks,
  type Finding,
  findDuplicates,
  getFilename,
  refreshPositions,
} from '../../bookmarks/index.js';
import { exportAs } from '../actions/files.js';
import { edit, goTo, mark } from '../actions/list.js';
import { focus, listId } from '../focus.js';
import { hostOf } from '../host.js';
import type { State } from '../session.js';
import { countOf } from '../words.js';
import { revealAll } from '../work.js';
import { Button } from './controls.js';
import type { ViewProps } from './props.js';

const MOST_NAMES = 12;

interface Report {
  file: BookmarkFile;
  samePlace: Bookmark[][];
  sameName: Bookmark[][];
  findings: Finding[];
}

async function examine(state: State): Promise<Report> {
  const file = state.list.store;
  const { bookmarks } = file;
  // Of the reader's own files, one that the page was not given is not therefore missing.
  const isKnown = (b: Bookmark) =>
    state.isSample || Object.hasOwn(state.supplied, getFilename(b) ?? '');
  return {
    file,
    samePlace: findDuplicates(bookmarks),
    sameName: findDuplicates(bookmarks, { by: 'name' }),
    findings: await checkBookmarks(bookmarks.filter(isKnown), hostOf(state)),
  };
}

export function Tidy({ session }: ViewProps) {
  const { list, documents, supplied, isSample } = session.state;
  const [report, setReport] = useState<Report>();
  useEffect(() => {
    void session.attempt(async () => setReport(await examine(session.state)));
  }, [list.store, documents, supplied]);
  if (report?.file !== list.store) return <p class="pg-tidy pg-aside">Checking…</p>;

  const { samePlace, sameName, findings } = report;
  const picked = Object.keys(supplied).length;
  const having = (...problems: Finding['problem'][]) =>
    findings.flatMap(({ problem, bookmark }) => (problems.includes(problem) ? [[bookmark]] : []));
  const marking = (label: string, groups: Bookmark[][], skip = 0) => (
    <Button
      onClick={() => {
        mark(
          session,
          groups.flatMap((group) => group.slice(skip)),
          '*',
          revealAll(list),
        );
        focus(listId);
      }}
    >
      {label}
    </Button>
  );
  const refresh = () => {
    const label = `Refreshed ${countOf(having('moved').length, 'position')}`;
    edit(session, refreshPositions(list.store, findings), label, [
      'refreshPositions',
      'file, findings',
    ]);
    focus(listId);
  };

  return (
    <>
      <div class="pg-tidy">
        <Check session={session} title="Same place" source="findDuplicates" groups={samePlace}>
          {marking('Mark all but the first', samePlace, 1)}
        </Check>
        <Check session={session} title="Same name" source="findDuplicates" groups={sameName}>
          {marking('Mark them', sameName)}
        </Check>
        {!isSample && (
          <p class="pg-aside">
            A page cannot see your disk. Positions are checked only in the files that you pick after
            a jump: {countOf(picked, 'file')} so far.
          </p>
        )}
        {isSample && (
          <Check session={session} title="File is gone" groups={having('missing')}>
            {marking('Mark them', having('missing'))}
          </Check>
        )}
        {(isSample || picked > 0) && (
          <>
            <Check session={session} title="Text is gone" groups={having('stale', 'unreadable')}>
              {marking('Mark them', having('stale', 'unreadable'))}
            </Check>
            <Check session={session} title="Position has drifted" groups={having('moved')}>
              <Button onClick={refresh}>Refresh positions</Button>
            </Check>
          </>
        )}
      </div>
      <div class="pg-toolbar pg-footer">
        <Button onClick={() => exportAs(session, 'json')}>Export JSON</Button>
        <Button onClick={() => exportAs(session, 'org')}>Export Org</Button>
      </div>
    </>
  );
}

interface CheckProps extends ViewProps {
  title: string;
  source?: string;
  groups: Bookmark[][];
  /** The remedy. */
  children: ComponentChildren;
}

function Check({ session, title, source = 'checkBookmarks', groups, children }: CheckProps) {
  const found = groups.flat();
  return (
    <section aria-label={title}>
      <header>
        <h2>{title}</h2>
        <span class={`pg-landing ${found.length > 0 ? 'moved' : 'exact'}`}>
          {found.length > 0 ? found.length.toLocaleString('en') : 'none'}
        </span>
        <a href={session.site.pageOf(source)}>{source}</a>
        <span class="pg-spacer" />
        {found.length > 0 && children}
      </header>
      {found.length > 0 && (
        <p>
          {found.slice(0, MOST_NAMES).map((bookmark, index) => (
            <Button key={index} kind="link" onClick={() => goTo(session, bookmark)}>
              {bookmark.name}
            </Button>
          ))}
          {found.length > MOST_NAMES && (
            <span>and {(found.length - MOST_NAMES).toLocaleString('en')} more</span>
          )}
        </p>
      )}
    </section>
  );
}
