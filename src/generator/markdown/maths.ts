// Maths as GitHub reads it. The extension alone takes any two dollars for a formula.
import type { Paragraph, Root } from 'mdast';
import type { InlineMath } from 'mdast-util-math';
import { math } from 'micromark-extension-math';
import type { Construct, Extension } from 'micromark-util-types';
import { descendants, rangeOf } from './tree.js';

const dollar = 36;

/** `$$` on a line of its own, twice. */
const block = String.raw`\$\$[ \t]*\n[\s\S]*?\n[ \t>]*\$\$[ \t]*(?:\n|$)`;
const inline = [
  // Prices and variables leave a space before the second dollar, or a digit or letter after it.
  /\$(?=[\p{L}\d\\(|[+-])[^$`\n]*[^\s$`\\]\$(?<!'\$(?=')|"\$(?="))/u,
  /\$`[^$`\n]+`\$/,
  /\$\$[^$`]+\$\$/,
].map(({ source }) => source);

/** The syntax of maths, allowed only where `text` plainly means it. */
export function mathSyntax(text: string): Extension {
  const only = (pattern: string, construct: Construct): Record<number, Construct> => {
    const here = new RegExp(pattern, 'uy');
    const tokenize: Construct['tokenize'] = function (effects, ok, nok) {
      here.lastIndex = this.now().offset;
      return here.test(text) ? construct.tokenize.call(this, effects, ok, nok) : nok;
    };
    return { [dollar]: { ...construct, tokenize } };
  };
  const syntax = math();
  return {
    flow: only(block, syntax.flow?.[dollar] as Construct),
    text: only(
      String.raw`(?<![\w$])(?:${inline.join('|')})(?![\w$])`,
      syntax.text?.[dollar] as Construct,
    ),
  };
}

/** Drops the backticks of `` $`x`$ ``, and makes a block of a paragraph that is only `$$x$$`. */
export function tidyMaths(root: Root, text: string): void {
  const display = (paragraph: Paragraph, { value }: InlineMath): void => {
    const properties = { className: ['language-math', 'math-display'] };
    const code = { type: 'element', tagName: 'code', properties, children: textNodes(value) };
    const data = { hName: 'pre', hChildren: [code] };
    Object.assign(paragraph, { type: 'math', value, data, children: [] });
  };
  for (const node of descendants(root)) {
    if (node.type === 'inlineMath') {
      node.value = node.value.replace(/^`(.*)`$/, '$1');
      node.data = { ...node.data, hChildren: textNodes(node.value) };
    } else if (node.type === 'paragraph' && text.startsWith('$$', rangeOf(node).start)) {
      const [only, other] = node.children;
      if (only?.type === 'inlineMath' && !other) display(node, only);
    }
  }
}

const textNodes = (value: string) => [{ type: 'text' as const, value }];
