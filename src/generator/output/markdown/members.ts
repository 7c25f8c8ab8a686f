import { symbolAddress } from '../../addresses.js';
import { codeSpan, escapeText } from '../../markdown/syntax.js';
import type { Inheritance, InheritedMember, Markdown, Member, SymbolPage } from '../../model.js';
import { inheritedParts, memberMarks, memberSections } from '../html/pages/symbol/layout.js';
import { anchor, type BlockWriter, obsoleteNotice, paragraphs } from './blocks.js';
import { callsText, declarationText, signaturesText, typeText } from './declaration.js';
import { pageLink, type TextContext } from './links.js';

function memberHead(
  member: Member | InheritedMember,
  level: string,
  context: TextContext,
): Markdown {
  return paragraphs(
    anchor(member.anchor),
    [level, ...memberMarks(member), codeSpan(member.name)].join(' '),
    obsoleteNotice(member.obsolete, context),
  );
}

function inheritanceText(
  { from, members }: Inheritance,
  write: BlockWriter,
  context: TextContext,
): Markdown {
  if (members.length === 0) return `It also has the members of ${typeText(from, context)}.`;
  return paragraphs(
    `### From ${typeText(from, context)}`,
    members.flatMap((member) => {
      const { home, signatures } = member;
      const { blocks, calls } = inheritedParts(member, context.symbols);
      return [
        memberHead(member, '####', context),
        signaturesText(signatures),
        callsText(calls),
        write(blocks),
        home && pageLink('Details', `${symbolAddress(home.symbol)}#${home.anchor}`, context),
      ];
    }),
  );
}

/** An export's own members, those that it inherits, and the private types that they name. */
export function membersText(
  { members, inherited = [], privateTypes = [] }: SymbolPage,
  blocks: BlockWriter,
  context: TextContext,
): Markdown {
  const memberText = (member: Member, level: string): Markdown =>
    paragraphs(
      memberHead(member, level, context),
      member.declarations.map((declaration) => declarationText(declaration, blocks, context)),
      member.from && `From ${typeText(member.from, context)}.`,
      member.since && `Since ${escapeText(member.since)}.`,
    );
  return paragraphs(
    memberSections(members).flatMap(([title, held]) => [
      `## ${escapeText(title)}`,
      ...held.map((member) => memberText(member, '###')),
    ]),
    inherited.length > 0 && '## Inherited',
    inherited.map((inheritance) => inheritanceText(inheritance, blocks, context)),
    privateTypes.length > 0 && '## Types used here',
    privateTypes.flatMap((type) => [
      anchor(type.anchor),
      `### ${codeSpan(type.name)}`,
      ...type.declarations.map((declaration) => declarationText(declaration, blocks, context)),
      ...type.members.map((member) => memberText(member, '####')),
    ]),
  );
}
