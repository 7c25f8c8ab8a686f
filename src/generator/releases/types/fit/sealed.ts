// Types that callers cannot implement, and so can only get from the library.
import { ModifierFlags, type Node, SyntaxKind } from 'typescript/ast';
import { type Symbol as CompilerSymbol, SymbolFlags, type Type } from 'typescript/sync';
import { isOfLanguage } from '../../../extract/symbols/origin.js';
import { declaredName, hasModifier, partsOf } from '../../../extract/symbols/syntax.js';

/** A class, an interface with a value of its name, or a type that stands for a sealed class. */
export function isMadeByLibrary(symbol: CompilerSymbol, declared: () => Type): boolean {
  const { flags } = symbol;
  if (flags & SymbolFlags.Value && flags & (SymbolFlags.Class | SymbolFlags.Interface)) return true;
  return !!(flags & (SymbolFlags.Interface | SymbolFlags.TypeAlias)) && isSealed(declared());
}

/**
 * It has a private member. `Omit` drops those, but is how a library shows such a class with a few
 * members changed.
 */
function isSealed(type: Type, depth = 0): boolean {
  const some = (parts: readonly Type[] = []): boolean =>
    depth < MAX_DEPTH && parts.some((part) => isSealed(part, depth + 1));
  if (type.isIntersectionType()) return some(type.getTypes());
  const alias = type.getAliasSymbol();
  if (alias?.name === 'Omit' && isOfLanguage(alias))
    return some(type.getAliasTypeArguments().slice(0, 1));

  const declared = type.isTypeReference() ? type.getTarget() : type;
  if (!declared.isClassOrInterface()) return false;
  const classes = (declared.getSymbol()?.declarations ?? []).filter(
    ({ kind }) => kind === SyntaxKind.ClassDeclaration,
  );
  const members = classes.flatMap((handle) => {
    const node = handle.resolve();
    return (node && partsOf(node).members) ?? [];
  });
  return members.some(isPrivate) || some(declared.getBaseTypes());
}

/** Only code that does not compile has a circle of bases. */
const MAX_DEPTH = 20;

/** A constructor's parameters may declare members too. */
const isPrivate = (member: Node): boolean =>
  !hasModifier(member, ModifierFlags.Static) &&
  (hasModifier(member, ModifierFlags.Private | ModifierFlags.Protected) ||
    (declaredName(member) ?? '').startsWith('#') ||
    (member.kind === SyntaxKind.Constructor && (partsOf(member).parameters ?? []).some(isPrivate)));
