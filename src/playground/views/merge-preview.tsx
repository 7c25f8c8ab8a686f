import { useMemo, useState } from 'preact/hooks';
import {
  BookmarkError,
  type BookmarkFile,
  type Merge,
  type MergePair,
  mergeBookmarkFiles,
  type Settlement,
} from '../../bookmarks/index.js';
import { applyMerge, loadAll } from '../actions/tidy.js';
import type { OpenFile } from '../session.js';
import { lacksEncoding } from '../work.js';
import { Comparison } from './comparison.js';
import { Button } from './controls.js';
import { FindingSection } from './finding-section.js';
import { Modal } from './modal.js';
import type { ViewProps } from './props.js';
import { Names, Some } from './some.js';

interface PreviewProps extends ViewProps {
  /** Without one, the two sides of the open file's conflict are merged. */
  other?: { name: string; file: BookmarkFile };
  cancel(): void;
}

/** The choice for every conflict, and the exceptions to it by index. */
type Choices = { all: Settlement; [index: number]: Settlement };

function tryMerge(
  file: OpenFile,
  other: BookmarkFile | undefined,
  choices: Choices,
): Merge<OpenFile> | BookmarkError {
  try {
    return mergeBookmarkFiles(file, other, { settle: (_, index) => choices[index] ?? choices.all });
  } catch (error) {
    if (!(error instanceof BookmarkError)) throw error;
    return error;
  }
}

export function SampleWarning({ session }: ViewProps) {
  const { name, list } = session.state;
  if (!list.store.isSample) return null;
  return (
    <p class="pg-notice warn">
      <span>
        <strong>{name} is a sample.</strong> Merging mixes its made-up bookmarks with yours, and its
        documents no longer open. To work on your own file, cancel and choose Open.
      </span>
    </p>
  );
}

export function MergePreview({ session, other, cancel }: PreviewProps) {
  const { name, list } = session.state;
  const [choices, setChoices] = useState<Choices>({ all: 'both' });
  const merge = useMemo(() => tryMerge(list.store, other?.file, choices), [list.store, choices]);
  const title = other ? `Merge ${other.name} into ${name}` : `Merge the two sides of ${name}`;
  if (merge instanceof BookmarkError) {
    return (
      <Modal title={title} cancel={cancel}>
        <p class="pg-error" role="alert">
          {merge.message} {merge.hint}
        </p>
      </Modal>
    );
  }

  const { added, collapsed, combined, clashes } = merge;
  const sides = other ? ['this file', 'the other file'] : ['the first side', 'the second side'];
  // Markers can cut through records, so a conflicted file has all its bookmarks only once resolved.
  const all = other ? mergeBookmarkFiles(other.file).file.bookmarks : [];
  const damage = other?.file.warnings.find(
    ({ code }) => code === 'damaged-record' || code === 'stray-text',
  );
  const compare = ({ ours, theirs }: MergePair) => ({
    bookmarks: [ours, theirs],
    heading: ({ name }: { name: string }, at: number) => (
      <>
        <strong>{name}</strong> <span class="pg-aside">in {sides[at]}</span>
      </>
    ),
  });
  const chooser = (label: string, value: Settlement, choose: (choice: Settlement) => void) => (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => choose(event.currentTarget.value as Settlement)}
    >
      <option value="both">Keep both, and number the second</option>
      <option value="ours">Keep the place in {sides[0]}</option>
      <option value="theirs">Keep the place in {sides[1]}</option>
    </select>
  );

  return (
    <Modal
      title={title}
      cancel={cancel}
      width="medium"
      submit={{ label: 'Merge', run: () => applyMerge(session, merge, other?.file) }}
      extra={
        other && (
          <Button
            kind="quiet"
            title="As Emacs loads a file: every bookmark is added, and taken names are numbered"
            onClick={() => loadAll(session, all)}
          >
            Add all {all.length.toLocaleString('en')} instead
          </Button>
        )
      }
    >
      <p role="status">
        {added.length} to add, {collapsed.length} already here, {combined.length} to combine and{' '}
        {clashes.length} in conflict. {!damage && 'Every note and tag is kept.'}
      </p>
      {other && <SampleWarning session={session} />}
      {lacksEncoding(list.store) && (
        <p class="pg-notice warn" role="alert">
          The encoding of {name} is not known, so text beyond ASCII may not match. It is safer to
          cancel and choose the encoding first.
        </p>
      )}
      {damage && (
        <p class="pg-error" role="alert">
          The other file is damaged, and only its whole bookmarks are merged. {damage.message}
        </p>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <div class="pg-preview" tabIndex={0}>
        <FindingSection
          title="In conflict"
          count={clashes.length}
          remedy={
            clashes.length > 1 &&
            chooser('For every conflict', choices.all, (all) => setChoices({ all }))
          }
        >
          <p class="pg-aside">One name leads to two places.</p>
          <Some of={clashes} first={20}>
            {(pair, index) => {
              const choice = choices[index] ?? choices.all;
              return (
                <Comparison
                  key={index}
                  {...compare(pair)}
                  goes={(_, at) => choice === ['theirs', 'ours'][at]}
                >
                  {chooser(`For ${pair.ours.name}`, choice, (chosen) =>
                    setChoices({ ...choices, [index]: chosen }),
                  )}
                </Comparison>
              );
            }}
          </Some>
        </FindingSection>
        <FindingSection title="To add" count={added.length} isCalm>
          <Names of={added} />
        </FindingSection>
        <FindingSection title="To combine" count={combined.length} isCalm>
          <p class="pg-aside">Each pair has one name and one place, and becomes one bookmark.</p>
          <Some of={combined} first={4}>
            {(pair, index) => <Comparison key={index} {...compare(pair)} />}
          </Some>
        </FindingSection>
        <FindingSection title="Already here" count={collapsed.length} isCalm>
          <Names of={collapsed} />
        </FindingSection>
      </div>
    </Modal>
  );
}
