import { symbolAddress } from '../../addresses.js';
import { codeSpan, escapeText, link } from '../../markdown/syntax.js';
import type { Inheritance, InheritedMember, Markdown, Member, SymbolPage } from '../../model.js';
import { inheritedTexts, memberMarks, memberSections } from '../html/pages/symbol/layout.js';
import {
  anchor,
  type BlockWriter,
  obsoleteNotice,
  paragraphs,
  replaceExamples,
  type TextContext,
} from './blocks.js';
import { declarationText, signaturesText, typeText } from './declaration.js';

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

function inheritanceText({ from, members }: Inheritance, context: TextContext): Markdown {
  if (members.length === 0) return `It also has the members of ${typeText(from)}.`;
  return paragraphs(
    `### From ${typeText(from)}`,
    members.flatMap((member) => [
      memberHead(member, '####', context),
      signaturesText(member.signatures),
      ...inheritedTexts(member, context.symbols).map((text) => replaceExamples(text, () => '')),
      member.home && link('Details', `${symbolAddress(member.home.symbol)}#${member.home.anchor}`),
    ]),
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
      member.from && `From ${typeText(member.from)}.`,
      member.since && `Since ${escapeText(member.since)}.`,
    );
  return paragraphs(
    memberSections(members).flatMap(([title, held]) => [
      `## ${escapeText(title)}`,
      ...held.map((member) => memberText(member, '###')),
    ]),
    inherited.length > 0 && '## Inherited',
    inherited.map((inheritance) => inheritanceText(inheritance, context)),
    privateTypes.length > 0 && '## Types used here',
    privateTypes.flatMap((type) => [
      anchor(type.anchor),
      `### ${codeSpan(type.name)}`,
      ...type.declarations.map((declaration) => declarationText(declaration, blocks, context)),
      ...type.members.map((member) => memberText(member, '####')),
    ]),
  );
}
