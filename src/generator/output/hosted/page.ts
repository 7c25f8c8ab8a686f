import type { Heading, Root, RootContent } from 'mdast';
import { decoded } from '../../addresses.js';
import { parseMarkdown } from '../../markdown/parse.js';
import { rangeOf, readableText } from '../../markdown/tree.js';
import type { Markdown } from '../../model.js';
import { escapeAttribute, unescapeHtml } from '../html/markup.js';
import type { Dialect } from './dialects.js';
import { printForHosts } from './print.js';
import { rewrite, simplify } from './simplify.js';

/** A Markdown twin, read and simplified. */
export interface Page {
  title: string;
  tree: Root;
  /** The anchors that links can lead to, each of which is a heading's. */
  anchors: Map<string, Heading>;
}

export function readPage(text: Markdown): Page {
  const tree = parseMarkdown(text);
  const named = new Map<string, number>();
  for (const [index, node] of tree.children.entries()) {
    const { start, end } = rangeOf(node);
    const id = /^<a id="([^"]+)"><\/a>$/.exec(text.slice(start, end))?.[1];
    const next = tree.children[index + 1];
    if (id && next?.type === 'heading') named.set(unescapeHtml(id), rangeOf(next).start);
  }
  simplify(tree);
  const headings = new Map(
    tree.children.flatMap((node) => (node.type === 'heading' ? [[rangeOf(node).start, node]] : [])),
  );
  const anchors = new Map([...named].map(([id, start]) => [id, headings.get(start) as Heading]));
  return { title: readableText(tree.children[0] ?? tree), tree, anchors };
}

export interface Links {
  /** Where a link of the twin leads from this page, if it leads anywhere. */
  page(address: string, anchor: string): string | undefined;
  image(address: string): string | undefined;
}

/** A host fails its build over a link that it cannot follow, and VitePress over one to localhost. */
const LEADS_AWAY = /^(?:mailto:|https?:\/\/(?!localhost\b))/i;

export function pageText(page: Page, description: string, host: Dialect, links: Links): string {
  const { title, tree } = page;
  rewrite(tree, (node) => relinked(node, links));
  const anchors = new Map([...page.anchors].map(([id, heading]) => [heading as RootContent, id]));
  const children = tree.children.slice(host.showsTitle ? 1 : 0).flatMap((node): RootContent[] => {
    const id = anchors.get(node);
    if (id === undefined || node.type !== 'heading') return [node];
    if (!host.anchorsInHeadings) {
      return [{ type: 'html', value: `<a id="${escapeAttribute(id)}"></a>` }, node];
    }
    return [{ ...node, children: [...node.children, { type: 'html', value: ` {#${id}}` }] }];
  });
  // Some hosts copy these into the page's head as they stand.
  const quoted = (text: string): string =>
    JSON.stringify(text.replaceAll('"', "'").replaceAll('<', '‹').replaceAll('>', '›'));
  const fields = Object.entries({ title, description }).filter(([, value]) => value);
  const frontMatter = fields.map(([name, value]) => `${name}: ${quoted(value)}\n`).join('');
  return `---\n${frontMatter}---\n\n${printForHosts({ type: 'root', children })}`;
}

function relinked(node: RootContent, links: Links): RootContent[] {
  if (node.type === 'paragraph' && node.children.length === 0) return [];
  if (node.type !== 'link' && node.type !== 'image') return [node];
  const [path = '', anchor = ''] = node.url.split('#');
  const own = node.type === 'link' ? links.page(path, decoded(anchor)) : links.image(path);
  const url = LEADS_AWAY.test(node.url) ? node.url : own;
  if (url) return [{ ...node, url: url.replace(/[\s{}<>()]/g, percent), title: null }];
  if (node.type === 'image') return [{ type: 'text', value: node.alt ?? '' }];
  // Left as text, an address would become a link again.
  return node.url && readableText(node) === node.url
    ? [{ type: 'inlineCode', value: node.url }]
    : node.children;
}

const percent = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`;
