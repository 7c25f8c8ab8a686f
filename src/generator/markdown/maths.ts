// Maths as GitHub reads it. remark-math alone takes any two dollars for a formula, prices included.
import type { Nodes } from 'mdast';
import type { Construct, ConstructRecord } from 'micromark-util-types';
import remarkMath from 'remark-math';
import type { Processor } from 'unified';
import { descendants, rangeOf } from './tree.js';

/** `$$` at the end of a line, and again on a line of its own. */
const block = /\$\$[ \t]*\n[\s\S]*?\n[ \t>]*\$\$[ \t]*$/my;
const spellings = [
  // Prices and variables leave a space before the second dollar, or a digit or letter after it.
  /\$(?=[\p{L}\d\\(|[+-])[^$`\n]*[^\s$`\\]\$(?<!'\$(?=')|"\$(?="))/u,
  /\$`[^$`\n]+`\$/,
  /\$\$[^$`\n]+\$\$/,
].map(({ source }) => source);
const inline = new RegExp(String.raw`(?<![\w$])(?:${spellings.join('|')})(?![\w$])`, 'uy');

/** remark-math, which is asked only where a formula is plainly meant. */
export function remarkGithubMath(this: Processor): void {
  // A tokenizer cannot look ahead in the text, so it is held here while it is parsed.
  let text = '';
  const onlyAt = (pattern: RegExp, constructs: ConstructRecord = {}): ConstructRecord => {
    const dollar = '$'.charCodeAt(0);
    const construct = constructs[dollar] as Construct;
    const tokenize: Construct['tokenize'] = function (effects, ok, nok) {
      pattern.lastIndex = this.now().offset;
      return pattern.test(text) ? construct.tokenize.call(this, effects, ok, nok) : nok;
    };
    return { [dollar]: { ...construct, tokenize } };
  };

  remarkMath.call(this);
  const extensions = this.data('micromarkExtensions') ?? [];
  const maths = extensions.pop();
  extensions.push({ flow: onlyAt(block, maths?.flow), text: onlyAt(inline, maths?.text) });
  this.data('fromMarkdownExtensions')?.push({
    transforms: [
      (root) => {
        if (!text.includes('$')) return;
        for (const node of descendants(root).reverse()) asOnGithub(node, text);
      },
    ],
  });

  const parse = this.parser as NonNullable<Processor['parser']>;
  this.parser = (document, file) => {
    text = document;
    return parse(document, file);
  };
}

/** The backticks of ``$`x`$`` are no part of the formula, and a paragraph of only `$$x$$` is a block. */
function asOnGithub(node: Nodes, text: string): void {
  if (node.type === 'inlineMath') {
    node.value = node.value.replace(/^`(.*)`$/, '$1');
    node.data = { ...node.data, hChildren: [{ type: 'text', value: node.value }] };
  }
  const [only, other] = node.type === 'paragraph' ? node.children : [];
  if (only?.type !== 'inlineMath' || other || !text.startsWith('$$', rangeOf(node).start)) return;
  const properties = { className: ['language-math', 'math-display'] };
  const code = { type: 'element', tagName: 'code', properties, children: only.data?.hChildren };
  const data = { hName: 'pre', hChildren: [code] };
  Object.assign(node, { type: 'math', value: only.value, data, children: [] });
}
