// Takes from an author's text all that could act. It works on the Markdown tree, before any plugin
// has run, so that what plugins add is left alone and none of them can pass an author's script on.
import type { Element, Root as HtmlTree, Properties } from 'hast';
import { raw } from 'hast-util-raw';
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import type { Html, Root } from 'mdast';
import { descendants } from './tree.js';

const extraTags = 'abbr caption center cite dfn figcaption figure mark small u video wbr'.split(
  ' ',
);
/** Checkboxes come from task lists alone, and footnotes own the one kind of section. */
const tagNames = [...(defaultSchema.tagNames ?? []), ...extraTags].filter(
  (name) => name !== 'input' && name !== 'section',
);
const { a: onLinks = [], '*': onAll = [] } = defaultSchema.attributes ?? {};
// Anchors keep their names, since links are written to them. A name on an image would hide a
// property of `document` from the site's scripts.
const attributes = {
  ...defaultSchema.attributes,
  a: [...onLinks, 'name'],
  source: ['src', 'srcSet', 'media', 'type'],
  video: ['src', 'poster', 'loop', 'muted'],
  '*': onAll.filter((name) => name !== 'name'),
};
const schema: Schema = { ...defaultSchema, tagNames, attributes, ancestors: {}, clobber: [] };

const needsNoEnd = new Set('br dd dt hr img li p source tbody td th thead tr wbr'.split(' '));
const commentOrTag =
  /<!--[\s\S]*?-->|<(\/?)([a-z][\w-]*)((?:[\s/](?:[^<>"']|"[^"]*"|'[^']*')*)?)>|</gi;

export function sanitizeMarkdown(tree: Root): void {
  const nodes = descendants(tree);
  const html = nodes.filter((node) => node.type === 'html');
  const allHtml = html.map(({ value }) => value).join('');
  for (const node of html) sanitizeHtml(node, allHtml);
  for (const node of nodes) {
    if (!('url' in node)) continue;
    const [tagName, name] = node.type === 'image' ? ['img', 'src'] : ['a', 'href'];
    if (!(name in safeElement(tagName, { [name]: node.url }).properties)) node.url = '';
  }
}

/**
 * An element may open in one node and close in another, so each tag is written anew, and every
 * other `<` is escaped. So `Array<T>`, `Set<a>` and `<script>` in prose are read, not dropped.
 */
function sanitizeHtml(node: Html, allHtml: string): void {
  let isText = true;
  const value = node.value.replace(
    commentOrTag,
    (whole: string, slash: string, name: string | undefined, written: string) => {
      const isComment = whole.startsWith('<!--');
      if (!isComment && !(name && isMarkup(name, written, allHtml))) {
        return whole.replaceAll('<', '&#x3C;');
      }
      isText = false;
      if (!name) return '';
      return slash ? `</${name}>` : startTag(name.toLowerCase(), written);
    },
  );
  Object.assign(node, isText ? { type: 'text' } : { value });
}

function isMarkup(name: string, writtenAttributes: string, allHtml: string): boolean {
  const lower = name.toLowerCase();
  const looksLikeType = name !== lower && (name.length === 1 || name !== name.toUpperCase());
  if (looksLikeType || !tagNames.includes(lower)) return false;
  const hasAttributes = /^\s+[\w-]+=/.test(writtenAttributes);
  return hasAttributes || needsNoEnd.has(lower) || allHtml.includes(`</${name}>`);
}

function startTag(tagName: string, writtenAttributes: string): string {
  if (!writtenAttributes) return `<${tagName}>`;
  // The HTML parser would drop a tag such as `<td>` that stands alone.
  const [span] = (raw({ type: 'raw', value: `<span${writtenAttributes}>` }) as HtmlTree).children;
  const element = safeElement(tagName, span?.type === 'element' ? span.properties : {});
  return toHtml(element, { voids: [tagName] });
}

const safeElement = (tagName: string, properties: Properties): Element =>
  sanitize({ type: 'element', tagName, properties, children: [] }, schema) as Element;
