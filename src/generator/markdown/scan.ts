// What the parser learns of a text, as plain data. Later steps edit the text by these offsets.
import GithubSlugger from 'github-slugger';
import type { Nodes, Root } from 'mdast';
import { blank, type Edit, editor, type Range } from './edits.js';
import { findLinks, htmlComment, type LinkSite } from './links.js';
import { type Parse, parseMarkdown } from './parse.js';
import { descendants, rangeOf, rangesBesideChildren, textOf } from './tree.js';

export interface Scan {
  /** The text, with spaces in place of code, maths, comments and the syntax that plugins add. */
  prose: string;
  headings: Heading[];
  fences: Fence[];
  links: LinkSite[];
  /** Link definitions. Each use of one is among `links`, with its destination. */
  definitions: Range[];
  footnotes: (Range & { label: string })[];
  footnoteUses: (Range & { label: string })[];
  codeSpans: CodeSpan[];
  /** The `id` and `name` attributes in its HTML. */
  anchors: string[];
  /** The plain text of its first paragraph of prose. */
  lead: string;
}

export interface Heading extends Range {
  depth: number;
  /** As it reads. */
  text: string;
  /** Where it stands between its marks. */
  content: Range;
  /** As GitHub gives it. */
  anchor: string;
  /** In a list or a quotation. */
  nested: boolean;
}

export interface Fence extends Range {
  language: string;
  /** What follows the language. */
  info: string;
  code: string;
  /** The end of the list or quotation that holds it, or else its own. */
  blockEnd: number;
}

export interface CodeSpan extends Range {
  code: string;
  /** Not in a link, a heading or a key. */
  linkable: boolean;
}

export function scanMarkdown(text: string, parse: Parse = parseMarkdown): Scan {
  const root = parse(text);
  const nodes = descendants(root);
  const labelled = (type: 'footnoteDefinition' | 'footnoteReference') =>
    nodes.flatMap((node) =>
      node.type === type ? [{ ...rangeOf(node), label: node.identifier }] : [],
    );
  return {
    prose: editor(text, masks(nodes, text))(),
    headings: findHeadings(nodes, root, text),
    fences: findFences(root),
    links: findLinks(nodes, text),
    definitions: nodes.filter((node) => node.type === 'definition').map(rangeOf),
    footnotes: labelled('footnoteDefinition'),
    footnoteUses: labelled('footnoteReference'),
    codeSpans: findCodeSpans(nodes),
    anchors: nodes.flatMap((node) => (node.type === 'html' ? findAnchors(node.value) : [])),
    lead: findLead(root),
  };
}

/** The nodes of GitHub's flavour that hold no code, maths or HTML. */
const proseTypes = new Set(
  `blockquote break definition delete emphasis footnoteDefinition footnoteReference heading image
  imageReference link linkReference list listItem paragraph root strong table tableCell tableRow
  text thematicBreak`.split(/\s+/),
);

function masks(nodes: Nodes[], text: string): Edit[] {
  return nodes.flatMap((node) =>
    (proseTypes.has(node.type) ? [] : rangesBesideChildren(node)).map((range) => {
      const source = text.slice(range.start, range.end);
      const masked = node.type === 'html' ? source.replace(htmlComment, blank) : blank(source);
      return { ...range, text: masked };
    }),
  );
}

function findHeadings(nodes: Nodes[], root: Root, text: string): Heading[] {
  const slugger = new GithubSlugger();
  const outermost = new Set<Nodes>(root.children);
  return nodes
    .filter((node) => node.type === 'heading')
    .map((node) => ({
      ...rangeOf(node),
      depth: node.depth,
      text: textOf(node).replace(/\s+/g, ' ').trim(),
      content: betweenMarks(rangeOf(node), text),
      anchor: slugger.slug(textOf(node)),
      nested: !outermost.has(node),
    }));
}

/** A heading's children cannot tell, since text in which remark-gfm finds an address has no position. */
function betweenMarks({ start, end }: Range, text: string): Range {
  const source = text.slice(start, end);
  const opening = /^#{1,6}(?:[ \t]+|$)/.exec(source)?.[0] ?? '';
  const closing = opening ? /(?:^|[ \t])#*[ \t]*$/ : /\n.*$/;
  const content = source.slice(opening.length).replace(closing, '').trimEnd();
  return { start: start + opening.length, end: start + opening.length + content.length };
}

function findFences(root: Root): Fence[] {
  return root.children.flatMap((block) =>
    descendants(block)
      .filter((node) => node.type === 'code')
      .map((node) => ({
        ...rangeOf(node),
        language: node.lang ?? '',
        info: node.meta ?? '',
        code: node.value,
        blockEnd: rangeOf(block).end,
      })),
  );
}

function findCodeSpans(nodes: Nodes[]): CodeSpan[] {
  const spans: CodeSpan[] = [];
  let unlinkableUntil = 0;
  let inElement = false;
  for (const node of nodes) {
    const range = rangeOf(node);
    if (node.type === 'link' || node.type === 'linkReference' || node.type === 'heading') {
      unlinkableUntil = Math.max(unlinkableUntil, range.end);
    } else if (node.type === 'paragraph' || node.type === 'tableCell') {
      inElement = false;
    } else if (node.type === 'html' && /^<\/?(a|kbd)\b/i.test(node.value)) {
      inElement = /^<(kbd|a\s[^>]*href)/i.test(node.value);
    } else if (node.type === 'inlineCode') {
      const linkable = !inElement && range.start >= unlinkableUntil;
      spans.push({ ...range, code: node.value, linkable });
    }
  }
  return spans;
}

function findAnchors(html: string): string[] {
  const tags = html.replace(htmlComment, '').match(/<[a-z][^<>]*>/gi) ?? [];
  return tags.flatMap((tag) =>
    Array.from(tag.matchAll(/\s(id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'/>]+))/gi))
      .filter(([, attribute]) => attribute?.toLowerCase() === 'id' || /^<a\s/i.test(tag))
      .map(([, , double, single, bare]) => double ?? single ?? bare ?? ''),
  );
}

function findLead(root: Root): string {
  // A paragraph of badges or other links alone says nothing.
  const paragraph = root.children.find(
    (node) =>
      node.type === 'paragraph' &&
      node.children.some((child) => child.type === 'text' && /\p{L}/u.test(child.value)),
  );
  return paragraph ? textOf(paragraph).replace(/\s+/g, ' ').trim() : '';
}
