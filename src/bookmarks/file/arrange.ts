import type { Placed } from './print-records.js';
import type { Layout } from './scan.js';

const SAME_LINE_COMMENT = /[ \t]*;[^\n]*/y;

const onNewLine = (text: string) => (/^[ \t\r]*\n/.test(text) ? text : `\n${text}`);

/**
 * Joins records into the inside of a list, with the comments and the damage that lay between them.
 *
 * What stood before a record, or after it on its line, moves with it. When the record is gone,
 * that text goes to the next record that is not. A record with no text stays as the file has it.
 */
export function arrange(
  records: readonly Placed[],
  texts: readonly (string | undefined)[],
  layout: Layout,
): string {
  const { text, records: originals } = layout;
  /** The end of the file is placed like one more record. */
  const last = originals.length;
  const startOf = (index: number) => originals[index]?.start ?? text.length;
  const endOf = (index: number) => originals[index]?.end ?? layout.itemsStart;
  const isListed = new Uint8Array(last);
  for (const { origin } of records) if (origin?.source === layout) isListed[origin.index] = 1;

  function endOfComment(index: number): number {
    SAME_LINE_COMMENT.lastIndex = endOf(index);
    return index >= 0 && SAME_LINE_COMMENT.test(text) ? SAME_LINE_COMMENT.lastIndex : endOf(index);
  }

  const gapBefore = (index: number) => text.slice(endOfComment(index - 1), startOf(index));

  /** The gap before a record that no longer follows the one that it did. */
  function movedGap(index: number, isFirst: boolean): string {
    let first = index;
    while (first > 0 && !isListed[first - 1]) first--;
    let gap = '';
    for (let gone = first; gone < index; gone++) {
      const orphans = [gapBefore(gone), text.slice(endOf(gone), endOfComment(gone))];
      for (const orphan of orphans) if (orphan.trim()) gap += onNewLine(orphan.trimEnd());
    }
    gap += gap === '' ? gapBefore(index) : onNewLine(gapBefore(index));
    return isFirst && /^\s*(?:\)|$)/.test(gap) ? gap.trimStart() : onNewLine(gap);
  }

  let output = '';
  const isWritten = new Uint8Array(last);
  let previous: number | undefined = -1;
  const addGap = (index: number, isFirst: boolean) => {
    output += previous === index - 1 ? gapBefore(index) : movedGap(index, isFirst);
  };
  records.forEach(({ origin }, place) => {
    const own = origin?.source === layout ? origin : undefined;
    // A record that is listed twice has its comments once.
    const index = own && !isWritten[own.index] ? own.index : undefined;
    if (index !== undefined) addGap(index, place === 0);
    else if (place > 0) output += '\n';
    const printed = texts[place];
    if (printed !== undefined) output += printed;
    else if (own) output += text.slice(own.start, own.end);
    previous = index;
    if (index === undefined) return;
    output += text.slice(endOf(index), endOfComment(index));
    isWritten[index] = 1;
  });
  addGap(last, records.length === 0);
  return output;
}
