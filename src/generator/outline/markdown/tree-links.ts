import type { Definition, Image, ImageReference, Link, LinkReference, Nodes } from 'mdast';
import { type Report, warning } from '../report.js';
import { blank } from './edits.js';
import { attributeLinks, type LinkSite } from './loose-scan.js';
import { escapeText, linkEnd } from './syntax.js';
import { contentOf, rangeOf } from './tree.js';

export const htmlComment = /<!--[\s\S]*?(?:-->|$)/g;

/** The links among `nodes`. Retargeting a reference link writes it inline. */
export function findLinks(nodes: Nodes[], text: string, report: Report): LinkSite[] {
  // Reversed, because the first definition of a label is the one that holds.
  const definitions = new Map(
    nodes
      .filter((node) => node.type === 'definition')
      .map((node) => [node.identifier, node] as const)
      .reverse(),
  );
  return nodes.flatMap((node) => {
    const { start, end } = rangeOf(node);
    switch (node.type) {
      case 'link':
        return text[start] === '[' ? [linkSite(node, node)] : [];
      case 'image':
        return [linkSite(node, node)];
      case 'linkReference':
      case 'imageReference': {
        const definition = definitions.get(node.identifier);
        return definition ? [linkSite(node, definition)] : [];
      }
      case 'html':
        return attributeLinks(text.slice(start, end).replace(htmlComment, blank), start);
      case 'text':
        reportUndefined(text.slice(start, end), start, report);
        return [];
      default:
        return [];
    }
  });
}

function linkSite(
  node: Link | LinkReference | Image | ImageReference,
  destination: Link | Image | Definition,
): LinkSite {
  const { start, end } = rangeOf(node);
  return {
    url: destination.url,
    image: !('children' in node),
    offset: rangeOf(destination).start,
    retarget(url) {
      const ending = url ? linkEnd(url, destination.title ?? undefined) : '';
      if (!('children' in node)) {
        return [{ start, end, text: (url ? '![' : '') + escapeText(node.alt ?? '') + ending }];
      }
      return [
        { start, end: start + 1, text: url ? '[' : '' },
        { start: contentOf(node, start + 1).end, end, text: ending },
      ];
    },
  };
}

/** Only a warning, since a line of usage such as `[options][file]` looks the same. */
function reportUndefined(source: string, base: number, report: Report): void {
  for (const match of source.matchAll(/(?<![^\s(])\[([a-z][^[\]]*)\]\[([a-z][^[\]]*)?\]/gi)) {
    const label = match[2] ?? match[1];
    report(
      base + match.index,
      warning(
        'broken-link',
        `The link reference \`${label}\` is not defined.`,
        `Add a line \`[${label}]: ADDRESS\`, or put a backslash before the bracket.`,
      ),
    );
  }
}
