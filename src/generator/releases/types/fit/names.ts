// What a type and its properties are called, which is what two releases have in common.
import { type Symbol as CompilerSymbol, SymbolFlags, type Type } from 'typescript/sync';
import { isPublic } from '../../../extract/symbols/member-nodes.js';
import { isOfLanguage } from '../../../extract/symbols/origin.js';

/** Bundlers number the names that clash, and the compiler calls what has no name `__type`. */
export const nameOf = (type: Type): string | undefined =>
  (type.getAliasSymbol() ?? type.getSymbol())?.name.replace(/\$\d+$|^__\w+$/, '');

/** By name. The compiler numbers a key that is a symbol, differently for each release. */
export function propertiesOf(type: Type): Map<string, CompilerSymbol> {
  // Whatever can be constructed has a `prototype`, whether or not its type spells that out.
  const isImplied = ({ flags, name }: CompilerSymbol): boolean =>
    !!(flags & SymbolFlags.Prototype) ||
    (name === 'prototype' && type.getConstructSignatures().length > 0);
  const properties = type.getProperties().filter((each) => !isImplied(each));
  return new Map(properties.map((each) => [each.name.replace(/^__@(.*)@\d+$/, '[$1]'), each]));
}

export function isForCallers(property: CompilerSymbol): boolean {
  const node = isOfLanguage(property) ? undefined : property.declarations[0]?.resolve();
  return !node || isPublic(node);
}
