// Leaves of a page only what every host reads alike: GitHub's Markdown without HTML, maths or alerts.
import type { Element } from 'hast';
import { raw } from 'hast-util-raw';
import { toMdast } from 'hast-util-to-mdast';
import type { Definition, Nodes, Paragraph, Root, RootContent } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { sanitizeMarkdown } from '../../markdown/sanitize.js';
import { descendants } from '../../markdown/tree.js';

/** Replaces each node, the innermost first. */
export function rewrite(parent: Nodes, replace: (node: RootContent) => RootContent[]): void {
  if (!('children' in parent)) return;
  (parent as Root).children = parent.children.flatMap((child) => {
    rewrite(child, replace);
    return replace(child);
  });
}

export function simplify(page: Root): void {
  const definitions = new Map(
    descendants(page)
      .flatMap((node) => (node.type === 'definition' ? [[node.identifier, node] as const] : []))
      .reverse(),
  );
  rewrite(page, (node) => withoutExtensions(node, definitions));
  rewrite(page, withoutHtml);
  translateBlocks(page);
}

function withoutExtensions(node: RootContent, definitions: Map<string, Definition>): RootContent[] {
  const url = ('identifier' in node && definitions.get(node.identifier)?.url) || '';
  switch (node.type) {
    case 'definition':
      return [];
    case 'linkReference':
      return [{ type: 'link', url, children: node.children }];
    case 'imageReference':
      return [{ type: 'image', url, alt: node.alt }];
    case 'math':
      return [{ type: 'code', lang: 'latex', value: node.value }];
    case 'inlineMath':
      return [{ type: 'inlineCode', value: node.value }];
    case 'blockquote':
      if (node.children[0]?.type === 'paragraph') labelAlert(node.children[0]);
      return [node];
    default:
      return [node];
  }
}

/** `[!NOTE]` becomes **Note:**. */
function labelAlert({ children }: Paragraph): void {
  const [first] = children;
  const [mark, kind] = (first?.type === 'text' && /^\[!(\w+)\]\s*/.exec(first.value)) || [];
  if (first?.type !== 'text' || !mark || !kind) return;
  const value = `${kind.charAt(0).toUpperCase()}${kind.slice(1).toLowerCase()}:`;
  first.value = ` ${first.value.slice(mark.length)}`.replace(/^ $/, children.length > 1 ? ' ' : '');
  children.unshift({ type: 'strong', children: [{ type: 'text', value }] });
}

/** MDX and Vue refuse HTML that a browser forgives, so it is said in Markdown. */
function withoutHtml(node: RootContent): RootContent[] {
  if (!('children' in node)) return [node];
  if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
    if (!descendants(node).some(({ type }) => type === 'html')) return [node];
    const blocks = translated({ type: 'paragraph', children: node.children });
    if (node.type === 'paragraph') return blocks;
    const children = blocks.flatMap((block) => (block.type === 'paragraph' ? block.children : []));
    return [{ ...node, children }];
  }
  if (['blockquote', 'listItem', 'footnoteDefinition'].includes(node.type)) translateBlocks(node);
  return [node];
}

function translateBlocks(parent: Nodes & { children: RootContent[] }): void {
  (parent as Root).children = parent.children.flatMap((child) =>
    child.type === 'html' ? translated(child) : child,
  );
}

function translated(block: RootContent): RootContent[] {
  const written: Root = { type: 'root', children: [block] };
  sanitizeMarkdown(written);
  const html = toHast(written, { allowDangerousHtml: true }) as Element;
  // Inside an element, the HTML parser drops the tags of a row that has no table.
  const wrapped: Element = {
    type: 'element',
    tagName: 'div',
    properties: {},
    children: html.children,
  };
  const tree = toMdast(raw({ type: 'root', children: [wrapped] })) as Root;
  // What is left are comments.
  rewrite(tree, (node) => (node.type === 'html' ? [] : [node]));
  return tree.children.map((node) =>
    node.type === 'text' ? { type: 'paragraph', children: [node] } : node,
  );
}
