// Most doc comments are sentences with some code in backticks. Rendering those here, to exactly
// what remark would give, keeps the parser out of most of a build.
import type { Markdown } from '../../../model.js';
import { escapeText, type Html } from '../markup.js';

/** A link whose address needs no escaping, or a code span. */
const span = /\[([^[\]]+)\]\(((?:\/|https:\/\/)[\w/#.$-]*)\)|(?<!`)`([^`\n ][^`\n]*)`(?!`)/g;
/** Emphasis, other links, HTML, entities, escapes, tables, and what GFM turns into a link. */
const inlineSyntax = /[*_[\]<\\`~|@^]|&[#\w]|:\/\/|www\.|!$/i;
/** A line that may open a block, or whose white space matters. */
const blockSyntax = /^(?:[ #>+=:-]|\d+[.)]|$)| $|[\t\r\0\ufeff]/m;

function simpleInline(text: string): Html | undefined {
  let html = '';
  let position = 0;
  for (const match of text.matchAll(span)) {
    const [whole, label, address, code = ''] = match;
    const before = text.slice(position, match.index);
    const inner = label ? simpleInline(label) : `<code>${escapeText(code)}</code>`;
    if (inlineSyntax.test(before) || inner === undefined) return undefined;
    html += escapeText(before) + (address ? `<a href="${address}">${inner}</a>` : inner);
    position = match.index + whole.length;
  }
  const rest = text.slice(position);
  return inlineSyntax.test(rest) ? undefined : html + escapeText(rest);
}

/** The HTML of text that is only paragraphs, code spans and plain links; otherwise nothing. */
export function simpleHtml(markdown: Markdown): Html | undefined {
  const text = markdown.replace(/\n$/, '');
  if (text === '') return '';
  const paragraphs = text
    .split('\n\n')
    .map((paragraph) => (blockSyntax.test(paragraph) ? undefined : simpleInline(paragraph)));
  if (paragraphs.includes(undefined)) return undefined;
  return paragraphs.map((html) => `<p>${html}</p>`).join('\n');
}
