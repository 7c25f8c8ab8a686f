import type { RootContent } from 'mdast';
import { parseMarkdown } from '../../generator/markdown/parse.js';
import { readableText } from '../../generator/markdown/tree.js';
import type { Markdown } from '../../generator/model.js';
import { indented, type Line, prefixed, spaced, styled } from '../lines.js';

/** Markdown for a terminal, with paragraphs wrapped at `width`. What stands under `###` is indented. */
export function markdownLines(markdown: Markdown, width: number): Line[] {
  const blockLines = (node: RootContent, room: number): Line[] => {
    const inner = (children: RootContent[]): Line[] =>
      children.flatMap((child) => blockLines(child, room - 2));
    switch (node.type) {
      case 'heading':
        return [[styled(node.depth === 3 ? 'cyan' : 'bold', readableText(node))]];
      case 'code':
        return indented(
          node.value
            .split('\n')
            .map((line) => [line.startsWith('//') ? styled('green', line) : line]),
        );
      case 'list':
        return node.children.flatMap((item, index) =>
          prefixed([node.ordered ? `${(node.start ?? 1) + index}. ` : '- '], inner(item.children)),
        );
      case 'blockquote':
        return indented(inner(node.children));
      case 'table':
        return node.children.map((row) => [row.children.map(readableText).join('  ')]);
      default:
        return wrapped(readableText(node), room).map((line) => [line]);
    }
  };

  // An entry is one block with no blank line in it, so that a group is dense enough to scan.
  const blocks: Line[][] = [];
  let entry: Line[] | undefined;
  for (const node of parseMarkdown(markdown).children) {
    if (node.type === 'heading' && node.depth <= 3) entry = undefined;
    if (entry) {
      entry.push(...indented(blockLines(node, width - 2)));
      continue;
    }
    const block = blockLines(node, width);
    blocks.push(block);
    if (node.type === 'heading' && node.depth === 3) entry = block;
  }
  return spaced(blocks);
}

function wrapped(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${Math.max(20, width) - 1}}(?= |$)|\\S+`, 'gu')) ?? [];
}
