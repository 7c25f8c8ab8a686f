// Types with names. Two declarations are compared once, and at each use only their type arguments.

import { SyntaxKind } from 'typescript/ast';
import {
  type Checker,
  type Symbol as CompilerSymbol,
  SymbolFlags,
  type Type,
} from 'typescript/sync';
import { isOfLanguage } from '../../symbols/origin.js';
import { partsOf } from '../../symbols/syntax.js';
import { asDeclared } from './generics.js';
import {
  type Compared,
  type Flow,
  flip,
  isSure,
  mismatch,
  type Relation,
  unsure,
  type Verdict,
  worst,
} from './relation.js';

type Compare = (relation: Relation, source: Type, target: Type, flow: Flow) => Verdict;

/** Bundlers number the names that clash, and the compiler calls what has no name `__type`. */
export const nameOf = (type: Type): string | undefined =>
  (type.getAliasSymbol() ?? type.getSymbol())?.name.replace(/\$\d+$|^__\w+$/, '');

function declaring(type: Type): CompilerSymbol | undefined {
  if (type.isClassOrInterface() || (type.isTypeReference() && !type.isTupleType())) {
    return type.getSymbol();
  }
  return type.getAliasSymbol();
}

const isAlias = (symbol: CompilerSymbol): boolean => !!(symbol.flags & SymbolFlags.TypeAlias);

export function parametersOf(checker: Checker, symbol: CompilerSymbol): readonly Type[] {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (!isAlias(symbol)) return type.isClassOrInterface() ? type.getLocalTypeParameters() : [];
  const node = symbol.declarations
    .find(({ kind }) => kind === SyntaxKind.TypeAliasDeclaration)
    ?.resolve();
  const nodes = (node && partsOf(node).typeParameters) ?? [];
  return nodes.length > 0 ? checker.getTypeAtLocation([...nodes]) : [];
}

function argumentsOf(checker: Checker, type: Type): readonly Type[] {
  if (!type.isTypeReference()) return [];
  const { length } = type.getTarget().getTypeParameters();
  return checker.getTypeArguments(type).slice(0, length);
}

/** A class, or an interface with a value of its name: callers have theirs from the library. */
export const isMadeByLibrary = ({ flags }: CompilerSymbol): boolean =>
  !!(flags & SymbolFlags.Value) && !!(flags & (SymbolFlags.Class | SymbolFlags.Interface));

export function namedFits(
  relation: Relation,
  source: Type,
  target: Type,
  flow: Flow,
  partsFit: Compare,
): Verdict {
  const { checker, fits, twins } = relation;
  const byParts = (): Verdict => partsFit(relation, source, target, flow);
  const [from, to] = [declaring(source), declaring(target)];
  if (!from || !to) return byParts();
  const isExport = relation.isExport(from, to);
  if (isExport) relation.uses.push({ symbol: flow === 'got' ? to : from, flow });
  // What a generic alias comes to may have little to do with what it is declared as.
  const isComputed = (type: Type, symbol: CompilerSymbol): boolean =>
    isAlias(symbol) && type.getAliasTypeArguments().length > 0;
  if (isComputed(source, from) || isComputed(target, to)) return byParts();

  const [given, wanted] = [argumentsOf(checker, source), argumentsOf(checker, target)];
  const argumentsFit = (flipped: boolean[] = []): Verdict =>
    worst(
      given.slice(0, wanted.length).map((type, index) => {
        const other = wanted[index] as Type;
        return flipped[index] ? fits(other, type, flip(flow)) : fits(type, other, flow);
      }),
    );
  if (isOfLanguage(from) && isOfLanguage(to)) {
    if (checker.isArrayType(source) && checker.isArrayType(target)) return byParts();
    if (from === to) return argumentsFit();
    // As from `Set<T>` to `Iterable<T>`. Their many methods are not worth comparing.
    if (checker.isTypeAssignableTo(source, target)) return undefined;
    const has = new Set(source.getApparentProperties().map(({ name }) => name));
    const lacks = target
      .getProperties()
      .some(({ name, flags }) => !(flags & SymbolFlags.Optional) && !has.has(name));
    if (lacks) return mismatch(source, flow);
    return given.length === 1 ? argumentsFit() : unsure(flow);
  }
  if (!isExport && nameOf(source) !== nameOf(target)) return byParts();

  const isReadyMade = flow === 'passed' && isMadeByLibrary(to);
  if (given.length !== wanted.length && !isReadyMade) return byParts();
  if (given.length === 0 && (isExport || isReadyMade)) return undefined;
  const { verdict, uses, flipped } = compareDeclarations(relation, from, to, flow, partsFit);
  // Where a type holds itself, nothing is learnt of its parameters.
  const isItself = !flipped && given.every((type, index) => twins.get(type.id)?.other === wanted[index]);
  const ofArguments = isItself ? undefined : argumentsFit(flipped);
  if (isReadyMade) return ofArguments;
  // Other arguments are no fault in themselves: the declaration may make up for them.
  if (isSure(ofArguments) && !isMadeByLibrary(to)) return byParts();
  if (isExport) return ofArguments;
  relation.uses.push(...uses);
  return worst([verdict, ofArguments]);
}

function compareDeclarations(
  relation: Relation,
  from: CompilerSymbol,
  to: CompilerSymbol,
  flow: Flow,
  partsFit: Compare,
): Compared {
  const key = `${from.id} ${to.id} ${flow}`;
  const known = relation.declarations.get(key);
  if (known) return known;
  // A type that holds itself is taken to fit there.
  relation.declarations.set(key, { verdict: undefined, uses: [] });
  const source = relation.checker.getDeclaredTypeOfSymbol(from);
  const target = relation.checker.getDeclaredTypeOfSymbol(to);
  const outer = relation.uses;
  relation.uses = [];
  const [ours, theirs] = [parametersOf(relation.checker, from), parametersOf(relation.checker, to)];
  const compared = asDeclared(relation, ours, theirs, (flows) => ({
    verdict: partsFit(relation, source, target, flow),
    uses: [...new Map(relation.uses.map((use) => [`${use.symbol.id} ${use.flow}`, use])).values()],
    flipped: flows.map((met) => met.has(flip(flow)) && !met.has(flow)),
  }));
  relation.uses = outer;
  relation.declarations.set(key, compared);
  return compared;
}
