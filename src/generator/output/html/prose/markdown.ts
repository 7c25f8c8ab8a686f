import { createHash } from 'node:crypto';
import type { Root as HtmlTree } from 'hast';
import { raw } from 'hast-util-raw';
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import type { Heading, Nodes, Root } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { parseMarkdown } from '../../../markdown/parse.js';
import type { Document, Markdown } from '../../../model.js';
import { escapeText, type Html } from '../markup.js';
import { dress, type RenderFence } from './dress.js';
import { escapeStrayTags } from './stray-tags.js';

const extraTags = 'abbr caption center cite dfn figcaption figure mark small u video wbr'.split(
  ' ',
);
const tagNames = [...(defaultSchema.tagNames ?? []), ...extraTags];
/** Checkboxes come from task lists alone, and footnotes own the one kind of section. */
const writableTags = tagNames.filter((name) => name !== 'input' && name !== 'section');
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
const schema: Schema = { ...defaultSchema, tagNames, attributes, clobber: [] };

/** The HTML of a text, without anything that could act. */
export function safeTree(tree: Root): HtmlTree {
  const hasHtml = escapeStrayTags(tree, writableTags);
  const html = toHast(tree, { allowDangerousHtml: true });
  return sanitize(hasHtml ? raw(html) : html, schema) as HtmlTree;
}

function headingsOf(node: Nodes): Heading[] {
  if (node.type === 'heading') return [node];
  return 'children' in node ? node.children.flatMap(headingsOf) : [];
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
    const tree = parseMarkdown(markdown);
    for (const [index, heading] of headingsOf(tree).entries()) {
      heading.data = { hProperties: { id: headings?.[index]?.anchor } };
    }
    const html = safeTree(tree);
    dress(html, fence, headings !== undefined);
    const printed = toHtml(html, { allowDangerousHtml: true });
    return headings ? printed : withOwnFootnotes(printed);
  } catch (error) {
    // Thousands of nested quotes or lists overflow the stack; the text can still be read.
    if (error instanceof RangeError) return `<pre tabindex="0">${escapeText(markdown)}</pre>`;
    throw error;
  }
}
