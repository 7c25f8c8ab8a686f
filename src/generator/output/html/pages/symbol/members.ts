import { symbolAddress } from '../../../../addresses.js';
import type { Inheritance, InheritedMember, Member, PrivateType } from '../../../../model.js';
import { escapeText, webAddress } from '../../markup.js';
import { fillExamples } from '../../prose/index.js';
import type { PageContext } from '../context.js';
import { obsoleteView } from '../entry.js';
import { declarationView } from './declaration.js';
import { inheritedTexts, memberMarks, memberSections } from './layout.js';
import { signaturesHtml } from './signatures.js';
import type { InheritanceView, MemberSection, MemberView, SymbolBody } from './view.js';

function memberView(member: Member, context: PageContext): MemberView {
  const { anchor, name, from, since } = member;
  const source = webAddress(member.sourceUrl);
  const origin = [
    from && `from <code>${context.signature(from)}</code>`,
    since && `since ${escapeText(since)}`,
  ];
  return {
    anchor,
    name,
    badges: memberMarks(member),
    origin: origin.filter(Boolean).join(' · '),
    links: source ? [{ text: 'Source', address: source }] : [],
    obsolete: obsoleteView(member.obsolete, context),
    declarations: member.declarations.map((one) => declarationView(one, context, member.stage)),
  };
}

export const sectionViews = (members: Member[], context: PageContext): MemberSection[] =>
  memberSections(members).map(([title, held], index) => ({
    title,
    anchor: index === 0 ? 'sd-members' : `sd-members-${index + 1}`,
    members: held.map((member) => memberView(member, context)),
  }));

/** Its parameters and examples are a link away. */
function inheritedView(member: InheritedMember, context: PageContext): MemberView {
  const { anchor, name, home } = member;
  const texts = inheritedTexts(member, context.symbols).map(context.prose.block);
  const declaration = {
    signatures: signaturesHtml(member.signatures.map((one) => context.signature(one))),
    description: fillExamples(texts.join(''), () => ''),
    warnings: [],
    parameterLists: [],
    notes: [],
    examples: '',
  };
  return {
    anchor,
    name,
    badges: memberMarks(member),
    links: home
      ? [{ text: 'Details', address: `${symbolAddress(home.symbol)}#${home.anchor}` }]
      : [],
    obsolete: obsoleteView(member.obsolete, context),
    declarations: [declaration],
  };
}

export const inheritanceViews = (
  inherited: Inheritance[],
  hasOwn: boolean,
  context: PageContext,
): InheritanceView[] =>
  inherited.map(({ from, members }, index) => ({
    anchor: `sd-inherited-${index + 1}`,
    from: context.signature(from),
    open: !hasOwn && index === 0,
    members: members.map((member) => inheritedView(member, context)),
  }));

export const privateTypeView = (
  { anchor, name, declarations, members }: PrivateType,
  context: PageContext,
): SymbolBody['privateTypes'][number] => ({
  type: {
    anchor,
    name,
    badges: [],
    links: [],
    declarations: declarations.map((one) => declarationView(one, context)),
  },
  members: members.map((member) => memberView(member, context)),
});
