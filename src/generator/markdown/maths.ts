// Maths as GitHub reads it. The parser alone takes any two dollars for a formula.
import type { Nodes, Root } from 'mdast';
import { descendants, rangeOf } from './tree.js';

/** `$$` on a line of its own, twice. */
const block = /\$\$(?<=^[\s>*+.\d-]*\$\$)[ \t]*\n[\s\S]*?\n[ \t>]*\$\$[ \t]*$/mu.source;
const inline = [
  // Prices and variables leave a space before the second dollar, or a digit or letter after it.
  /\$(?=[\p{L}\d\\(|[+-])[^$`\n]*[^\s$`\\]\$(?<!'\$(?=')|"\$(?="))/u,
  /\$`[^$`\n]+`\$/,
  /\$\$[^$`\n]+\$\$/,
].map(({ source }) => source);
const dollars = new RegExp(
  String.raw`\\[\\$]|(${block}|(?<![\w$])(?:${inline.join('|')})(?![\w$]))|\$`,
  'gmu',
);

/** Currency signs, which count as a dollar does beside emphasis. */
const standIns = [...'﹩＄₠₡₢₣₤₥₧₯₰₳₶₷₻'];

/** Parses `text` so that a dollar starts a formula only where that is plainly meant. */
export function withMaths(text: string, parse: (text: string, maths: boolean) => Root): Root {
  const hasFormula = text.includes('$') && [...text.matchAll(dollars)].some((match) => match[1]);
  const standIn = hasFormula && standIns.find((sign) => !text.includes(sign));
  if (!standIn) return parse(text, false);
  const root = parse(
    text.replace(dollars, (match) => (match === '$' ? standIn : match)),
    true,
  );
  const nodes = descendants(root);
  for (const node of nodes) {
    for (const [field, value] of Object.entries(node)) {
      if (typeof value !== 'string') continue;
      Object.assign(node, { [field]: value.split(standIn).join('$') });
    }
  }
  for (const node of nodes.toReversed()) markFormula(node, text);
  return root;
}

/** Says how a formula becomes HTML. A paragraph that is only `$$x$$` is a block. */
function markFormula(node: Nodes, text: string): void {
  if (node.type === 'inlineMath') {
    node.value = node.value.replace(/^`(.*)`$/, '$1');
    const { properties, children } = codeElement(node.value, 'math-inline');
    node.data = { hName: 'code', hProperties: properties, hChildren: children };
  }
  const [only, other] = node.type === 'paragraph' ? node.children : [];
  const isAlone = only?.type === 'inlineMath' && !other;
  const formula = isAlone && text.startsWith('$$', rangeOf(node).start) ? only : node;
  if (formula.type === 'math' || (formula.type === 'inlineMath' && formula !== node)) {
    const { value } = formula;
    const data = { hName: 'pre', hChildren: [codeElement(value, 'math-display')] };
    Object.assign(node, { type: 'math', value, data, children: [] });
  }
}

const codeElement = (value: string, style: string) => ({
  type: 'element',
  tagName: 'code',
  properties: { className: ['language-math', style] },
  children: [{ type: 'text' as const, value }],
});
