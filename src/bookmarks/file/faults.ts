import { lineCounter } from '../lisp/fault.js';
import { printString } from '../lisp/print-atoms.js';
import { byteOf } from '../lisp/raw-bytes.js';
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
    | 'broken-list'
    | 'header'
    | 'old-record';
  /** The line and the cause. */
  readonly message: string;
  readonly line: number;
  /** What to do about it. */
  readonly hint: string;
  /** Whether {@link repairBookmarkFile} fixes it. */
  readonly repairable: boolean;
  /** Whether Emacs may refuse or misread the file for it. If not, only the core falls short. */
  readonly affectsEmacs: boolean;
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
  /** Whether a repair fixes it in another way: by merging, or by writing a part of the file anew. */
  readonly isRewritten?: boolean;
  /** Set where Emacs reads what the core cannot. */
  readonly suitsEmacs?: true;
}

export function faultOfFlaw(flaw: Flaw, text: string): Fault {
  const { kind, start, end } = flaw;
  const cause = describeFlaw(flaw, text);
  if (kind === 'character-name') {
    const hint = 'The escape is shown and saved as it is.';
    return { code: 'encoding', start, cause, hint, suitsEmacs: true };
  }
  if (kind === 'misplaced-properties') {
    const repair = { end, text: printString(flaw.string ?? '') };
    return {
      code: 'unreadable-object',
      start,
      cause,
      hint: 'Repairing keeps the plain string.',
      repair,
    };
  }
  if (kind !== 'conflict-marker') {
    const repair = { end, text: printString(text.slice(start, end)) };
    return {
      code: 'unreadable-object',
      start,
      cause,
      hint: 'Repairing turns it into a string.',
      repair,
    };
  }
  const hint = 'The markers do not pair up, so repairing only removes them.';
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
  name?: string,
): Fault {
  const comment = text
    .slice(start, end)
    .trimEnd()
    .replace(/^/gm, ';; ')
    // A raw byte would spoil the encoding of the repaired file.
    .replace(/[\udc80-\udcff]/gu, (raw) => `\\${byteOf(raw).toString(8)}`);
  const hint =
    name === undefined
      ? 'Its text stays in the file. Repairing turns it into a comment.'
      : `Repairing keeps what can be read of "${name}".`;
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
export function inDoubt({ repair, isRewritten, ...fault }: Fault): Fault {
  return { ...fault, hint: "Choose the file's encoding first: it may not be damaged at all." };
}

/** The faults that never leave others in their wake. */
const UNRELATED = new Set<Fault['code']>(['encoding', 'header', 'old-record']);

/** `faults` are in the order of the text. */
export function toWarnings(faults: readonly Fault[], text: string): FileWarning[] {
  const lineAt = lineCounter(text);
  // A fault that is usually part of another still needs a warning when it stands alone.
  const hasCause = faults.some(({ cause, code }) => cause && !UNRELATED.has(code));
  return faults.flatMap(({ code, start, cause, hint, repair, isRewritten = false, suitsEmacs }) => {
    if (!cause && hasCause) return [];
    const line = lineAt(start);
    const message = `Line ${line}: ${cause ?? 'something is left over from a merge conflict'}.`;
    const repairable = repair !== undefined || isRewritten;
    return { code, message, line, hint, repairable, affectsEmacs: !suitsEmacs };
  });
}
