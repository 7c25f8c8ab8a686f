// Places what doc comments and manifests say of a category, an entry point or a package.
import { firstSentence } from '../../extract/comments/prose.js';
import type { EntryPoint, Library } from '../../extract/library.js';
import { escapeText, link } from '../../markdown/syntax.js';
import type { Address, Block, Markdown, Place, Site } from '../../model.js';
import { commentBlocks } from '../module-comments.js';
import { lettersOf } from '../slugs.js';
import type { GroupDraft, SectionDraft } from './draft.js';

function describe(group: GroupDraft, summary: Markdown, place?: Place): void {
  if (!summary || group.described || (group.written && group.summary)) return;
  Object.assign(group, { summary, summaryPlace: place, described: true });
}

/** The first sentence of a text becomes the group's summary, and the rest its introduction. */
function introduce(part: GroupDraft | SectionDraft, blocks: Block[], place: Place): void {
  const [first, ...rest] = blocks;
  let shown = blocks;
  if ('slug' in part && first?.kind === 'prose') {
    const sentence = firstSentence(first.markdown);
    describe(part, sentence, place);
    const remainder = first.markdown.slice(sentence.length).trim();
    const isRepeated =
      part.summary === sentence && first.markdown.replaceAll('\n', ' ').startsWith(sentence);
    if (isRepeated) shown = remainder ? [{ kind: 'prose', markdown: remainder }, ...rest] : rest;
  }
  for (const block of shown)
    part.intro.push(block.kind === 'prose' ? { ...block, kind: 'comment', place } : block);
}

export function describeCategories(groups: GroupDraft[], { categories = [] }: Library): void {
  for (const { name, description, place } of categories) {
    const isNamed = ({ title }: { title: string }): boolean =>
      title.toLowerCase() === name.toLowerCase();
    const sections = groups.flatMap((group) => group.sections).filter(isNamed);
    const nearby = sections.filter(({ entries }) =>
      entries.some(({ target }) => target.symbol.place.file === place.file),
    );
    const parts = nearby.length > 0 ? nearby : [...groups.filter(isNamed), ...sections].slice(0, 1);
    for (const part of parts) introduce(part, [{ kind: 'prose', markdown: description }], place);
  }
}

/** `readmes` has the address of each package's README. */
export function describePackages(
  groups: GroupDraft[],
  packages: Site['packages'],
  readmes: Map<string, Address>,
): void {
  for (const { name, description = '' } of packages ?? []) {
    const group = groups.find((own) => own.package === name);
    const readme = readmes.get(name);
    if (group?.title === name) describe(group, escapeText(description));
    if (readme)
      group?.intro.push({
        kind: 'prose',
        markdown: `See also the ${link(`README of ${escapeText(name)}`, readme)}.`,
      });
  }
}

/**
 * The comment of each entry point introduces the group or section that is made of its exports.
 * If there is none, it is a note on the page of its first export. Gives those notes, by id.
 */
export function describeEntries(
  groups: GroupDraft[],
  entries: EntryPoint[],
  library: Library,
): Map<string, Block[]> {
  const notes = new Map<string, Block[]>();
  const shown = new Set(
    library.symbols
      .filter(({ module }) => module)
      .flatMap(({ declarations }) => declarations.map(({ description }) => description)),
  );
  const parts = groups.flatMap((group) => [
    { part: group, entries: group.sections.flatMap((section) => section.entries) },
    ...group.sections.map((section) => ({ part: section, entries: section.entries })),
  ]);
  for (const { specifier, comment, package: owner } of entries) {
    if (!comment || (comment.declaration.description && shown.has(comment.declaration.description)))
      continue;
    const blocks = commentBlocks(comment.declaration);
    const exports = library.symbols.filter((symbol) => symbol.entries.includes(specifier));
    const [best] = parts
      .map(({ part, entries: listed }) => {
        const own = listed.filter(({ target }) => target.symbol.entries.includes(specifier)).length;
        return { part, own, fits: own * 2 > listed.length && own * 2 > exports.length };
      })
      .filter(({ fits }) => fits)
      .sort((a, b) => b.own - a.own);
    const part =
      (specifier === owner && groups.find((group) => group.package === owner)) || best?.part;
    const { id, summary = '' } = exports[0] ?? {};
    const isRepeated = blocks.every(
      (block) => block.kind === 'prose' && lettersOf(block.markdown) === lettersOf(summary),
    );
    if (part) introduce(part, blocks, comment.place);
    else if (id && !isRepeated) notes.set(id, [...(notes.get(id) ?? []), ...blocks]);
  }
  return notes;
}
