// Types with names. Two declarations are compared once, and at each use only their type arguments.

import { SyntaxKind } from 'typescript/ast';
import { type Symbol as CompilerSymbol, SymbolFlags, type Type } from 'typescript/sync';
import { isOfLanguage } from '../../../extract/symbols/origin.js';
import { partsOf } from '../../../extract/symbols/syntax.js';
import type { Checker } from './checker.js';
import { asDeclared } from './generics.js';
import { isForCallers, nameOf, propertiesOf } from './names.js';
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

export function namedFits(
  relation: Relation,
  source: Type,
  target: Type,
  flow: Flow,
  partsFit: Compare,
): Verdict {
  const { checker, fits, twins } = relation;
  const [from, to] = [declaring(source), declaring(target)];
  const compare = (): Verdict => partsFit(relation, source, target, flow);
  if (!from || !to || (checker.isArrayType(source) && checker.isArrayType(target)))
    return compare();
  const byParts = (): Verdict => unfold(relation, from, to, compare);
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
    if (from === to) return argumentsFit();
    // As from `Set<T>` to `Iterable<T>`. Their many methods are not worth comparing.
    if (checker.isTypeAssignableTo(source, target)) return undefined;
    if (lacksProperty(source, target)) return mismatch(source, flow);
    return given.length === 1 ? argumentsFit() : unsure(flow);
  }
  if (!isExport && nameOf(source) !== nameOf(target)) {
    if (!checker.isMadeByLibrary(to)) return byParts();
    // Classes are many times larger than other types, and say what they are by `extends`.
    if (descendsFrom(checker.getDeclaredTypeOfSymbol(from), nameOf(target))) return undefined;
    return source.isObjectType() && lacksProperty(source, target)
      ? mismatch(source, flow)
      : byParts();
  }

  const isReadyMade = flow === 'passed' && checker.isMadeByLibrary(to);
  if (given.length !== wanted.length && !isReadyMade) return byParts();
  const hasSameArguments = given.every((type, index) => type === wanted[index]);
  if (hasSameArguments && (isExport || isReadyMade)) return undefined;
  const { verdict, uses, flipped } = compareDeclarations(relation, from, to, flow, partsFit);
  // Where a type holds itself, nothing is learnt of its parameters.
  const isItself =
    !flipped && given.every((type, index) => twins.get(type.id)?.other === wanted[index]);
  const ofArguments = isItself ? undefined : argumentsFit(flipped);
  if (isReadyMade) return ofArguments?.path.length ? unsure(flow) : ofArguments;
  // Other arguments are no fault in themselves: the declaration may make up for them.
  if (isSure(ofArguments) && !checker.isMadeByLibrary(to)) return byParts();
  if (isExport) return ofArguments;
  relation.uses.push(...uses);
  return worst([verdict, ofArguments]);
}

const MAX_UNFOLDED = 4;

/** A generic type can hold ever new instances of itself. What they have, the first one had. */
function unfold(
  { unfolding }: Relation,
  from: CompilerSymbol,
  to: CompilerSymbol,
  compare: () => Verdict,
): Verdict {
  const key = `${from.id} ${to.id}`;
  // `Partial<A>` inside `Partial<B>` is no such repetition.
  const isRepeated = unfolding.includes(key) && !isOfLanguage(from);
  if (isRepeated || unfolding.length >= MAX_UNFOLDED) return undefined;
  unfolding.push(key);
  const verdict = compare();
  unfolding.pop();
  return verdict;
}

function lacksProperty(source: Type, target: Type): boolean {
  const has = propertiesOf(source);
  return [...propertiesOf(target)].some(
    ([name, property]) =>
      !(property.flags & SymbolFlags.Optional) && !has.has(name) && isForCallers(property),
  );
}

function descendsFrom(type: Type, name: string | undefined): boolean {
  const bases = type.isClassOrInterface() ? (type.getBaseTypes() ?? []) : [];
  return bases.some(
    (base) =>
      nameOf(base) === name || descendsFrom(base.isTypeReference() ? base.getTarget() : base, name),
  );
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
  const { uses, unfolding } = relation;
  Object.assign(relation, { uses: [], unfolding: [] });
  const [ours, theirs] = [parametersOf(relation.checker, from), parametersOf(relation.checker, to)];
  const compared = asDeclared(relation, ours, theirs, (flows) => ({
    verdict: partsFit(relation, source, target, flow),
    uses: [...new Map(relation.uses.map((use) => [`${use.symbol.id} ${use.flow}`, use])).values()],
    flipped: flows.map((met) => met.has(flip(flow)) && !met.has(flow)),
  }));
  Object.assign(relation, { uses, unfolding });
  relation.declarations.set(key, compared);
  return compared;
}
