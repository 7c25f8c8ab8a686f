import type { Nodes } from 'mdast';
import type { Range } from './edits.js';

export const rangeOf = ({ position }: Nodes): Range => ({
  start: position?.start.offset ?? 0,
  end: position?.end.offset ?? 0,
});

/** Where the children of `node` stand, or an empty range at `otherwise` if it has none. */
export function contentOf(node: { children: Nodes[] }, otherwise: number): Range {
  const [first, last] = [node.children[0], node.children.at(-1)];
  if (!first || !last) return { start: otherwise, end: otherwise };
  return { start: rangeOf(first).start, end: rangeOf(last).end };
}

/** The parts of `node` in which none of its children stands. */
export function rangesBesideChildren(node: Nodes): Range[] {
  const { start, end } = rangeOf(node);
  const children = ('children' in node ? node.children : [])
    .filter((child) => child.position)
    .map(rangeOf);
  return [start, ...children.map((child) => child.end)].map((from, index) => ({
    start: from,
    end: children[index]?.start ?? end,
  }));
}

/** `node` and all below it, in the order of the text. */
export function descendants(node: Nodes): Nodes[] {
  const found: Nodes[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    found.push(next);
    if ('children' in next) for (const child of next.children.toReversed()) pending.push(child);
  }
  return found;
}

export function depthOf(node: Nodes): number {
  let depth = 0;
  for (let level = [node]; level.length > 0; depth++) {
    level = level.flatMap((each): Nodes[] => ('children' in each ? each.children : []));
  }
  return depth;
}

/** The text from which GitHub makes a heading's anchor. */
export function textOf(node: Nodes): string {
  return descendants(node)
    .map((part) => ('value' in part && part.type !== 'html' ? part.value : ''))
    .join('');
}

// Only real elements, so that the `<T>` of `Array<T>` stays.
const markup =
  /<!--[\s\S]*?-->|<\/?(?:a|abbr|b|br|code|del|details|dfn|div|em|h\d|i|img|kbd|mark|p|picture|samp|small|source|span|strong|sub|summary|sup|tt|var)(?:\s[^<>]*)?\/?>/g;

/** A node as it reads, on one line. */
export function readableText(node: Nodes): string {
  const parts = descendants(node).map((part) => {
    if (part.type === 'html') return part.value.replace(markup, '');
    if ('value' in part) return part.type === 'code' ? ` ${part.value}` : part.value;
    if ('alt' in part) return part.alt ?? '';
    return ['paragraph', 'heading', 'tableCell', 'break'].includes(part.type) ? ' ' : '';
  });
  return parts.join('').replace(/\s+/g, ' ').trim();
}
