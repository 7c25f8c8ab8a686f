import { readFileSync } from 'node:fs';

/** A file's text with `\n` line ends and no byte-order mark, or the first line that is not text. */
export function decodeText(bytes: Uint8Array): { text: string } | { badLine: number } {
  const encoding = detectEncoding(bytes);
  const decode = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r*\n|\r/g, '\n');
  try {
    return { text: decode(true) };
  } catch {
    const lines = decode(false).split('\n');
    return { badLine: lines.findIndex((line) => line.includes('\ufffd')) + 1 };
  }
}

/** UTF-16 shows in its byte-order mark, or in the zero half of a first character that is ASCII. */
export function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** For finding a line to report, where a file that cannot be read is no further fault. */
export function readTextOrNothing(path: string): string {
  try {
    const decoded = decodeText(readFileSync(path));
    return 'text' in decoded ? decoded.text : '';
  } catch {
    return '';
  }
}
