import { useMemo } from 'preact/hooks';
import { previewRepair } from '../../bookmarks/index.js';
import { repair } from '../actions/files.js';
import { doubtsOf, lacksEncoding, warningsOf } from '../work.js';
import { Button } from './controls.js';
import { Modal } from './modal.js';
import type { DialogProps, ViewProps } from './props.js';
import { Some } from './some.js';

export function RepairDialog({ session, close }: DialogProps) {
  return (
    <Modal
      title="Repair the file?"
      cancel={close}
      submit={{ label: 'Repair', run: () => repair(session) }}
    >
      <Losses session={session} />
      <p class="pg-aside">You can undo it afterwards.</p>
    </Modal>
  );
}

/** Stands between Download and a file that Emacs would refuse or garble. */
export function DownloadDialog({ session, close, proceed }: DialogProps & { proceed(): void }) {
  const { state } = session;
  const needsRepair = warningsOf(state).some(({ repairable }) => repairable);
  const remedy =
    lacksEncoding(state.list.store) && !needsRepair
      ? { label: 'Choose the encoding…', run: () => session.set({ dialog: { kind: 'encoding' } }) }
      : {
          label: `${needsRepair ? 'Repair' : 'Convert'} and download`,
          run: () => repair(session, proceed),
        };
  const asItIs = () => {
    close();
    proceed();
  };
  return (
    <Modal
      title="Emacs may refuse or garble this file"
      cancel={close}
      width="medium"
      submit={remedy}
      extra={<Button onClick={asItIs}>Download as it is</Button>}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <div class="pg-preview pg-reasons" tabIndex={0}>
        <Some of={doubtsOf(state)} first={5}>
          {(doubt, index) => <p key={index}>{doubt}</p>}
        </Some>
      </div>
      <Losses session={session} />
    </Modal>
  );
}

function Losses({ session }: ViewProps) {
  const { store } = session.state.list;
  const losses = useMemo(() => previewRepair(store), [store]);
  if (losses.length === 0) return null;
  return (
    <>
      <p class="pg-notice warn">
        A repair cannot keep what follows as part of a bookmark. Unreadable text becomes a comment,
        which Emacs erases when it next saves.
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <div class="pg-preview pg-reasons" tabIndex={0}>
        <Some of={losses} first={20}>
          {({ message, text }, index) => (
            <div key={index}>
              <p>{message}</p>
              <pre>{text}</pre>
            </div>
          )}
        </Some>
      </div>
    </>
  );
}
