// What Emacs would refuse or misread in a file that the core reads without trouble.
import { BEYOND_ASCII, withoutCutCharacter } from '../lisp/raw-bytes.js';
import type { Coding } from './decode.js';
import type { Fault } from './faults.js';
import { findStamp, obeyedCoding, suitsLineEnd } from './header.js';
import type { Layout } from './scan.js';

export function loadingFaults(layout: Layout, coding: Coding): Fault[] {
  const faults: Fault[] = [];
  const add = (code: Fault['code'], start: number, cause: string, repair: string) => {
    const isRewritten = coding.encoding !== 'unknown';
    const hint = `${isRewritten ? 'Repairing' : 'Once the encoding is chosen, repairing'} ${repair}.`;
    faults.push({ code, start, cause, hint, isRewritten });
  };
  const misreading = whyMisread(layout.text, coding);
  if (misreading) add('header', 0, misreading, 'makes it UTF-8, and says so on its first line');
  const refusal = whyRefused(layout.text, coding);
  if (refusal) add('header', refusal.start, refusal.cause, 'writes the header that Emacs expects');
  const old = layout.records.find(({ form }) => form === 'version-0');
  if (old) {
    const cause = 'Emacs no longer understands records in format version 0, such as this one';
    add('old-record', old.start, cause, 'writes them in the current format');
  }
  return faults;
}

/** Emacs starts to read after the stamp that ends the header, which has to end its line too. */
function whyRefused(
  text: string,
  { bom, lineEnd }: Coding,
): { start: number; cause: string } | undefined {
  const stamp = findStamp(text);
  if (!stamp) return { start: 0, cause: 'Emacs refuses this file, because it has no header' };
  const { start, rest } = stamp;
  // A byte-order mark overrides the cookie.
  const cookie = bom ? '' : (obeyedCoding(text) ?? '');
  if (rest !== '' && !(rest === '\r' && cookie.endsWith('-dos'))) {
    const extra = rest === '\r' ? 'a carriage return' : rest.trim() ? 'more text' : 'a space';
    return {
      start,
      cause: `Emacs refuses this file, because ${extra} follows the header's last line`,
    };
  }
  if (suitsLineEnd(cookie, lineEnd)) return undefined;
  return {
    start: 0,
    cause: `Emacs refuses this file, because its line ends are not those of ${cookie}`,
  };
}

/** Says why Emacs would decode a file otherwise than the core did. */
export function whyMisread(
  text: string,
  { encoding, bom, lineEnd, isChosen }: Coding,
): string | undefined {
  if (bom || isChosen || encoding === 'unknown') return undefined;
  if (encoding.startsWith('utf-16')) return 'Emacs refuses UTF-16 that has no byte-order mark';
  const cookie = obeyedCoding(text);
  if (cookie && /^utf-16/i.test(cookie))
    return `Emacs refuses this file, because it is not in ${cookie}`;
  const whole = withoutCutCharacter(text);
  const isAscii = !BEYOND_ASCII.test(whole);
  const isBinary = cookie ? /^(?:binary|no-conversion)/.test(cookie) : text.includes('\0');
  if (isBinary && (!isAscii || lineEnd !== '\n')) return 'Emacs takes this file for binary data';
  if (isAscii) return undefined;
  if (encoding === 'us-ascii')
    return `Emacs garbles characters beyond ASCII under ${cookie ?? 'this coding'}`;
  if (cookie || (encoding === 'utf-8' && whole.isWellFormed())) return undefined;
  return 'Emacs has to guess the encoding, because the first line does not name it';
}
