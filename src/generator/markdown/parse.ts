// The one Markdown parser: GitHub's flavour, with maths.
import type { Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { type Processor, unified } from 'unified';
import type { Markdown } from '../model.js';
import { remarkGithubMath } from './maths.js';
import { readableText } from './tree.js';

/** Gives a new tree at each call, which the caller may change. */
export type Parse = (markdown: Markdown) => Root;

export const parser: Processor<Root> = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkGithubMath)
  .freeze();

export const parseMarkdown: Parse = (markdown) => parser.parse(markdown);

/** Markdown as it reads, on one line. */
export const plainText = (markdown: Markdown): string => readableText(parseMarkdown(markdown));
