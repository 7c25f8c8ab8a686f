// The two lists of what an export's page holds: beside it, and at the head of its members.
import type { Declaration, SymbolPage } from '../../../../model.js';
import { textOf } from '../../markup.js';
import { headingLinks } from '../manual.js';
import type { ContentsLink } from '../page.js';
import type { InheritanceView, MemberSection, MemberView, SymbolBody } from './view.js';

/** Fewer members than this are seen at a glance. */
const MANY_MEMBERS = 8;

const { compare } = new Intl.Collator('en', { numeric: true });

/** Tells one of several declarations from the others: `map(data, fn)`, or `interface Point`. */
function declarationTitle(name: string, { parameters, signatures }: Declaration): string {
  const [keyword = ''] =
    /^(?:class|const|enum|interface|namespace|type)\b/.exec(signatures[0]?.text ?? '') ?? [];
  if (keyword && parameters.length === 0) return `${keyword} ${name}`;
  const names = parameters.map((one) => one.name).filter((one) => !/\w\.\w/.test(one));
  return `${name}(${names.join(', ')})`;
}

const typeName = ({ from }: InheritanceView): string => textOf(from).replace(/<.*/s, '');

export function overviewOf(
  sections: MemberSection[],
  inherited: InheritanceView[],
): SymbolBody['overview'] {
  const all = [
    ...sections,
    { title: 'Inherited', members: inherited.flatMap(({ members }) => members) },
  ].filter(({ members }) => members.length > 0);
  if (all.flatMap(({ members }) => members).length < MANY_MEMBERS) return [];
  return all.map(({ title, members }) => ({
    title,
    links: members
      .map(({ name, anchor, obsolete }) => ({
        text: name,
        address: `#${anchor}`,
        obsolete: obsolete !== undefined,
      }))
      .sort((a, b) => compare(a.text, b.text)),
  }));
}

export function contentsOf(symbol: SymbolPage, body: SymbolBody): ContentsLink[] {
  const part = (text: string, anchor: string, { length }: ArrayLike<unknown>): ContentsLink[] =>
    length > 0 ? [{ text, address: `#${anchor}` }] : [];
  const named = ({ name, anchor }: Pick<MemberView, 'name' | 'anchor'>): ContentsLink => ({
    text: name,
    address: `#${anchor}`,
    nested: true,
    code: true,
  });
  const only = body.declarations.find(({ anchor }) => !anchor);
  return [
    ...symbol.declarations.slice(0, body.foldedFrom).flatMap((declaration, index) => {
      const anchor = body.declarations[index]?.anchor;
      const text = declarationTitle(symbol.name, declaration);
      return anchor ? [{ text, address: `#${anchor}`, code: true }] : [];
    }),
    ...(only
      ? [
          ...part('Examples', 'sd-examples', only.examples),
          ...part('Parameters', 'sd-parameters', only.parameterLists),
        ]
      : []),
    ...headingLinks(symbol.guide?.headings ?? []),
    ...part(body.gatheredTitle, 'sd-gathered', body.gathered),
    ...part('Overview', 'sd-overview', body.overview),
    ...body.sections.flatMap(({ title, anchor, members }) => [
      ...part(title, anchor, members),
      ...members.map(named),
    ]),
    ...part('Inherited', 'sd-inherited', body.inherited),
    ...body.inherited.flatMap((one) =>
      one.open && one.members.length > 0
        ? one.members.map(named)
        : named({ name: typeName(one), anchor: one.anchor }),
    ),
    ...body.children.flatMap(({ title, anchor, rows }) => part(title, anchor, rows)),
    ...part('Types used here', 'sd-private-types', body.privateTypes),
    ...body.privateTypes.map(({ type }) => named(type)),
    ...part('History', 'sd-history', body.history),
  ];
}
