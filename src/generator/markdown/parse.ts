// The one Markdown parser: GitHub's flavour, with maths.
import type { Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { type Processor, unified } from 'unified';
import type { Markdown } from '../model.js';
import { remarkGithubMath } from './maths.js';
import { depthOf, readableText } from './tree.js';

/** Gives a new tree at each call, which the caller may change. */
export type Parse = (markdown: Markdown) => Root;

/** Whatever walks a much deeper tree, from plugins to the cache, overflows the stack. */
const MAX_DEPTH = 500;

/** A text with hundreds of nested quotations or lists is read as one block of code. */
function asTypedIfTooDeep(this: Processor): void {
  const parse = this.parser as NonNullable<Processor['parser']>;
  this.parser = (value, file) => {
    try {
      const tree = parse(value, file) as Root;
      if (depthOf(tree) <= MAX_DEPTH) return tree;
    } catch (cause) {
      if (!(cause instanceof RangeError)) throw cause;
    }
    return { type: 'root', children: [{ type: 'code', value }] };
  };
}

export const parser: Processor<Root> = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkGithubMath)
  .use(asTypedIfTooDeep)
  .freeze();

export const parseMarkdown: Parse = (markdown) => parser.parse(markdown);

/** Markdown as it reads, on one line. */
export const plainText = (markdown: Markdown): string => readableText(parseMarkdown(markdown));
