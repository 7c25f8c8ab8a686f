import { useLayoutEffect, useState } from 'preact/hooks';
import { openFile } from '../actions/files.js';
import type { Session } from '../session.js';
import { CoreLink } from './controls.js';
import { Dialogs } from './dialogs.js';
import { FileBar } from './file-bar.js';
import { JumpSign } from './list-item.js';
import { ListPanel } from './list-panel.js';
import { Notices } from './notices.js';
import type { ViewProps } from './props.js';
import { SidePanel } from './side-panel.js';

export function App({ session }: ViewProps) {
  const [, setState] = useState(session.state);
  const [isDropping, setDropping] = useState(false);
  useLayoutEffect(() => session.subscribe(() => setState(session.state)), [session]);
  useLayoutEffect(() => acceptFiles(session, setDropping), [session]);

  return (
    <div class="pg">
      <FileBar session={session} />
      <Notices session={session} />
      <p class="pg-invitation">
        A bookmark remembers a place in a file. Tap <JumpSign /> to <strong>jump</strong> there, or
        tap a row to select it.
      </p>
      <div class="pg-columns">
        <ListPanel session={session} />
        <SidePanel session={session} />
      </div>
      <CallStrip session={session} />
      <Dialogs session={session} />
      {isDropping && <div class="pg-drop">Drop a bookmark file to open it</div>}
    </div>
  );
}

function CallStrip({ session }: ViewProps) {
  return (
    <p class="pg-calls">
      <span>Core call</span>
      {session.state.calls.map(([name, args], index) => (
        <code key={index}>
          <CoreLink session={session} name={name} />({args})
        </code>
      ))}
    </p>
  );
}

/** Open what is dropped on the page, or pasted outside a text field. An open dialog keeps both. */
function acceptFiles(session: Session, setDropping: (isDropping: boolean) => void): void {
  const isFree = () => !document.querySelector('dialog[open]');
  const hasFiles = (event: DragEvent) => isFree() && event.dataTransfer?.types.includes('Files');
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    setDropping(true);
  });
  addEventListener('dragleave', (event) => event.relatedTarget ?? setDropping(false));
  addEventListener('drop', (event) => {
    setDropping(false);
    const file = hasFiles(event) && event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(session, file);
  });
  addEventListener('paste', ({ target, clipboardData }) => {
    if (!isFree() || (target instanceof Element && target.matches('input, textarea'))) return;
    const pasted = clipboardData?.files[0] ?? clipboardData?.getData('text/plain');
    if (pasted) void openFile(session, pasted);
  });
}
