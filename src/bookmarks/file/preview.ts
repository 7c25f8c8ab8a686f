import { latin1fromString, latin1toString } from '@exodus/bytes/single-byte.js';
import { limits, pastLimit } from '../limits.js';
import { RAW_BYTE, withoutCutCharacter } from '../lisp/raw-bytes.js';
import { type Charset, findCharset } from './charsets.js';
import { createCodec } from './codec.js';

/** What a file would say in one encoding. */
export interface EncodingPreview {
  /** For the `encoding` option of {@link parseBookmarkFile}. */
  readonly encoding: string;
  /** The languages that it serves. */
  readonly label: string;
  /** The file's first few strings beyond ASCII, as this encoding reads them. */
  readonly samples: readonly string[];
}

/** Those that reject most other encodings' bytes come first. */
const CANDIDATES = {
  'utf-8': 'Unicode',
  shift_jis: 'Japanese (Windows)',
  'euc-jp': 'Japanese (Unix)',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
  'windows-1252': 'Western European',
  'windows-1251': 'Cyrillic (Windows)',
  'koi8-r': 'Cyrillic (Unix)',
  'windows-1250': 'Central European (Windows)',
  'iso-8859-2': 'Central European (Unix)',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-874': 'Thai',
};

const LINES_TRIED = 200;
const SAMPLES = 3;

/**
 * Show how a file reads in each common encoding that its bytes allow, so that its owner can pick one.
 *
 * A file in plain ASCII gives none.
 */
export function previewEncodings(bytes: Uint8Array): EncodingPreview[] {
  if (bytes.length > limits.fileBytes) throw pastLimit('fileBytes', 'The file');
  const lines: string[] = [];
  // No byte of a character is a quote or a line end, in any of the candidates.
  const content = latin1toString(new Uint8Array(bytes));
  for (const [run] of content.matchAll(/[^"\r\n]+/g)) {
    if (/[\x80-\xff]/.test(run) && lines.push(run) === LINES_TRIED) break;
  }
  if (lines.length === 0) return [];
  const excerpt = latin1fromString(lines.join('\n'));
  const mayBeCut = content.endsWith(lines.at(-1) as string);
  return Object.entries(CANDIDATES).flatMap(([encoding, label]) => {
    const decoded = createCodec(findCharset(encoding) as Charset).decode(excerpt);
    const text = mayBeCut ? withoutCutCharacter(decoded) : decoded;
    if (RAW_BYTE.test(text) || /[\x80-\x9f]/.test(text)) return [];
    const samples = [...new Set(text.split('\n'))].slice(0, SAMPLES);
    return { encoding, label, samples: samples.map((sample) => sample.slice(0, 60)) };
  });
}
