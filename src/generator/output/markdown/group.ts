import { codeSpan, escapeText, link } from '../../markdown/syntax.js';
import type { Group, GroupEntry, Markdown } from '../../model.js';
import { targetAddress } from '../../outline/api-names.js';
import {
  anchor,
  type BlockWriter,
  blockWriter,
  linkTo,
  obsoleteNotice,
  paragraphs,
  type TextContext,
} from './blocks.js';
import { entryHeading } from './example.js';

export function groupText(group: Group, context: TextContext): Markdown {
  const blocks = blockWriter(context);
  return paragraphs(
    `# ${escapeText(group.title)}`,
    group.summary,
    blocks(group.intro),
    group.sections.flatMap((section) => [
      anchor(section.anchor),
      section.title && `## ${escapeText(section.title)}`,
      blocks(section.intro),
      ...section.entries.flatMap((entry) => [
        anchor(entry.anchor),
        entryText(entry, blocks, context),
      ]),
    ]),
  );
}

export function entryText(entry: GroupEntry, blocks: BlockWriter, context: TextContext): Markdown {
  const symbol = context.symbols.get(entry.symbol);
  const member = symbol?.members.find((one) => one.anchor === entry.member);
  return paragraphs(
    `### ${link(codeSpan(entryHeading(entry)), targetAddress(entry.symbol, entry.member))}`,
    obsoleteNotice(member?.obsolete ?? symbol?.obsolete, context),
    (member ?? symbol)?.summary,
    blocks(entry.blocks),
    entry.manual && `Manual: ${linkTo(entry.manual)}`,
  );
}
