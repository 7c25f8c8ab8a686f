import { codeSpan, escapeText } from '../../markdown/syntax.js';
import type { Group, GroupEntry, Markdown } from '../../model.js';
import { targetAddress } from '../../outline/api-names.js';
import { anchor, type BlockWriter, blockWriter, obsoleteNotice, paragraphs } from './blocks.js';
import { entryHeading } from './example.js';
import { linkTo, pageLink, prose, type TextContext } from './links.js';

export function groupText(group: Group, context: TextContext): Markdown {
  const blocks = blockWriter(context);
  return paragraphs(
    `# ${escapeText(group.title)}`,
    prose(group.summary, context),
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
    `### ${pageLink(codeSpan(entryHeading(entry)), targetAddress(entry.symbol, entry.member), context)}`,
    obsoleteNotice(member?.obsolete ?? symbol?.obsolete, context),
    prose((member ?? symbol)?.summary ?? '', context),
    blocks(entry.blocks),
    entry.manual && `Manual: ${linkTo(entry.manual, context)}`,
  );
}
