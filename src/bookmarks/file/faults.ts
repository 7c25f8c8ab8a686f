import { lineCounter } from '../lisp/fault.js';
import { printString } from '../lisp/print-atoms.js';
import { describeFlaw } from '../lisp/read.js';
import type { Flaw } from '../lisp/scanner.js';

/** Something amiss in a file that could be read all the same. */
export interface FileWarning {
  readonly code:
    | 'encoding'
    | 'merge-conflict'
    | 'unreadable-object'
    | 'damaged-record'
    | 'stray-text'
    | 'broken-list';
  /** The line and the cause. */
  readonly message: string;
  readonly line: number;
  /** What to do about it. */
  readonly hint: string;
  /** Whether {@link repairBookmarkFile} fixes it. */
  readonly repairable: boolean;
}

/** A warning as the reader finds it. */
export interface Fault {
  readonly code: FileWarning['code'];
  readonly start: number;
  /** Without one the fault is fixed silently, being part of another. */
  readonly cause?: string;
  readonly hint: string;
  /** The repair puts `text` in place of what lies between `start` and `end`. */
  readonly repair?: { readonly end: number; readonly text: string };
}

export function faultOfFlaw(flaw: Flaw, text: string): Fault {
  const { kind, start, end } = flaw;
  const cause = describeFlaw(flaw, text);
  if (kind === 'character-name') {
    return { code: 'encoding', start, cause, hint: 'The escape is shown and saved as it is.' };
  }
  if (kind === 'unreadable-object') {
    const repair = { end, text: printString(text.slice(start, end)) };
    return { code: kind, start, cause, hint: 'Repairing turns it into a string.', repair };
  }
  const hint = 'Merging the two sides resolves it. Repairing only removes the markers.';
  const repair = { end: text[end] === '\n' ? end + 1 : end, text: '' };
  return { code: 'merge-conflict', start, hint, repair, ...(text[start] === '<' && { cause }) };
}

/** Text that is no bookmark. A repair keeps it as a comment, where its owner can still find it. */
export function leftOver(
  code: Fault['code'],
  cause: string,
  text: string,
  start: number,
  end: number,
): Fault {
  const comment = text.slice(start, end).trimEnd().replace(/^/gm, ';; ');
  const hint = 'Its text stays in the file. Repairing turns it into a comment.';
  return {
    code,
    start,
    cause,
    hint,
    repair: { end, text: text[end] === '\n' ? comment : `${comment}\n` },
  };
}

/** A parenthesis of the list of bookmarks that is missing or spare. */
export function brokenList(
  cause: string | undefined,
  start: number,
  end: number,
  text = '',
): Fault {
  const hint = 'Repairing balances the parentheses.';
  return { code: 'broken-list', start, hint, repair: { end, text }, ...(cause && { cause }) };
}

/** In an unknown encoding, half of a character can look like a backslash, and a sound record like damage. */
export function inDoubt({ repair, ...fault }: Fault): Fault {
  return { ...fault, hint: "Choose the file's encoding first: it may not be damaged at all." };
}

/** `faults` are in the order of the text. */
export function toWarnings(faults: readonly Fault[], text: string): FileWarning[] {
  const lineAt = lineCounter(text);
  // A fault that is usually part of another still needs a warning when it stands alone.
  const hasCause = faults.some(({ cause, code }) => cause && code !== 'encoding');
  return faults.flatMap(({ code, start, cause, hint, repair }) => {
    if (!cause && hasCause) return [];
    const line = lineAt(start);
    const message = `Line ${line}: ${cause ?? 'something is left over from a merge conflict'}.`;
    return { code, message, line, hint, repairable: repair !== undefined };
  });
}
