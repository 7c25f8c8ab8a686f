import type { ResolvedPosition } from '../position/anchor.js';
import type { Drift } from '../position/drift.js';

/** A value, or a promise of one. */
export type Awaitable<Value> = Value | PromiseLike<Value>;

/** Something that can be shown: Emacs's buffer. */
export interface OpenBuffer {
  readonly kind: 'file' | 'directory' | 'buffer' | 'info' | 'address' | 'shell';
  /** A path, an address or a buffer's name. */
  readonly name: string;
  /** A directory's text is its entries, one on each line. */
  readonly text: string;
}

/** A place where a buffer is on show. What can only happen after displaying happens through it. */
export interface View {
  goTo?(position: number): unknown;
  goToPage?(page: number): unknown;
  mark?(files: readonly string[]): unknown;
}

/** Where the caller would like a buffer to appear. */
export type DisplayKind = 'same-window' | 'other-window' | 'other-frame';

/** The caller's way to show a buffer. */
export interface Display {
  (buffer: OpenBuffer): Promise<View | undefined>;
  readonly kind: DisplayKind;
}

/** Where a jump ended. */
export interface Destination extends Partial<ResolvedPosition> {
  readonly buffer: OpenBuffer;
  /** What became of the bookmark's text. Absent when it is where it was, and the jump landed on it. */
  readonly drift?: Drift;
  readonly page?: number;
  /** The files marked in a directory. */
  readonly marked?: readonly string[];
  /** What the display function gave back. */
  readonly view?: View;
}

/** Make a display function whose kind handlers can inspect. `show` may return a {@link View}. */
export function createDisplay(
  kind: DisplayKind,
  show: (buffer: OpenBuffer) => Awaitable<View | undefined> | Awaitable<void>,
): Display {
  const display = async (buffer: OpenBuffer) => (await show(buffer)) ?? undefined;
  return Object.assign(display, { kind });
}
