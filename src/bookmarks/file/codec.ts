import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import {
  createSinglebyteDecoder,
  createSinglebyteEncoder,
  latin1fromString,
  latin1toString,
} from '@exodus/bytes/single-byte.js';
import { utf8toString } from '@exodus/bytes/utf8.js';
import { utf16fromStringLoose, utf16toStringLoose } from '@exodus/bytes/utf16.js';
import { byteOf, decodeRawUtf8, RAW_BYTE, toRawBytes } from '../lisp/raw-bytes.js';
import type { Charset } from './charsets.js';

/** Converts one file's bytes to text and back. Bytes that spell no character pass through as raw bytes. */
export interface Codec {
  decode(bytes: Uint8Array): string;
  /** Gives nothing when a character does not fit. */
  encode(text: string): Uint8Array | undefined;
}

/** The libraries throw on what they cannot convert. */
function attempt<Result>(convert: () => Result): Result | undefined {
  try {
    return convert();
  } catch {
    return undefined;
  }
}

export const decodeAsRawBytes = (bytes: Uint8Array): string => toRawBytes(latin1toString(bytes));

function decodeUtf8(bytes: Uint8Array): string {
  return attempt(() => utf8toString(bytes)) ?? decodeRawUtf8(decodeAsRawBytes(bytes));
}

export function encodeUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  const bytes = text.replace(/[\udc80-\udcff]|[^\0-\x7f\udc80-\udcff]+/gu, (run) =>
    RAW_BYTE.test(run)
      ? String.fromCharCode(byteOf(run))
      : latin1toString(new Uint8Array(encoder.encode(run))),
  );
  return latin1fromString(bytes);
}

const NON_ASCII = /[^\0-\x7f]/gu;
const DOUBLE_BYTE = /[\x81-\xfe](?:[\x40-\x7e\x80-\xfe]|\d[\x81-\xfe]\d)|[\x80-\xff]/g;

/** The bytes of one character beyond ASCII, in each encoding that may take several. */
const SEQUENCES: Record<string, RegExp> = {
  shift_jis: /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]|[\x80-\xff]/g,
  'euc-jp': /(?:\x8e|\x8f?[\xa1-\xfe])[\xa1-\xfe]|[\x80-\xff]/g,
  'euc-kr': DOUBLE_BYTE,
  big5: DOUBLE_BYTE,
  gbk: DOUBLE_BYTE,
  gb18030: DOUBLE_BYTE,
};

export function createCodec(charset: Charset): Codec {
  const { encoding } = charset;
  if (encoding === 'utf-8') return { decode: decodeUtf8, encode: encodeUtf8 };
  if (encoding === 'us-ascii') {
    const encode = (text: string) =>
      /[^\0-\x7f\udc80-\udcff]/u.test(text) ? undefined : encodeUtf8(text);
    return { decode: decodeUtf8, encode };
  }
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const format = encoding === 'utf-16le' ? 'uint8-le' : 'uint8-be';
    return {
      decode(bytes) {
        // A file may have been cut inside a code unit, or after the first of a pair.
        const end = bytes.length & ~1;
        const isHalfPair = (bytes[end - (format === 'uint8-le' ? 1 : 2)] ?? 0) >> 2 === 0xd8 >> 2;
        return utf16toStringLoose(bytes.subarray(0, isHalfPair ? end - 2 : end), format);
      },
      encode: (text) => utf16fromStringLoose(text, format) as Uint8Array,
    };
  }
  return encoding === 'iso-2022-jp' ? createShiftingCodec(charset) : createTableCodec(charset);
}

/** An encoding whose escape sequences switch between character sets converts only as a whole. */
function createShiftingCodec(charset: Charset): Codec {
  const { encoding, variants } = charset;
  const decodeStandard = createMultibyteDecoder(encoding);
  const decode = (bytes: Uint8Array) =>
    decodeStandard(bytes).replace(NON_ASCII, (character) => variants?.[character] ?? character);
  return {
    decode(bytes) {
      // A file may have been cut inside a character or an escape sequence, which is up to four bytes long.
      for (let end = bytes.length; end > bytes.length - 4; end--) {
        const text = attempt(() => decode(bytes.subarray(0, end)));
        if (text !== undefined) return text;
      }
      return decodeAsRawBytes(bytes);
    },
    encode(text) {
      // EUC-JP has the same characters, in bytes that `disputed` can judge.
      if (!createTableCodec({ ...charset, encoding: 'euc-jp' }).encode(text)) return undefined;
      const standard = text.replace(NON_ASCII, (character) => standardOf(character, charset));
      const bytes = attempt(() => createMultibyteEncoder(encoding)(standard));
      return bytes && decode(bytes) === text ? bytes : undefined;
    },
  };
}

function standardOf(character: string, { variants = {} }: Charset): string {
  return Object.keys(variants).find((standard) => variants[standard] === character) ?? character;
}

/** Converts character by character, and writes each as the file spelled it. */
function createTableCodec(charset: Charset): Codec {
  const { encoding, variants, disputed } = charset;
  const sequences = SEQUENCES[encoding];
  const decode = (sequences ? createMultibyteDecoder : createSinglebyteDecoder)(encoding, true);
  const characters = new Map<string, string>();
  const spellings = new Map<string, string>();

  function characterOf(sequence: string): string {
    let character = characters.get(sequence);
    if (character === undefined) {
      const decoded = decode(latin1fromString(sequence));
      const isValid = !decoded.includes('\ufffd') && [...decoded].length === 1;
      character = isValid ? (variants?.[decoded] ?? decoded) : toRawBytes(sequence);
      characters.set(sequence, character);
      if (isValid && !spellings.has(character)) spellings.set(character, sequence);
    }
    return character;
  }

  function spellingOf(character: string): string | undefined {
    if (RAW_BYTE.test(character)) return String.fromCharCode(byteOf(character));
    if (spellings.has(character) || /[\p{Cc}\p{Co}]/u.test(character))
      return spellings.get(character);

    const encode = (sequences ? createMultibyteEncoder : createSinglebyteEncoder)(encoding);
    const sequence = attempt(() => latin1toString(encode(standardOf(character, charset))));
    // An encoder may substitute: Shift_JIS writes the yen sign as a backslash.
    return sequence && !disputed?.test(sequence) && characterOf(sequence) === character
      ? sequence
      : undefined;
  }

  return {
    decode: (bytes) => latin1toString(bytes).replace(sequences ?? /[\x80-\xff]/g, characterOf),
    encode(text) {
      let fits = true;
      const bytes = text.replace(NON_ASCII, (character) => {
        const spelling = fits ? spellingOf(character) : undefined;
        fits = spelling !== undefined;
        return spelling ?? '';
      });
      return fits ? latin1fromString(bytes) : undefined;
    },
  };
}
