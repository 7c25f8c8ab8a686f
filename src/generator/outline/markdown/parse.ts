// The only module that needs remark. It is slow to load, so it is imported on demand.
import GithubSlugger from 'github-slugger';
import type { Nodes, Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { Report } from '../report.js';
import { blank, type Edit, editor, lineFinder } from './edits.js';
import { splitFrontMatter } from './front-matter.js';
import type { CodeSpan, Fence, Heading, ParsedMarkdown } from './markdown-file.js';
import { contentOf, descendants, rangeOf, textOf } from './tree.js';
import { findLinks, htmlComment } from './tree-links.js';

export const parser = unified().use(remarkParse).use(remarkGfm).freeze();

/** Where `#` is typed with the Option key, the space after it often comes out as a no-break space. */
const strayNoBreak = /^(#{1,6})\u00a0/gm;

export function parseMarkdown(source: string): ParsedMarkdown {
  const faults: ParsedMarkdown['faults'] = [];
  const report: Report = (offset, fault) => faults.push({ offset, fault });
  const { fields, body: text } = splitFrontMatter(source.replace(strayNoBreak, '$1 '), report);
  const root = parser.parse(text);
  const nodes = descendants(root);
  const labelled = (type: 'footnoteDefinition' | 'footnoteReference') =>
    nodes.flatMap((node) =>
      node.type === type ? [{ ...rangeOf(node), label: node.identifier }] : [],
    );
  return {
    text,
    prose: editor(text, masks(nodes, text))(),
    lineAt: lineFinder(text),
    fields,
    headings: findHeadings(nodes, root),
    fences: findFences(root),
    links: findLinks(nodes, text, report),
    definitions: nodes.filter((node) => node.type === 'definition').map(rangeOf),
    footnotes: labelled('footnoteDefinition'),
    footnoteUses: labelled('footnoteReference'),
    codeSpans: findCodeSpans(nodes),
    anchors: nodes.flatMap((node) => (node.type === 'html' ? findAnchors(node.value) : [])),
    lead: findLead(root),
    faults,
  };
}

function masks(nodes: Nodes[], text: string): Edit[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'code' && node.type !== 'inlineCode' && node.type !== 'html') return [];
    const range = rangeOf(node);
    const source = text.slice(range.start, range.end);
    const masked = node.type === 'html' ? source.replace(htmlComment, blank) : blank(source);
    return [{ ...range, text: masked }];
  });
}

function findHeadings(nodes: Nodes[], root: Root): Heading[] {
  const slugger = new GithubSlugger();
  const outermost = new Set<Nodes>(root.children);
  return nodes
    .filter((node) => node.type === 'heading')
    .map((node) => ({
      ...rangeOf(node),
      depth: node.depth,
      text: textOf(node).replace(/\s+/g, ' ').trim(),
      content: contentOf(node, rangeOf(node).end),
      anchor: slugger.slug(textOf(node)),
      nested: !outermost.has(node),
    }));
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
