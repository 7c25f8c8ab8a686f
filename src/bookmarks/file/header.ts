const VERSION_LINE = ';;;; Emacs Bookmark Format Version 1';
const STAMP = '-*- End Of Bookmark File Format Version Stamp -*-';
const UTF8 = 'utf-8-emacs';

export const NEW_HEADER = `${VERSION_LINE};;;; -*- coding: ${UTF8}; mode: lisp-data -*-\n;;; ${STAMP}\n`;

const VERSION = /^;+ *Emacs Bookmark Format Version (\d+)/m;
const STAMP_LINE = /-\*- End Of Bookmark File Format Version Stamp -\*-([^\n]*)\n?/i;
const COOKIE = /(-\*-(?:[^\n\r]{0,200}?[\s;])?coding:[ \t]*)([\w.+-]*\w)/;
const LOCAL_VARIABLE = /^;+ *Local Variables:[\s\S]*?^;+ *coding: *([\w.+-]+)/im;

/** Emacs looks for local variables no further than this from the end. */
const COOKIE_REACH = 3000;

/** The coding system that a file names, in its opening comments or its closing local variables. */
export function declaredCoding(text: string): string | undefined {
  const coding = codingIn(text, /^(?:\s*;.*)*/);
  return coding?.startsWith('undecided') ? undefined : coding;
}

/** The one that Emacs goes by, which of the opening comments reads only the first line. */
export const obeyedCoding = (text: string): string | undefined => codingIn(text, /^[^\n]*/);

function codingIn(text: string, opening: RegExp): string | undefined {
  const [comments = ''] = opening.exec(text.slice(0, COOKIE_REACH)) ?? [];
  return COOKIE.exec(comments)?.[2] ?? LOCAL_VARIABLE.exec(text.slice(-COOKIE_REACH))?.[1];
}

/** Under a coding that names other line ends, Emacs may take a carriage return as part of the stamp. */
export const suitsLineEnd = (coding: string, lineEnd: string): boolean =>
  lineEnd === '\n' || !(coding.endsWith('-unix') || (lineEnd === '\r' && coding.endsWith('-dos')));

export function formatVersion(head: string): number | undefined {
  const digits = VERSION.exec(head)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The stamp that ends the header, and the rest of its line. Emacs ignores all that comes before. */
export function findStamp(text: string): { start: number; end: number; rest: string } | undefined {
  const stamp = STAMP_LINE.exec(text);
  // After the first record, these words are in someone's annotation.
  if (!stamp || /(?:^|\n)[^;\n]*\("/.test(text.slice(0, stamp.index))) return undefined;
  return { start: stamp.index, end: stamp.index + STAMP.length, rest: stamp[1] ?? '' };
}

/** Fixes what would make Emacs refuse the text before the list: a missing or padded stamp. */
export function loadableHeader(head: string, lineEnd: string): string {
  const comments = head.trim() === '' ? '' : head.replace(/(?<=^|\n)[ \t]*;[^\n]*$/, '$&\n');
  const declared = comments.replace(COOKIE, (cookie) =>
    suitsLineEnd(cookie, lineEnd)
      ? cookie
      : cookie.replace(/\w+$/, lineEnd === '\r' ? 'mac' : 'dos'),
  );
  if (STAMP_LINE.test(declared)) {
    return declared.replace(
      STAMP_LINE,
      (_, rest: string) => `${STAMP}\n${rest.trim() && `;;${rest}\n`}`,
    );
  }
  const version = VERSION.test(declared) ? '' : `${VERSION_LINE} ;;;;\n`;
  return `${declared}${/(^|\n)$/.test(declared) ? '' : '\n'}${version};;; ${STAMP}\n`;
}

/** Makes the cookie say UTF-8. Emacs reads a cookie only on the first line. */
export function declareUtf8(head: string): string {
  const declared = head.replace(
    COOKIE,
    (_, before: string, coding: string) =>
      before + UTF8 + (/-(unix|dos|mac)$/.exec(coding)?.[0] ?? ''),
  );
  const [first = ''] = declared.split(/\r?\n/, 1);
  if (COOKIE.test(first)) return declared;
  const cookie = `-*- coding: ${UTF8} -*-`;
  if (!VERSION.test(first) || first.includes('-*-')) return `;; ${cookie}\n${declared}`;
  return `${first} ${cookie}${declared.slice(first.length)}`;
}
