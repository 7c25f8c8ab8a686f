// The one Markdown parser: GitHub's flavour, with maths.
import type { Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { mathFromMarkdown } from 'mdast-util-math';
import { gfm } from 'micromark-extension-gfm';
import type { Markdown } from '../model.js';
import { mathSyntax, tidyMaths } from './maths.js';
import { readableText } from './tree.js';

const github = gfm();
const builders = [gfmFromMarkdown(), mathFromMarkdown()];

/** `without` names constructs of micromark to turn off, such as `codeIndented`. */
export function parseMarkdown(text: Markdown, without: string[] = []): Root {
  const hasDollar = text.includes('$');
  const root = fromMarkdown(text, {
    extensions: [github, { disable: { null: without } }, ...(hasDollar ? [mathSyntax(text)] : [])],
    mdastExtensions: builders,
  });
  if (hasDollar) tidyMaths(root, text);
  return root;
}

/** Markdown as it reads, on one line. */
export const plainText = (markdown: Markdown): string => readableText(parseMarkdown(markdown));
