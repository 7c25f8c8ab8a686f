import { manualAddress } from '../../addresses.js';
import { groupBy } from '../../group-by.js';
import { type Edit, editor } from '../../markdown/edits.js';
import { withEmoji } from '../../markdown/emoji.js';
import type { Address, Document, Link, Manual, ManualPage } from '../../model.js';
import type { ExportPage } from '../../outline/export-pages.js';
import { lineAt } from '../../outline/files/markdown-file.js';
import type { PageOutline } from '../../outline/manual/contents.js';
import type { DocumentOutline } from '../../outline/manual/document.js';
import { isInstruction } from '../../outline/manual/roles.js';
import { bestSections, buildIndex, findTerms, type Occurrence } from './indexes.js';
import { type Linking, resolveFile } from './resolve-prose.js';

/** A section that names more exports than this is a table of them, and teaches none. */
const mostNames = 40;

/**
 * The manual, and for the address of each export or member that it mentions, the section to read.
 * `inReadme` are the mentions in the README, which is all the manual that many libraries have.
 */
export function resolveManual(
  outlines: PageOutline[],
  inReadme: Occurrence[],
  linking: Linking,
): { manual: Manual; sections: Map<Address, Link> } {
  const linkTo = (page?: PageOutline): Link | undefined =>
    page && { text: page.title, address: page.address };
  const byFile = new Map(outlines.map((page) => [page.document.source.file, page]));
  const found: Occurrence[][] = [];
  const pages = outlines.map((outline, position): ManualPage => {
    const { document, parent = '', ...page } = outline;
    const prose = resolveFile(document.source, linking);
    const terms = findTerms(outline, prose);
    found.push(terms.occurrences);
    return {
      ...page,
      body: toDocument(document, [...prose.edits, ...terms.edits], linking),
      titleAnchor: document.title?.anchor || 'top',
      previous: linkTo(outlines[position - 1]),
      next: linkTo(outlines[position + 1]),
      up: linkTo(byFile.get(parent)) ?? { text: 'Manual', address: manualAddress },
    };
  });
  const occurrences = found.flat();
  const indexes = {
    functions: buildIndex(occurrences, 'functions'),
    keys: buildIndex(occurrences, 'keys'),
    concepts: buildIndex(occurrences, 'concepts'),
  };
  const teaching = outlines.flatMap(({ document: { source } }, position) => {
    const own = found[position] ?? [];
    if (source.origin === 'content') return own;
    const bySection = groupBy(isInstruction(source) ? own : [], ({ link }) => [link.address]);
    return [...bySection.values()]
      .filter((uses) => new Set(uses.map(({ term }) => term)).size <= mostNames)
      .flat();
  });
  const sections = bestSections([...teaching, ...inReadme.filter(({ api }) => api?.inHeading)]);
  return { manual: { pages, indexes }, sections };
}

/** The Markdown file that is part of an export's page. Its own name there is no link. */
export function resolveGuide(page: ExportPage | undefined, linking: Linking): Document | undefined {
  if (!page) return undefined;
  const { document, symbol } = page;
  const find = linking.mentionsIn({ symbol });
  const named: Linking['named'] = (code) => {
    const target = find(code);
    return target?.symbol.id === symbol.id && !target.member ? undefined : target;
  };
  const { edits } = resolveFile(document.source, { ...linking, mentionsIn: () => named });
  // A heading must not take the anchor of a member.
  const members = new Set(symbol.members.map(({ anchor }) => anchor));
  const headings = document.source.headings.map((heading) =>
    members.has(heading.anchor) && heading !== document.title
      ? { ...heading, anchor: `${heading.anchor}-guide` }
      : heading,
  );
  const guide = toDocument(
    { ...document, source: { ...document.source, headings } },
    edits,
    linking,
  );
  return guide.markdown ? guide : undefined;
}

/** A file below its title, with the `resolving` edits made. */
export function toDocument(
  { source, title, edits }: DocumentOutline,
  resolving: Edit[],
  { texts }: Linking,
): Document {
  const document = {
    markdown: editor(source.text, [...edits, ...resolving])()
      .replace(/^\s*\n/, '')
      .trimEnd(),
    headings: source.headings
      .filter((heading) => heading !== title)
      .map(({ depth, text, anchor }) => ({
        depth,
        text: source.origin === 'found' ? withEmoji(text) : text,
        anchor,
      })),
  };
  texts.push({ ...document, place: { file: source.file, line: lineAt(source, 0) } });
  return document;
}
