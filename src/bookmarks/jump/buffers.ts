import { decodeFile } from '../file/decode.js';
import { byteOf } from '../lisp/raw-bytes.js';
import type { OpenBuffer } from './display.js';

/**
 * A file with its text as Emacs counts positions in it: decoded by its byte-order mark or cookie,
 * else as UTF-8, else as Latin-1, and with one character for each line end.
 */
export function fileBuffer(name: string, content: string | Uint8Array): OpenBuffer {
  const { text, coding } = decodeFile(content, undefined);
  if (coding.encoding !== 'unknown') return { kind: 'file', name, text };
  return {
    kind: 'file',
    name,
    text: text.replace(/[\udc80-\udcff]/g, (raw) => String.fromCharCode(byteOf(raw))),
  };
}

export function directoryBuffer(name: string, entries: readonly string[]): OpenBuffer {
  const lines = [...new Set(entries)].sort().map((entry) => `${entry}\n`);
  return { kind: 'directory', name, text: lines.join('') };
}
