// The one Markdown parser: GitHub's flavour, with maths. Sätteri gives remark's trees, 20 times as fast.
import type { Root } from 'mdast';
import { markdownToMdast } from 'satteri';
import type { Markdown } from '../model.js';
import { withMaths } from './maths.js';
import { readableText } from './tree.js';

export const parseMarkdown = (markdown: Markdown): Root =>
  withMaths(markdown, (text, math) =>
    markdownToMdast(text, { features: { gfm: true, frontmatter: false, math } }),
  );

/** Markdown as it reads, on one line. */
export const plainText = (markdown: Markdown): string => readableText(parseMarkdown(markdown));
