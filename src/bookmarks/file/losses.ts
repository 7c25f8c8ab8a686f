import { withoutCutCharacter } from '../lisp/raw-bytes.js';
import type { Fault } from './faults.js';
import type { Origin } from './origin.js';
import type { Salvaged } from './salvage.js';

/** Something that a repair cannot keep as part of a bookmark. */
export interface RepairLoss {
  /** The bookmark that it belongs to. Absent for text that lies outside any, or whose name is unreadable. */
  readonly name?: string;
  readonly message: string;
  /** The text, as the file has it. */
  readonly text: string;
}

/** What repairing one fault costs. `last` is the last whole record that starts before it. */
export function lossesOf(
  { code, start }: Pick<Fault, 'code' | 'start'>,
  damaged: string,
  salvaged: readonly Salvaged[],
  last: Origin | undefined,
): RepairLoss[] {
  const text = withoutCutCharacter(damaged).trimEnd();
  if (code === 'merge-conflict' && damaged.startsWith('=') && last && start < last.end) {
    const { name } = last.bookmark;
    const message = `A broken conflict runs through "${name}". Where both sides give a value, the first counts.`;
    return [{ name, message, text: last.source.text.slice(start, last.end) }];
  }
  const place = last ? `after "${last.bookmark.name}"` : 'at the start of the list';
  const nameless = { message: `Some text ${place} belongs to no bookmark.`, text };
  if (code === 'stray-text') return text ? [nameless] : [];
  return salvaged.flatMap(({ name, bookmark, unread }): RepairLoss | [] => {
    if (name === undefined) return nameless;
    if (!bookmark) return { name, message: `Nothing of "${name}" can be read but its name.`, text };
    const message = `"${name}" is kept, but part of it cannot be read.`;
    return unread.length > 0 ? { name, message, text: unread.join('\n') } : [];
  });
}
