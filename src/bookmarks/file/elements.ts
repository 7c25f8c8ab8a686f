import { ReadFault } from '../lisp/fault.js';
import { decodeRawUtf8 } from '../lisp/raw-bytes.js';
import { Reader } from '../lisp/reader.js';
import { setOrigin } from '../store/origin.js';
import { type Fault, leftOver } from './faults.js';
import type { Origin, SourceText } from './origin.js';
import { costOfRecord, type ParsedRecord, parseRecord, RECORD_START, takeName } from './record.js';

/** After damage, reading goes on at a line like this: a name and an entry, a conflict marker, or the last `)`. */
const SOUND_LINE = new RegExp(
  String.raw`\n(?=[ \t]*\(?${RECORD_START}.{0,2000}?"(?:\s*\(| \d)|[<=>|]{7}|\)\s*(?:;|$))`,
  'g',
);
const RECORD_AT_MARGIN = new RegExp(String.raw`\n ?${RECORD_START}`);

function nextSoundLine(text: string, from: number): number {
  SOUND_LINE.lastIndex = from;
  return SOUND_LINE.test(text) ? SOUND_LINE.lastIndex : text.length;
}

/** Gives a function that reads one element of the list of bookmarks into `records`, or else into `faults`. */
export function elementReader(
  reader: Reader,
  source: SourceText & { records: Origin[]; faults: Fault[] },
  encodingIsUnknown: boolean,
): () => void {
  const { text, records, faults } = source;
  const { labels } = reader;
  // A damaged record can run on to the end of the file. Once that has cost too much, reading
  // is fenced in at the next sound line, which keeps a file full of them linear.
  let allowance = 2 * text.length + 10_000;
  let fence = 0;

  function readRecord(start: number): ParsedRecord | undefined {
    const value = reader.read();
    const record = parseRecord(value);
    if (record && labels.borrows) reader.count(costOfRecord(value, record));
    if (record?.isOdd && RECORD_AT_MARGIN.test(text.slice(start, reader.offset))) {
      throw new ReadFault('a closing quote or parenthesis is missing', start);
    }
    return record;
  }

  function add({ name, properties, form }: ParsedRecord, start: number): void {
    const { defines, borrows } = labels;
    // In an unknown encoding, bytes spell UTF-8 only by accident.
    const bookmark = { name: encodingIsUnknown ? name : decodeRawUtf8(name), properties };
    const origin: Origin = {
      source,
      index: records.length,
      start,
      end: reader.offset,
      form,
      bookmark,
      defines,
      borrows,
    };
    setOrigin(properties, origin);
    records.push(origin);
    labels.publish();
    if (borrows) source.sharesLabels = true;
    if (!defines) return;
    for (const label of defines.keys()) source.lastLabel = Math.max(source.lastLabel, label);
  }

  function readElement(start: number): Fault | undefined {
    try {
      const record = readRecord(start);
      if (record) {
        add(record, start);
        return undefined;
      }
      const end = nextSoundLine(text.slice(0, reader.offset), start);
      return leftOver(
        'stray-text',
        'this element has no name, so it is not a bookmark',
        text,
        start,
        end,
      );
    } catch (error) {
      if (!(error instanceof ReadFault)) throw error;
      const end = nextSoundLine(text, start);
      const isCutOff = end === text.length && reader.offset >= text.length - 1;
      const cause = isCutOff
        ? 'the file is truncated, and ends inside this record'
        : `this record cannot be read: ${error.message}`;
      const name = takeName(new Reader(text.slice(start, end)));
      return leftOver('damaged-record', cause, text, start, end, name);
    }
  }

  return () => {
    const start = reader.offset;
    const flawsBefore = reader.flaws.length;
    if (allowance < 0) {
      if (start >= fence) fence = nextSoundLine(text, start);
      reader.text = text.slice(0, fence);
    }
    const fault = readElement(start);
    reader.text = text;
    if (!fault?.repair) return;
    faults.push(fault);
    allowance -= Math.max(0, reader.offset - fault.repair.end);
    reader.offset = fault.repair.end;
    reader.flaws.length = flawsBefore;
  };
}
