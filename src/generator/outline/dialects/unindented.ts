import { indexAt, lineStarts } from '../../markdown/edits.js';
import type { Parse } from '../../markdown/parse.js';
import { type Scan, scanMarkdown } from '../../markdown/scan.js';

/** The prose and fences of a text in which indentation makes no code, as in MDX. */
export function scanUnindented(text: string, parse: Parse): Pick<Scan, 'prose' | 'fences'> {
  const starts = lineStarts(text);
  const indents = text.split('\n').map((line) => line.search(/[^ \t]|$/));
  // Indentation moves to the end of its line, so that every line keeps its place.
  const { prose, fences } = scanMarkdown(
    text.replace(/(?<![^\n])([ \t]+)([^\n]*)/g, '$2$1'),
    parse,
  );
  const asWritten = (offset: number): number => offset + (indents[indexAt(starts, offset)] ?? 0);
  return {
    prose: prose
      .split('\n')
      .map((line, at) => line.slice(0, line.length - (indents[at] ?? 0)).padStart(line.length))
      .join('\n'),
    fences: fences.map((fence) => ({ ...fence, start: asWritten(fence.start) })),
  };
}
