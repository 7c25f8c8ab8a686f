// What a type has from others, and which others have from it.
import type { Node } from 'typescript/ast';
import type { ApiSymbol, Inheritance, InheritedMember, Member, Signature } from '../../model.js';
import { append } from '../append.js';
import { sourceOf } from '../signatures/callable.js';
import { tidyType } from '../signatures/layout.js';
import { basesOf } from '../symbols/syntax.js';
import { unlessEmpty, writeSignatures } from './declaration.js';
import { describe } from './describe.js';
import type { Page, PageMember } from './directory.js';
import { nameOf } from './members.js';
import { type Context, createWriter, type Writer } from './writer.js';

export function writeHeritage(
  { forms }: Page,
  writer: Writer,
): Pick<ApiSymbol, 'extends' | 'implements'> {
  const after = (keyword: 'extends' | 'implements'): Signature[] | undefined =>
    unlessEmpty(
      forms.flatMap((form) =>
        basesOf(form.node, keyword).map((base) => writer.link(tidyType(sourceOf(base)), form)),
      ),
    );
  return { extends: after('extends'), implements: after('implements') };
}

/** By the id of each symbol, those that name it after this keyword. */
export function heirsBy(
  keyword: 'extends' | 'implements',
  symbols: ApiSymbol[],
): Map<string, string[]> {
  const heirs = new Map<string, string[]>();
  for (const symbol of symbols) {
    const bases = (symbol[keyword] ?? []).flatMap(({ links }) =>
      links.filter(({ start, anchor }) => start === 0 && !anchor),
    );
    for (const base of new Set(bases.map((link) => link.symbol))) append(heirs, base, symbol.id);
  }
  return heirs;
}

/** `written` gives a member as its own page has it. */
export function writeInherited(
  context: Context,
  page: Page,
  written: (member: PageMember) => Member | undefined,
): Inheritance[] | undefined {
  const byOwner = new Map<Node, InheritedMember[]>(
    [...page.ancestors.nodes, ...page.unlistedBases].map((node) => [node, []]),
  );
  for (const member of page.members) {
    if (!member.isElsewhere || !member.owner) continue;
    const writer = { ...createWriter(context, page, { member }), addExample: undefined };
    const home = context.directory.homeOf(member);
    const { summary, obsolete } =
      (home && written(home.member)) ?? describe(member.forms, writer).documentation;
    append(byOwner, member.owner, {
      anchor: member.anchor,
      name: member.name,
      kind: member.kind,
      static: member.static,
      protected: member.protected || undefined,
      summary,
      obsolete,
      signatures: writeSignatures(member.forms, writer),
      home: home && { symbol: home.page.id, anchor: home.member.anchor },
    });
  }
  // The declarations of a merged type are one source.
  const groups = new Map<string, Inheritance>();
  for (const [owner, members] of byOwner) {
    if (members.length === 0 && !page.unlistedBases.includes(owner)) continue;
    const from = nameOf(context, owner);
    const key = from.links[0]?.symbol ?? from.text;
    groups.set(key, { from, members: [...(groups.get(key)?.members ?? []), ...members] });
  }
  const builtIn = page.ancestors.builtIn.map((text): Inheritance => {
    const name = text.replace(/<.*/s, '');
    const url = context.outside.addressOf(name, page.forms[0]?.node);
    const urls = url && [{ start: 0, end: name.length, url }];
    return { from: { text, links: [], ...(urls && { urls }) }, members: [] };
  });
  return unlessEmpty([...groups.values(), ...builtIn]);
}
