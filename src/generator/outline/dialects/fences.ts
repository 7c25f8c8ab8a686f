// What other generators write on and in a fence.
import type { Edit } from '../../markdown/edits.js';
import type { Fence } from '../../markdown/scan.js';
import { addedBreak, plainTitle } from './boxes.js';

/** A fence's `title="a.ts"` or `[npm]` is shown above it. */
export function captionEdit(text: string, { start, info }: Fence): Edit[] {
  const [, quoted, label] = /\btitle=["']([^"']+)["']|(?:^|\s)\[([^\]]+)\]/.exec(info) ?? [];
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const title = quoted ?? label;
  if (!title || before.trim()) return [];
  const caption = `${addedBreak + before}**${plainTitle(title.trim())}**${addedBreak + before}`;
  return [{ start, end: start, text: caption }];
}

/** Comments that only ask for a line to be highlighted, or steer Twoslash. */
const steering =
  /\n[ \t>]*\/\/ (?:highlight-(?:next-line|start|end)|---cut(?:-\w+)?---|@noErrors|@errors: [\d ]+)$| *\/\/ \[!code (?:highlight|hl|focus|word)[^\]\n]*\]/gm;

/** Leaves of a fence that is only shown its language and its code. */
export function shownFenceEdits(text: string, { start, end }: Fence): Edit[] {
  const source = text.slice(start, end);
  const [opening, kept] = /^((?:`{3,}|~{3,})[ \t]*[\w+#-]*).*/.exec(source) ?? [];
  if (opening === undefined || kept === undefined) return [];
  return [
    { start: start + kept.length, end: start + opening.length, text: '' },
    ...Array.from(source.matchAll(steering), ({ index, 0: whole }) => ({
      start: start + index,
      end: start + index + whole.length,
      text: '',
    })),
  ];
}
