// What other generators write on and in a fence.
import type { Edit } from '../../markdown/edits.js';
import type { Fence } from '../../markdown/scan.js';
import { steeringSpans } from '../../markdown/steering.js';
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

/** Leaves of a fence that is only shown its language and its code. */
export function shownFenceEdits(text: string, { start, end }: Fence): Edit[] {
  const source = text.slice(start, end);
  const [opening, kept] = /^((?:`{3,}|~{3,})[ \t]*[\w+#-]*).*/.exec(source) ?? [];
  if (opening === undefined || kept === undefined) return [];
  const [from, to] = [opening.length + 1, source.lastIndexOf('\n') + 1];
  return [
    { start: kept.length, end: opening.length },
    ...steeringSpans(source.slice(from, to)).map((span) => ({
      start: from + span.start,
      end: from + span.end,
    })),
  ].map((span) => ({ start: start + span.start, end: start + span.end, text: '' }));
}
