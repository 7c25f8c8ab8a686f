import type { Address, Block, Group, GroupEntry, Link, Markdown } from '../../model.js';
import { type ApiTarget, targetAddress, targetName } from '../links/api-names.js';
import { resolveText } from '../links/resolve-comments.js';
import { resolveProse, type Vocabulary } from '../links/resolve-prose.js';
import { type Edit, editor, type Range } from '../markdown/edits.js';
import { fieldOffset } from '../markdown/fields.js';
import type { MarkdownFile } from '../markdown/markdown-file.js';
import type { Reading } from '../reading.js';
import type { BlockDraft, EntryDraft, GroupDraft, GroupSource } from './draft.js';

/** An entry shows this much of its doc comment's examples, and always the first. */
const shown = { examples: 3, lines: 12 };

/** The groups as the site holds them. `manualLinks` is keyed by the address of what is mentioned. */
export function finishGroups(
  drafts: GroupDraft[],
  manualLinks: Map<Address, Link>,
  vocabulary: Vocabulary,
  reading: Reading,
): Group[] {
  const passages = new Map(
    drafts
      .flatMap(({ files }) => files)
      .map((file) => [file.source, passageReader(file, vocabulary, reading)]),
  );
  const lengths = new Map(
    reading.library.examples.map(({ id, code }) => [id, code.split('\n').length]),
  );
  const finishBlocks = (blocks: BlockDraft[]): Block[] =>
    blocks.flatMap((block): Block[] => {
      if (block.kind !== 'passage') return [block];
      const markdown = passages.get(block.source)?.(block.range);
      return markdown ? [{ kind: 'prose', markdown }] : [];
    });
  const finishEntry = ({ target, anchor, args, noManual, blocks }: EntryDraft): GroupEntry => {
    const { symbol, member } = target;
    const hasExample = blocks.some(({ kind }) => kind === 'example');
    return {
      symbol: symbol.id,
      member: member?.anchor,
      name: targetName(target),
      anchor,
      args: args ?? (member ? memberArgs(member) : symbol.args),
      manual: noManual ? undefined : manualLinks.get(targetAddress(symbol.id, member?.anchor)),
      blocks: [...finishBlocks(blocks), ...(hasExample ? [] : commentExamples(target, lengths))],
    };
  };
  return drafts.map((draft) => ({
    slug: draft.slug,
    title: draft.title,
    summary: finishSummary(draft, vocabulary, reading),
    written: draft.written,
    intro: finishBlocks(draft.intro),
    sections: draft.sections.map((section) => ({
      ...section,
      intro: finishBlocks(section.intro),
      entries: section.entries.map(finishEntry),
    })),
  }));
}

function finishSummary(draft: GroupDraft, vocabulary: Vocabulary, reading: Reading): Markdown {
  const source = draft.summarySource;
  if (!source) return draft.summary;
  return resolveText(draft.summary, source.file, vocabulary, (_, fault) =>
    reading.reportIn(source)(fieldOffset(source, 'summary'), fault),
  );
}

/** Gives any range of a group file as Markdown that stands alone: resolved, and with its footnotes. */
function passageReader(
  { source, anchors, removed }: GroupSource,
  vocabulary: Vocabulary,
  reading: Reading,
): (range: Range) => Markdown {
  const edits: Edit[] = [
    ...resolveProse(source, vocabulary, reading.reportIn(source)).edits,
    ...removed.map(({ start, end }) => ({ start, end, text: '' })),
    ...source.headings
      .filter(({ depth, nested }) => depth > 3 || nested)
      .map(({ anchor, content: { end } }) => ({
        start: end,
        end,
        text: ` <a id="${anchors.get(anchor)}"></a>`,
      })),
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

function commentExamples({ symbol, member }: ApiTarget, lengths: Map<string, number>): Block[] {
  const ids = (member ?? symbol).declarations
    .flatMap(({ examples }) => examples)
    .flatMap((block) => (block.kind === 'example' ? [block.id] : []));
  let lines = 0;
  return [...new Set(ids)]
    .slice(0, shown.examples)
    .filter((id, index) => {
      lines += lengths.get(id) ?? 0;
      return index === 0 || lines <= shown.lines;
    })
    .map((id) => ({ kind: 'example', id }));
}

function memberArgs({
  kind,
  declarations,
}: NonNullable<ApiTarget['member']>): string[] | undefined {
  if (kind !== 'method' && kind !== 'constructor') return undefined;
  return (declarations[0]?.parameters ?? [])
    .filter(({ name }) => !/\w\.\w/.test(name))
    .map(({ name, optional }) => (optional && !name.startsWith('...') ? `${name}?` : name));
}
