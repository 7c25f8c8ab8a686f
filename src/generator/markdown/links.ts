import type { Definition, Image, ImageReference, Link, LinkReference, Nodes } from 'mdast';
import { blank, type Edit, type Range } from './edits.js';
import { escapeText, escapeUrl, linkEnd } from './syntax.js';
import { contentOf, rangeOf } from './tree.js';

/** A link, an image, or an attribute in HTML that holds an address. */
export interface LinkSite extends Range {
  url: string;
  image: boolean;
  /** Where its destination is written. */
  offset: number;
  title?: string;
  /** Where the text of a link ends. */
  labelEnd?: number;
  alt?: string;
  attribute?: string;
}

export const htmlComment = /<!--[\s\S]*?(?:-->|$)/g;

/** The links among `nodes`, which were parsed from `text`. A reference has its definition's address. */
export function findLinks(nodes: Nodes[], text: string): LinkSite[] {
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
        return node.position && text[start] === '[' ? [linkSite(node, node)] : [];
      case 'image':
        return [linkSite(node, node)];
      case 'linkReference':
      case 'imageReference': {
        const definition = definitions.get(node.identifier);
        return definition ? [linkSite(node, definition)] : [];
      }
      case 'html':
        return attributeLinks(text.slice(start, end).replace(htmlComment, blank), start);
      default:
        return [];
    }
  });
}

function linkSite(
  node: Link | LinkReference | Image | ImageReference,
  destination: Link | Image | Definition,
): LinkSite {
  const range = rangeOf(node);
  return {
    ...range,
    url: destination.url,
    offset: rangeOf(destination).start,
    title: destination.title ?? undefined,
    ...('children' in node
      ? { image: false, labelEnd: contentOf(node, range.start + 1).end }
      : { image: true, alt: node.alt ?? '' }),
  };
}

const linkingTag = /<(a|img|source|video)\s(?:[^<>"']|"[^"]*"|'[^']*')*/gi;
const anyAttribute = /(?<=[\s"'])([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+))/g;

function attributeLinks(html: string, base: number): LinkSite[] {
  return Array.from(html.matchAll(linkingTag)).flatMap((tag) =>
    Array.from(tag[0].matchAll(anyAttribute)).flatMap((match) => {
      const [whole, attribute = '', double, single, bare] = match;
      if (!/^(href|src|srcset|poster)$/i.test(attribute)) return [];
      const start = base + tag.index + match.index;
      const value = (double ?? single ?? bare ?? '').trim();
      // Of several sizes of an image, the first stands for all.
      const url = /srcset/i.test(attribute) ? value.replace(/,?\s[\s\S]*/, '') : value;
      const image = tag[1]?.toLowerCase() !== 'a';
      return [{ start, end: start + whole.length, offset: start, url, image, attribute }];
    }),
  );
}

/** The edits that point a link at `url`, or leave only its text. A reference is written inline. */
export function retarget(site: LinkSite, url: string | undefined): Edit[] {
  const { start, end, title, labelEnd, alt = '', attribute } = site;
  if (attribute) return [{ start, end, text: url ? `${attribute}="${escapeUrl(url)}"` : '' }];
  const ending = url ? linkEnd(url, title) : '';
  if (labelEnd === undefined) {
    return [{ start, end, text: (url ? '![' : '') + escapeText(alt) + ending }];
  }
  return [
    { start, end: start + 1, text: url ? '[' : '' },
    { start: labelEnd, end, text: ending },
  ];
}
