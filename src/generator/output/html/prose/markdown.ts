import { createHash } from 'node:crypto';
import type { Root as HtmlTree, Nodes } from 'hast';
import { raw } from 'hast-util-raw';
import { toHtml } from 'hast-util-to-html';
import { type MarkdownProcessor, type Text, textFile } from '../../../markdown/processor.js';
import { escapeText, type Html } from '../markup.js';
import { dress, type Highlight } from './dress.js';

const holdsRaw = (node: Nodes): boolean =>
  node.type === 'raw' || ('children' in node && node.children.some(holdsRaw));

/** Fragments share a page, so each one's footnotes need ids of their own. */
function withOwnFootnotes(html: Html): Html {
  if (!html.includes('<section data-footnotes')) return html;
  const prefix = createHash('sha1').update(html).digest('hex').slice(0, 6);
  return html.replace(/(?<=="#?)(?=user-content-fn|footnote-label")/g, `${prefix}-`);
}

/** A text as the theme shows it. `fromPlugins` is what the project's plugins made of it, if it has any. */
export function markdownHtml(
  text: Text,
  fromPlugins: Html | undefined,
  { parse, transformer }: MarkdownProcessor,
  highlight: Highlight,
): Html {
  try {
    const made: HtmlTree =
      fromPlugins === undefined
        ? transformer.runSync(parse(text.markdown), textFile(text))
        : { type: 'root', children: [{ type: 'raw', value: fromPlugins }] };
    const tree = holdsRaw(made) ? (raw(made) as HtmlTree) : made;
    dress(tree, highlight, text.headings !== undefined);
    const printed = toHtml(tree, { allowDangerousHtml: true });
    return text.headings ? printed : withOwnFootnotes(printed);
  } catch (error) {
    // Thousands of nested tags overflow the stack; the text can still be read.
    if (error instanceof RangeError) return `<pre tabindex="0">${escapeText(text.markdown)}</pre>`;
    throw error;
  }
}
