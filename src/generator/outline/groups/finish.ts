import type { Library } from '../../extract/library.js';
import type { ApiSymbol, Block, Declaration, GroupEntry } from '../../model.js';
import { type ApiTarget, targetName } from '../api-names.js';
import type { ExportPage } from '../export-pages.js';
import type { BlockDraft, EntryDraft, GroupDraft, SectionDraft } from './draft.js';

/** A group whose prose has yet to be resolved. */
export interface GroupOutline extends Omit<GroupDraft, 'sections' | 'uniqueAnchor'> {
  sections: (Omit<SectionDraft, 'entries'> & { entries: EntryOutline[] })[];
}

interface EntryOutline extends Omit<GroupEntry, 'manual' | 'blocks'> {
  noManual?: boolean;
  blocks: BlockDraft[];
}

/** An entry shows this much of its doc comment's examples, and always the first. */
const shown = { examples: 3, lines: 12 };

/** Gives each entry its arguments and, if it has no examples, its doc comment's or else its guide's first. */
export function finishGroups(
  drafts: GroupDraft[],
  library: Library,
  exportPages: Map<string, ExportPage>,
): GroupOutline[] {
  const lengths = new Map(library.examples.map(({ id, code }) => [id, code.split('\n').length]));
  const finishEntry = ({ target, anchor, args, noManual, blocks }: EntryDraft): EntryOutline => {
    const { symbol, member } = target;
    const hasExample = blocks.some(({ kind }) => kind === 'example');
    const borrowed = commentExamples(target, lengths);
    const id = member ? undefined : exportPages.get(symbol.id)?.document.firstExample;
    if (id && borrowed.length === 0) borrowed.push({ kind: 'example', id });
    return {
      symbol: symbol.id,
      member: member?.anchor,
      name: targetName(target),
      anchor,
      args: args ?? (member ? memberArgs(member) : symbol.args),
      noManual,
      blocks: [...blocks, ...(hasExample ? [] : borrowed)],
    };
  };
  return drafts.map(({ uniqueAnchor: _, sections, ...group }) => ({
    ...group,
    sections: sections.map((section) => ({
      ...section,
      entries: section.entries.map(finishEntry),
    })),
  }));
}

function commentExamples({ symbol, member }: ApiTarget, lengths: Map<string, number>): Block[] {
  const ids = declarationsOf(member ?? symbol).flatMap(({ examples, inlineExamples = [] }) => [
    ...examples.flatMap((block) => (block.kind === 'example' ? [block.id] : [])),
    ...inlineExamples,
  ]);
  let lines = 0;
  return [...new Set(ids)]
    .slice(0, shown.examples)
    .filter((id, index) => {
      lines += lengths.get(id) ?? 0;
      return index === 0 || lines <= shown.lines;
    })
    .map((id) => ({ kind: 'example', id }));
}

/** An inherited member has them where it is declared. */
const declarationsOf = (owner: ApiSymbol | NonNullable<ApiTarget['member']>): Declaration[] =>
  'declarations' in owner ? owner.declarations : [];

function memberArgs(member: NonNullable<ApiTarget['member']>): string[] | undefined {
  if (member.kind !== 'method' && member.kind !== 'constructor') return undefined;
  const [declaration] = declarationsOf(member);
  const [first, overload] = declaration?.signatures ?? [];
  // Overloads that share a comment have one list of parameters, of which no call takes all.
  const declared = new Set(first?.text.match(/(?:\.\.\.)?[\w$]+(?=\??:)/g));
  return declaration?.parameters
    .filter(({ name }) => !/\w\./.test(name))
    .filter(({ name }) => !overload || declared.has(name) || /^[[{]/.test(name))
    .map(({ name, optional }) => (optional && !name.startsWith('...') ? `${name}?` : name));
}
