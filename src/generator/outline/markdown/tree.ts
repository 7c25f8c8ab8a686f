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

export function textOf(node: Nodes): string {
  return descendants(node)
    .map((part) => (part.type === 'text' || part.type === 'inlineCode' ? part.value : ''))
    .join('');
}
