import type { Edit } from '../syntax/edits.js';
import type { Span } from '../syntax/parse.js';

/**
 * The edits that drop some members of a list or an object, and add others before the member `at`.
 * Commas follow, and comments stay. Nothing is given if no member would be left to go by.
 */
export function editMembers(
  text: string,
  members: Span[],
  dropped: Span[],
  added: string[],
  at: number,
): Edit[] | undefined {
  const kept = members.filter((member) => !dropped.includes(member));
  const [last, lastKept] = [members.at(-1), kept.at(-1)];
  if (dropped.length + added.length === 0) return [];
  // A member takes the place of one that goes, and keeps its remark.
  const renamed = dropped.slice(0, added.length);
  if (renamed.length > 0) {
    const others = editMembers(
      text,
      members,
      dropped.slice(added.length),
      added.slice(dropped.length),
      at,
    );
    return (
      others && [
        ...renamed.map(({ start, end }, index) => ({ start, end, text: added[index] as string })),
        ...others,
      ]
    );
  }
  if (!last || !lastKept) return undefined;

  const commaAfter = ({ end }: Span): number => /^\s*,/.exec(text.slice(end))?.[0].length ?? 0;
  const indentOf = ({ start }: Span): string | undefined =>
    /\n([ \t]*)$/.exec(text.slice(0, start))?.[1];
  const edits = dropped.map((member): Edit => {
    const end = member.end + commaAfter(member);
    const space = /^[ \t]*/.exec(text.slice(end))?.[0].length ?? 0;
    const indent = indentOf(member);
    if (indent !== undefined && text[end + space] === '\n')
      return { start: member.start - indent.length, end: end + space + 1, text: '' };
    if (member.start < lastKept.start || indent !== undefined)
      return { start: member.start, end: end + space, text: '' };
    return { start: text.slice(0, member.start).trimEnd().length, end, text: '' };
  });
  if (dropped.includes(last) && !commaAfter(last)) {
    edits.push({ start: lastKept.end, end: lastKept.end + commaAfter(lastKept), text: '' });
  }
  if (added.length === 0) return edits;

  const next = members[at];
  const indent = indentOf(next ?? last);
  const gap = indent === undefined ? ' ' : `\n${indent}`;
  const insert = (offset: number, inserted: string): Edit => ({
    start: offset,
    end: offset,
    text: inserted,
  });
  if (next) return [insert(next.start, added.map((each) => `${each},${gap}`).join(''))];
  // A remark after the last member stays beside it.
  const remark = /^,?[ \t]*\/\/.*/.exec(text.slice(last.end))?.[0];
  if (!remark) return [insert(last.end, added.map((each) => `,${gap}${each}`).join(''))];
  const lines = added.map((each) => `\n${indent ?? ''}${each}`).join(',');
  if (commaAfter(last)) return [insert(last.end + remark.length, `${lines},`)];
  return [insert(last.end, ','), insert(last.end + remark.length, lines)];
}
