import { BookmarkError } from '../error.js';
import { encodingFault } from './decode.js';
import { type BookmarkFile, fileOfText, sourceOf } from './parse.js';
import { currentText } from './serialize.js';

const MARKER = /^(?:([<|>])\1{6}(?: .*)?|(=)={6} *)\r?\n?$/;

/** The parts of a conflict, and the markers that lead from each to the next. `|` starts the common ancestor. */
const NEXT_PART: Record<string, Record<string, string>> = {
  shared: { '<': 'ours' },
  ours: { '|': 'ancestor', '=': 'theirs' },
  ancestor: { '=': 'theirs' },
  theirs: { '>': 'shared' },
};

/** Git cuts by lines, also through records and strings, so each side is put together before it is read. */
function splitSides(text: string): [ours: string, theirs: string] | undefined {
  let [ours, theirs, part] = ['', '', 'shared'];
  for (const line of text.split(/(?<=\n)/)) {
    const marker = MARKER.exec(line);
    const next = marker && NEXT_PART[part]?.[marker[1] ?? '='];
    if (next) part = next;
    if (!next && (part === 'shared' || part === 'ours')) ours += line;
    if (!next && (part === 'shared' || part === 'theirs')) theirs += line;
  }
  return part === 'shared' && ours !== text ? [ours, theirs] : undefined;
}

/** The two files that git made a conflicted one from, or else the file alone. */
export function conflictSides(file: BookmarkFile): [BookmarkFile, ...BookmarkFile[]] {
  const { layout, coding } = sourceOf(file);
  // In a sound file, what looks like a marker is part of someone's annotation.
  if (layout.faults.length === 0) return [file];
  const { head, body } = currentText(file);
  const texts = splitSides(head + body);
  if (!texts) return [file];
  const read = (text: string) =>
    fileOfText({ text, coding, fault: encodingFault(text, coding.encoding) });
  const [ours, theirs] = [read(texts[0]), read(texts[1])];

  const dropped = sourceOf(theirs).layout.faults.find(
    ({ code, start, repair }) =>
      (code === 'damaged-record' || code === 'stray-text') &&
      !texts[0].includes(texts[1].slice(start, repair?.end)),
  );
  if (!dropped) return [ours, theirs];
  throw new BookmarkError(
    'needs-repair',
    `The second side of the merge conflict is damaged: ${dropped.cause}.`,
    'Repair the file, which keeps the text of both sides, and then remove the duplicates.',
  );
}
