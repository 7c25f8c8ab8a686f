import { symbolAddress } from '../../../../addresses.js';
import type {
  ApiSymbol,
  Inheritance,
  InheritedMember,
  Markdown,
  Member,
  PrivateType,
} from '../../../../model.js';
import { escapeText, type Html, webAddress } from '../../markup.js';
import { fillExamples } from '../../prose/index.js';
import { blocksHtml } from '../blocks.js';
import type { PageContext } from '../context.js';
import { obsoleteView } from '../entry.js';
import { basesOf, baseTexts, overriddenTexts } from './bases.js';
import { callsHtml, declarationView } from './declaration.js';
import { inheritedParts, memberMarks, memberSections } from './layout.js';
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

/** Descriptions from another page, whose examples stay there. */
const borrowed = (texts: Markdown[], { prose }: PageContext): Html =>
  fillExamples(texts.map(prose.block).join(''), () => '');

export function sectionViews(symbol: ApiSymbol, context: PageContext): MemberSection[] {
  const bases = basesOf(symbol, context.symbols);
  return memberSections(symbol.members).map(([title, held], index) => ({
    title,
    anchor: index === 0 ? 'sd-members' : `sd-members-${index + 1}`,
    members: held.map((member) => ({
      ...memberView(member, context),
      overridden: overriddenTexts(member, bases).map(({ base, texts }) => ({
        base,
        html: borrowed(texts, context),
      })),
    })),
  }));
}

/** Its parameters are a link away. */
function inheritedView(member: InheritedMember, context: PageContext): MemberView {
  const { anchor, name, home } = member;
  const { blocks, calls } = inheritedParts(member, context.symbols);
  const declaration = {
    signatures: signaturesHtml(member.signatures.map((one) => context.signature(one))),
    calls: callsHtml(calls, context),
    description: blocksHtml(blocks, context),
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
    description: borrowed(baseTexts(from, context.symbols), context),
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
