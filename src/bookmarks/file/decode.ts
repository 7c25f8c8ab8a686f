import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { latin1toString } from '@exodus/bytes/single-byte.js';
import { BookmarkError } from '../error.js';
import { BEYOND_ASCII, RAW_BYTE, withoutCutCharacter } from '../lisp/raw-bytes.js';
import { type Charset, findCharset } from './charsets.js';
import { type Codec, createCodec, decodeAsRawBytes, encodeUtf8 } from './codec.js';
import type { Fault } from './faults.js';
import { declaredCoding, declareUtf8 } from './header.js';

/** How a file's text is stored. */
export interface Coding {
  /** `unknown` when the bytes beyond ASCII are carried without being understood. */
  readonly encoding: string;
  readonly codec: Codec;
  /** Whether the caller chose the encoding, and nothing in the file says so. */
  readonly isChosen: boolean;
  readonly bom: boolean;
  readonly lineEnd: '\n' | '\r\n' | '\r';
}

export interface Decoded {
  /** With `\n` for each line end, unless the file mixes kinds. */
  readonly text: string;
  readonly coding: Coding;
  readonly fault: Fault | undefined;
}

const UTF8: Charset = { encoding: 'utf-8' };

export function decodeFile(content: Uint8Array | string, option: string | undefined): Decoded {
  // The codecs accept only this realm's arrays.
  const input =
    typeof content === 'string'
      ? content
      : new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  const chosen = option === undefined ? undefined : requireCharset(option);
  const cookie = declaredCoding(
    typeof input === 'string' ? input.replace(/^\ufeff/, '') : edgesOf(input),
  );
  const named = cookie === undefined ? undefined : findCharset(cookie);
  // A cookie that could be read byte by byte is not in UTF-16, whatever it says.
  const declared = named?.encoding.startsWith('utf-16') ? UTF8 : named;
  const charset = markedCharset(input) ?? chosen ?? declared;

  const {
    encoding,
    codec,
    text: asStored,
  } = charset ? decodeAs(input, charset) : decodeUnnamed(input, cookie);
  const bom = asStored.startsWith('\ufeff');
  const lineEnd = lineEndOf(asStored);
  const unmarked = bom ? asStored.slice(1) : asStored;
  const text = lineEnd === '\n' ? unmarked : unmarked.replaceAll(lineEnd, '\n');
  const fault = encodingFault(text, encoding, charset ? undefined : cookie);
  const isChosen = !!chosen && charset === chosen && chosen.encoding !== declared?.encoding;
  return { text, coding: { encoding, codec, isChosen, bom, lineEnd }, fault };
}

type Reading = Pick<Coding, 'encoding' | 'codec'> & { readonly text: string };

function decodeAs(input: Uint8Array | string, charset: Charset): Reading {
  const codec = createCodec(charset);
  return {
    encoding: charset.encoding,
    codec,
    text: typeof input === 'string' ? input : codec.decode(input),
  };
}

/** A file with no cookie, or with one that names a coding system that is not supported. */
function decodeUnnamed(input: Uint8Array | string, cookie: string | undefined): Reading {
  const utf8 = decodeAs(input, UTF8);
  const hasShifts = cookie !== undefined && utf8.text.includes('\x1b');
  if (typeof input !== 'string' && (hasShifts || isMostlyRaw(withoutCutCharacter(utf8.text)))) {
    return { ...utf8, encoding: 'unknown', text: decodeAsRawBytes(input) };
  }
  if (cookie === undefined && BEYOND_ASCII.test(utf8.text)) return utf8;
  // With nothing to go by, Emacs guesses from the user's language, so a first new character must bring a cookie.
  return { ...utf8, codec: createCodec({ encoding: 'us-ascii' }) };
}

/** `head` is the text before the list, which holds the cookie. */
export function encodeFile(head: string, body: string, coding: Coding): Uint8Array {
  return coding.codec.encode(stored(head + body, coding)) ?? encodeAsUtf8(head, body, coding);
}

export function encodeAsUtf8(head: string, body: string, coding: Coding): Uint8Array {
  return encodeUtf8(stored(declareUtf8(head) + body, coding));
}

function stored(text: string, { bom, lineEnd }: Coding): string {
  return (bom ? '\ufeff' : '') + (lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd));
}

function requireCharset(name: string): Charset {
  const charset = findCharset(name);
  if (charset) return charset;
  const hint = 'Use a name such as utf-8, windows-1252, shift_jis or gbk.';
  throw new BookmarkError('unknown-encoding', `"${name}" is not a supported encoding.`, hint);
}

/** The start and end of a file, where a cookie can be. */
function edgesOf(bytes: Uint8Array): string {
  const size = 4096;
  if (bytes.length <= 2 * size) return latin1toString(bytes);
  return latin1toString(bytes.subarray(0, size)) + latin1toString(bytes.subarray(-size));
}

/** What a byte-order mark says, or the zero bytes of UTF-16 without one. */
function markedCharset(input: Uint8Array | string): Charset | undefined {
  if (typeof input === 'string') return input.startsWith('\ufeff') ? UTF8 : undefined;
  const marked = getBOMEncoding(input);
  if (marked) return { encoding: marked };
  const zeros = Array.from(input.subarray(0, 4), (byte) => (byte === 0 ? '0' : 'x')).join('');
  if (zeros === 'x0x0') return { encoding: 'utf-16le' };
  return zeros === '0x0x' ? { encoding: 'utf-16be' } : undefined;
}

/** Tells a legacy encoding, where valid UTF-8 is an accident, from UTF-8 with a few bad bytes. */
function isMostlyRaw(text: string): boolean {
  if (!RAW_BYTE.test(text)) return false;
  const beyondAscii = text.replace(/[\0-\x7f]+/g, '');
  return beyondAscii.replace(/[\udc80-\udcff]+/gu, '').length * 2 <= beyondAscii.length;
}

function lineEndOf(text: string): Coding['lineEnd'] {
  if (!text.includes('\r') || /(?<!\r)\n/.test(text)) return '\n';
  return text.includes('\n') ? '\r\n' : '\r';
}

export function encodingFault(
  text: string,
  encoding: string,
  unsupported?: string,
): Fault | undefined {
  const hint = 'Choose its encoding when you open it. Until then the bytes are kept as they are.';
  if (unsupported) {
    const cause = `the coding system ${unsupported} is not supported`;
    return { code: 'encoding', start: text.indexOf(unsupported), cause, hint, suitsEmacs: true };
  }
  // A cut character is damage, which the scan reports.
  const start = text.isWellFormed() ? -1 : withoutCutCharacter(text).search(RAW_BYTE);
  if (start < 0) return undefined;
  const cause =
    encoding === 'unknown'
      ? 'the file is not UTF-8, and no coding cookie declares its encoding'
      : `some bytes are not valid in the file's encoding, ${encoding}`;
  return { code: 'encoding', start, cause, hint };
}
