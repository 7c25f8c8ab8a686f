import type { Pane, Session } from '../session.js';

/** Every view is drawn again when the session changes, and reads the state from it. */
export interface ViewProps {
  session: Session;
}

export interface PaneProps extends ViewProps {
  pane: Pane;
}

export interface DialogProps extends ViewProps {
  close(): void;
}
