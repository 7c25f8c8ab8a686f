// What a type's bases say of themselves, and of the members that it overrides.
import type { ApiSymbol, Declaration, Markdown, Member, Signature } from '../../../../model.js';

type Symbols = ReadonlyMap<string, ApiSymbol>;

/** The export that a type starts with, as `List` does in `List<Item>`. */
function named({ links }: Signature, symbols: Symbols): ApiSymbol | undefined {
  return symbols.get(links.find(({ start, anchor }) => start === 0 && !anchor)?.symbol ?? '');
}

const descriptionsOf = (declarations: Declaration[]): Markdown[] =>
  [...new Set(declarations.map(({ description }) => description))].filter(Boolean);

/** What a base says of itself. That of a merged namespace or function is not about the type. */
export function baseTexts(from: Signature, symbols: Symbols): Markdown[] {
  const isType = ({ signatures: [first] }: Declaration): boolean =>
    /^(?:abstract |class |interface |type )/.test(first?.text ?? '');
  return descriptionsOf(named(from, symbols)?.declarations.filter(isType) ?? []);
}

/** All that a type extends, directly or not, the nearest first. */
export function basesOf(symbol: ApiSymbol, symbols: Symbols): ApiSymbol[] {
  const reached = new Set([symbol]);
  for (const { extends: types = [] } of reached) {
    for (const base of types.flatMap((type) => named(type, symbols) ?? [])) reached.add(base);
  }
  return [...reached].slice(1);
}

/** An override often documents only its first overload, where its bases say more of the others. */
export function overriddenTexts(
  member: Member,
  bases: ApiSymbol[],
): { base: string; texts: Markdown[] }[] {
  if (member.declarations.every(({ signatures }) => signatures.length < 2)) return [];
  const shown = new Set(descriptionsOf(member.declarations));
  return bases.flatMap(({ name, members }) => {
    const same = members.find((each) => each.name === member.name && each.static === member.static);
    const texts = descriptionsOf(same?.declarations ?? []).filter((text) => !shown.has(text));
    for (const text of texts) shown.add(text);
    return texts.length > 0 ? { base: name, texts } : [];
  });
}
