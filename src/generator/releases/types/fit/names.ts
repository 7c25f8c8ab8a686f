// What a type and its properties are called, which is what two releases have in common.
import { type Symbol as CompilerSymbol, SymbolFlags, type Type } from 'typescript/sync';
import { isPublic } from '../../../extract/symbols/member-nodes.js';
import { isOfLanguage } from '../../../extract/symbols/origin.js';

/** Bundlers number the names that clash, and the compiler calls what has no name `__type`. */
export const nameOf = (type: Type): string | undefined =>
  (type.getAliasSymbol() ?? type.getSymbol())?.name.replace(/\$\d+$|^__\w+$/, '');

/** By name. The compiler numbers a key that is a symbol, differently for each release. */
export function propertiesOf(type: Type): Map<string, CompilerSymbol> {
  const properties = type.getProperties().filter(({ flags }) => !(flags & SymbolFlags.Prototype));
  return new Map(properties.map((each) => [each.name.replace(/^__@(.*)@\d+$/, '[$1]'), each]));
}

export function isForCallers(property: CompilerSymbol): boolean {
  const node = isOfLanguage(property) ? undefined : property.declarations[0]?.resolve();
  return !node || isPublic(node);
}
