/** Offsets into a text; `end` is past the last character. */
export interface Range {
  start: number;
  end: number;
}

export interface Edit extends Range {
  text: string;
}

/** The index of the last of `items`, in order of `start`, that starts at or before `offset`, or -1. */
export function indexAt(items: readonly { start: number }[], offset: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Gives any range of `text` with the edits inside it made. Of two that overlap, the first wins. */
export function editor(text: string, edits: readonly Edit[]): (range?: Range) => string {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return ({ start, end } = { start: 0, end: text.length }) => {
    let result = '';
    let position = start;
    for (const edit of sorted.slice(indexAt(sorted, start - 1) + 1, indexAt(sorted, end) + 1)) {
      if (edit.start < position || edit.end > end) continue;
      result += text.slice(position, edit.start) + edit.text;
      position = edit.end;
    }
    return result + text.slice(position, end);
  };
}

/** Spaces in place of `text`, so that offsets and lines after it hold. */
export const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Where each line starts, for {@link indexAt}. */
export const lineStarts = (text: string): { start: number }[] =>
  Array.from(text.matchAll(/(?<=^|\n)/g), ({ index }) => ({ start: index }));
