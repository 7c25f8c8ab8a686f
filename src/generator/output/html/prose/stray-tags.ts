import type { Html as HtmlNode, Nodes, Root } from 'mdast';
import { escapeText } from '../markup.js';

const needsNoEnd = new Set('br dd dt hr img li p source tbody td th thead tr wbr'.split(' '));
const commentOrTag = /<!--[\s\S]*?-->|<(\/?)([a-z][\w-]*)(?=[\s/>])|</gi;

function htmlNodes(node: Nodes): HtmlNode[] {
  if (node.type === 'html') return [node];
  return 'children' in node ? node.children.flatMap(htmlNodes) : [];
}

/**
 * Turns into text each tag that is not among `allowed`, or is plainly not meant as markup, so that
 * `Array<T>`, `Set<a>` and `<script>` in prose are read rather than dropped.
 * Returns whether any HTML is left.
 */
export function escapeStrayTags(tree: Root, allowed: readonly string[]): boolean {
  const nodes = htmlNodes(tree);
  const source = nodes.map((node) => node.value).join('');

  function isMarkup(name: string, hasAttributes: boolean): boolean {
    const lower = name.toLowerCase();
    const looksLikeType = name !== lower && (name.length === 1 || name !== name.toUpperCase());
    if (looksLikeType || !allowed.includes(lower)) return false;
    return hasAttributes || needsNoEnd.has(lower) || source.includes(`</${name}>`);
  }

  let markupLeft = false;
  for (const node of nodes) {
    const { value } = node;
    let isText = true;
    node.value = value.replace(commentOrTag, (match, _slash, name: string | undefined, at) => {
      const hasAttributes = /^\s+[\w-]+=/.test(value.slice(at + match.length, at + 200));
      if (!match.startsWith('<!--') && !(name && isMarkup(name, hasAttributes))) {
        return escapeText(match);
      }
      isText = false;
      return match;
    });
    if (isText) Object.assign(node, { type: 'text', value });
    else markupLeft = true;
  }
  return markupLeft;
}
