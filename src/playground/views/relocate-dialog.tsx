import { useMemo, useState } from 'preact/hooks';
import {
  type Bookmark,
  getFilename,
  getLocation,
  previewRelocation,
} from '../../bookmarks/index.js';
import { countOf } from '../../bookmarks/list/state.js';
import { relocateFolder } from '../actions/tidy.js';
import { Button } from './controls.js';
import { FindingSection } from './finding-section.js';
import { Modal } from './modal.js';
import type { DialogProps } from './props.js';
import { Names } from './some.js';

/** A home folder, or else the first folder of a path. */
const TOP_FOLDER = /^(?:[a-z]:)?\/(?:home|Users)\/[^/]+\/|^(?:[a-z]:|~)?\/[^/]+\//i;

function commonFolders(bookmarks: readonly Bookmark[]): [string, Bookmark[]][] {
  const folders = Map.groupBy(
    bookmarks,
    (each) => TOP_FOLDER.exec(getFilename(each) ?? '')?.[0] ?? '',
  );
  folders.delete('');
  return [...folders].sort(([, a], [, b]) => b.length - a.length).slice(0, 6);
}

export function RelocateDialog({ session, close }: DialogProps) {
  const { bookmarks } = session.state.list.store;
  const [typedFrom, setFrom] = useState('');
  const [typedTo, setTo] = useState('');
  const [from, to] = [typedFrom.trim(), typedTo.trim()];
  const folders = useMemo(() => commonFolders(bookmarks), [bookmarks]);
  // Until the new folder is typed, a stand-in shows which bookmarks are in the old one.
  const preview = useMemo(
    () => (from ? previewRelocation(bookmarks, from, to || '…') : []),
    [bookmarks, from, to],
  );
  const moved = preview.filter(({ relocated }) => relocated);
  const left = preview.flatMap(({ bookmark, relocated }) => (relocated ? [] : bookmark));

  const field = (label: string, value: string, set: (text: string) => void, example: string) => (
    <label>
      {label}
      <input
        type="text"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        placeholder={example}
        value={value}
        onInput={(event) => set(event.currentTarget.value)}
      />
    </label>
  );
  const change = (bookmark: Bookmark, index: number) => (
    <>
      <del>{getLocation(bookmark)}</del>{' '}
      <ins>{getLocation(moved[index]?.relocated ?? bookmark)}</ins>
    </>
  );

  return (
    <Modal
      title="Relocate a folder"
      cancel={close}
      width="medium"
      submit={{
        label: `Relocate ${countOf(moved.length)}`,
        disabled: !to || moved.length === 0,
        run: () => relocateFolder(session, from, to),
      }}
    >
      <div class="pg-fields">
        {field('Old folder', typedFrom, setFrom, '/home/me/')}
        {field('New folder', typedTo, setTo, '~/')}
      </div>
      <p class="pg-buttons pg-folders">
        {folders.map(([folder, inside]) => (
          <Button key={folder} kind="link" onClick={() => setFrom(folder)}>
            {folder} ({inside.length.toLocaleString('en')})
          </Button>
        ))}
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <div class="pg-preview" tabIndex={0}>
        <FindingSection title="To relocate" count={moved.length} isCalm>
          <Names of={moved.map(({ bookmark }) => bookmark)} detail={change} />
        </FindingSection>
        {left.length > 0 && (
          <FindingSection title="Cannot be moved" count={left.length}>
            <p class="pg-aside">
              These hold the path in a form that cannot be rewritten. Set them again in Emacs.
            </p>
            <Names of={left} />
          </FindingSection>
        )}
      </div>
    </Modal>
  );
}
