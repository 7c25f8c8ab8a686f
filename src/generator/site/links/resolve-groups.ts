import { type Edit, editor, type Range } from '../../markdown/edits.js';
import type { Address, Block, Group, Link, Markdown, Place } from '../../model.js';
import { targetAddress } from '../../outline/api-names.js';
import { fieldOffset } from '../../outline/files/fields.js';
import { lineAt, type MarkdownFile, reportIn } from '../../outline/files/markdown-file.js';
import type { BlockDraft, GroupSource } from '../../outline/groups/draft.js';
import type { GroupOutline } from '../../outline/groups/finish.js';
import { commentResolver } from './resolve-comments.js';
import { anchorEdit, type Linking, resolveFile, resolveText } from './resolve-prose.js';

/** `manualLinks` is keyed by the address of what is mentioned. */
export function resolveGroups(
  groups: GroupOutline[],
  manualLinks: Map<Address, Link>,
  linking: Linking,
): Group[] {
  return groups.map(({ files, summarySource: source, summaryPlace: place, ...group }) => {
    const passages = new Map(files.map((file) => [file.source, passageReader(file, linking)]));
    const resolve = (blocks: BlockDraft[]): Block[] =>
      blocks.flatMap((block): Block[] => {
        if (block.kind === 'comment')
          return [{ kind: 'prose', markdown: commentResolver(block, linking)(block.markdown) }];
        if (block.kind !== 'passage') return [block];
        const markdown = passages.get(block.source)?.(block.range);
        if (!markdown) return [];
        linking.texts.push({ markdown, place: placeIn(block.source, block.range.start) });
        return [{ kind: 'prose', markdown }];
      });
    return {
      ...group,
      summary: source
        ? resolveSummary(group.summary, source, linking)
        : place
          ? commentResolver({ place }, linking)(group.summary)
          : group.summary,
      intro: resolve(group.intro),
      sections: group.sections.map((section) => ({
        ...section,
        intro: resolve(section.intro),
        entries: section.entries.map(({ noManual, ...entry }) => ({
          ...entry,
          manual: noManual ? undefined : manualLinks.get(targetAddress(entry.symbol, entry.member)),
          blocks: resolve(entry.blocks),
        })),
      })),
    };
  });
}

const placeIn = (source: MarkdownFile, offset: number): Place => ({
  file: source.file,
  line: lineAt(source, offset),
});

function resolveSummary(summary: Markdown, source: MarkdownFile, linking: Linking): Markdown {
  const offset = fieldOffset(source, 'summary');
  const markdown = resolveText(
    summary,
    { file: source.file, origin: 'content' },
    { ...linking, named: () => undefined },
    (_, fault) => reportIn(source, linking.problems)(offset, fault),
  );
  linking.texts.push({ markdown, place: placeIn(source, offset) });
  return markdown;
}

/** Gives any range of a group file as Markdown that stands alone: resolved, and with its footnotes. */
function passageReader(
  { source, anchors, removed }: GroupSource,
  linking: Linking,
): (range: Range) => Markdown {
  const edits: Edit[] = [
    ...resolveFile(source, linking).edits,
    ...removed.map(({ start, end }) => ({ start, end, text: '' })),
    ...source.headings
      .filter(({ depth, nested }) => depth > 3 || nested)
      .map((heading) => anchorEdit(heading, anchors.get(heading.anchor))),
  ];
  const edited = editor(source.text, edits);
  const withoutNotes = editor(source.text, [
    ...source.footnotes.map(({ start, end }) => ({ start, end, text: '' })),
    ...edits,
  ]);
  return (range) =>
    [withoutNotes(range).trimEnd(), ...footnotesIn(source, range).map(edited)]
      .join('\n\n')
      .replace(/^\s*\n/, '')
      .trimEnd();
}

function footnotesIn({ footnotes, footnoteUses }: MarkdownFile, range: Range): Range[] {
  const used = footnoteUses.filter(({ start }) => start >= range.start && start < range.end);
  return footnotes.filter(({ label }) => used.some((use) => use.label === label));
}
