// A byte that is no character is carried in a string as a lone surrogate, which no text contains.

const OFFSET = 0xdc00;

/** With the `u` flag, half of a surrogate pair does not match. `isWellFormed` rules one out faster. */
export const RAW_BYTE = /[\udc80-\udcff]/u;

export const BEYOND_ASCII = /[^\0-\x7f]/;

const RAW_RUN = /[\udc80-\udcff]{2,}/gu;

/** One well-formed character of UTF-8 beyond ASCII, in a string of bytes. */
export const UTF8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]/g;

export const rawByte = (byte: number): string => String.fromCharCode(OFFSET + byte);

export const byteOf = (character: string): number => character.charCodeAt(0) & 0xff;

/** Drops the first bytes of a last character that was cut. */
export const withoutCutCharacter = (text: string): string =>
  text.isWellFormed() ? text : text.replace(/[\udc80-\udcff]{1,3}$/u, '');

/** Marks each byte beyond ASCII, in a string of bytes, as raw. */
export const toRawBytes = (bytes: string): string =>
  bytes.replace(/[\x80-\xff]/g, (byte) => rawByte(byteOf(byte)));

/** Decodes the raw bytes that spell UTF-8, and leaves the others. */
export function decodeRawUtf8(text: string): string {
  if (text.isWellFormed()) return text;
  return text.replace(RAW_RUN, (run) => {
    const bytes = Array.from(run, (raw) => String.fromCharCode(byteOf(raw))).join('');
    let decoded = '';
    let end = 0;
    for (const { 0: character, index } of bytes.matchAll(UTF8_CHARACTER)) {
      const percents = Array.from(character, (byte) => `%${byteOf(byte).toString(16)}`);
      decoded += run.slice(end, index) + decodeURIComponent(percents.join(''));
      end = index + character.length;
    }
    return decoded + run.slice(end);
  });
}
