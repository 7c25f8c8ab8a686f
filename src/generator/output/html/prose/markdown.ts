import { createHash } from 'node:crypto';
import type { Element, ElementContent, Root as HtmlTree } from 'hast';
import type { Heading, Nodes } from 'mdast';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize, { defaultSchema, type Options as Schema } from 'rehype-sanitize';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import type { Document, Markdown } from '../../../model.js';
import { escapeText, type Html } from '../markup.js';
import { escapeStrayTags } from './stray-tags.js';

const extraTags = 'abbr caption cite dfn figcaption figure mark small u wbr'.split(' ');
const tagNames = [...(defaultSchema.tagNames ?? []), ...extraTags];
/** Checkboxes come from task lists alone, and footnotes own the one kind of section. */
const writableTags = tagNames.filter((name) => name !== 'input' && name !== 'section');
const { a: onLinks = [], '*': onAll = [] } = defaultSchema.attributes ?? {};
// Anchors keep their names, since links are written to them. A name on an image would hide a
// property of `document` from the site's scripts.
const attributes = {
  ...defaultSchema.attributes,
  a: [...onLinks, 'name'],
  '*': onAll.filter((name) => name !== 'name'),
};
const schema: Schema = { ...defaultSchema, tagNames, attributes, clobber: [] };

const start = () =>
  unified().use(remarkParse).use(remarkGfm).use(remarkRehype, { allowDangerousHtml: true });
const withoutHtml = start().use(rehypeSanitize, schema);
const withHtml = start().use(rehypeRaw).use(rehypeSanitize, schema);
const printer = unified().use(rehypeStringify, { allowDangerousHtml: true });

/** Gives the markup that stands for a fenced block. */
export type RenderFence = (code: string, language: string) => Html;

function headingsOf(node: Nodes): Heading[] {
  if (node.type === 'heading') return [node];
  return 'children' in node ? node.children.flatMap(headingsOf) : [];
}

function fenceOf({ tagName, children }: Element): [code: string, language: string] | undefined {
  const [code] = children;
  if (tagName !== 'pre' || code?.type !== 'element' || code.tagName !== 'code') return undefined;
  const [text, ...rest] = code.children;
  if (text?.type !== 'text' || rest.length > 0) return undefined;
  const language = String(code.properties.className ?? '').replace('language-', '');
  return [text.value.replace(/\n$/, ''), language.toLowerCase()];
}

/** A convenience for the pointer; the table of contents has the same link for everyone. */
function selfLink(id: unknown): Element {
  const properties = {
    className: ['sd-self-link'],
    href: `#${id}`,
    ariaHidden: 'true',
    tabIndex: -1,
  };
  return { type: 'element', tagName: 'a', properties, children: [] };
}

/** Adds what the theme needs to a tree that is already sanitized. */
function dress(parent: HtmlTree | Element, fence: RenderFence, isDocument: boolean): void {
  for (const [index, node] of parent.children.entries()) {
    if (node.type !== 'element') continue;
    const code = fenceOf(node);
    if (code) {
      parent.children[index] = { type: 'raw', value: fence(...code) } as ElementContent;
      continue;
    }
    const { tagName, properties } = node;
    // These scroll on a narrow screen, so the keyboard must reach them.
    if (tagName === 'table' || tagName === 'pre') properties.tabIndex = 0;
    if (tagName === 'img') Object.assign(properties, { alt: properties.alt ?? '' });
    if (tagName === 'input') properties.ariaLabel = properties.checked ? 'Done' : 'Not done';
    if (/^h\d$/.test(tagName) && !isDocument && !properties.id) {
      // A fragment is shown at many depths, so its headings stay out of the page's outline.
      Object.assign(node, { tagName: 'p', properties: { className: ['sd-subheading'] } });
    }
    dress(node, fence, isDocument);
    if (/^h\d$/.test(tagName) && isDocument && properties.id)
      node.children.push(selfLink(properties.id));
  }
}

/** Fragments share a page, so each one's footnotes need ids of their own. */
function withOwnFootnotes(html: Html): Html {
  if (!html.includes('<section data-footnotes')) return html;
  const prefix = createHash('sha1').update(html).digest('hex').slice(0, 6);
  return html.replace(/(?<=="#?)(?=user-content-fn|footnote-label")/g, `${prefix}-`);
}

/** Sanitized HTML. `headings` are given for a whole document, and absent for a fragment. */
export function markdownHtml(
  markdown: Markdown,
  fence: RenderFence,
  headings?: Document['headings'],
): Html {
  try {
    const tree = withoutHtml.parse(markdown);
    for (const [index, heading] of headingsOf(tree).entries()) {
      heading.data = { hProperties: { id: headings?.[index]?.anchor } };
    }
    const html = (escapeStrayTags(tree, writableTags) ? withHtml : withoutHtml).runSync(tree);
    dress(html, fence, headings !== undefined);
    const printed = printer.stringify(html);
    return headings ? printed : withOwnFootnotes(printed);
  } catch (error) {
    // Thousands of nested quotes or lists overflow the stack; the text can still be read.
    if (error instanceof RangeError) return `<pre tabindex="0">${escapeText(markdown)}</pre>`;
    throw error;
  }
}
