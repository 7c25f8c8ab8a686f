import { type Symbol as CompilerSymbol, SymbolFlags, type Type, TypeFlags } from 'typescript/sync';
import { isOfLanguage } from '../../../extract/symbols/origin.js';
import { isForCallers, nameOf, propertiesOf } from './names.js';
import {
  type Flow,
  mismatch,
  type Relation,
  under,
  unsure,
  type Verdict,
  worst,
} from './relation.js';
import { signaturesFit } from './signatures.js';

/** `apart` are properties that are compared elsewhere. */
export function objectFits(
  relation: Relation,
  source: Type,
  target: Type,
  flow: Flow,
  apart: ReadonlySet<string> = new Set(),
): Verdict {
  const { checker, fits } = relation;
  if ([source, target].every((type) => (type.getSymbol()?.flags ?? 0) & SymbolFlags.Method)) {
    return signaturesFit(relation, source.getCallSignatures(), target.getCallSignatures(), flow);
  }
  const isBuiltIn = (type: Type): boolean => {
    const symbol =
      type.isTypeReference() || type.isClassOrInterface() ? type.getSymbol() : undefined;
    return type.isTupleType() || (!!symbol && isOfLanguage(symbol));
  };
  const hasBuiltIn = isBuiltIn(source) || isBuiltIn(target);
  if (hasBuiltIn && checker.isTypeAssignableTo(source, target)) return undefined;

  const [given, wanted] = [propertiesOf(source), propertiesOf(target)];
  const indexes = target.getIndexInfos();
  const calls = target.getCallSignatures();
  // Only an object literal is refused for a property that its target does not know.
  const isExact =
    flow === 'passed' &&
    !hasBuiltIn &&
    wanted.size > 0 &&
    indexes.length + calls.length === 0 &&
    !((source.getSymbol()?.flags ?? 0) & SymbolFlags.Class);
  // What both inherit is compared where it is declared. A base with no page lends its members to
  // this type's, and they are then compared apart.
  const isLent = (pair: [Type, Type]): boolean => {
    const [a, b] = pair.map((base) => base.getSymbol());
    const isExport = a && b && relation.isExport(a, b);
    return (
      !isExport &&
      pair.some((base) => [...propertiesOf(base).keys()].some((name) => apart.has(name)))
    );
  };
  const bases = sharedBases(source, target).filter((pair) => !isLent(pair));
  const inherited = bases.map(([a, b]) => [propertiesOf(a), propertiesOf(b)]);
  const isFrom = (own?: CompilerSymbol, ofBase?: CompilerSymbol): boolean =>
    own?.declarations[0]?.index === ofBase?.declarations[0]?.index &&
    own?.declarations[0]?.path === ofBase?.declarations[0]?.path;
  const isInherited = (name: string): boolean =>
    inherited.some(
      ([a, b]) => isFrom(given.get(name), a?.get(name)) && isFrom(wanted.get(name), b?.get(name)),
    );
  const names = new Set([...wanted.keys(), ...(isExact ? given.keys() : [])]);
  const byName = [...names]
    .filter((name) => !apart.has(name) && !isInherited(name))
    .map((name) => {
      const from =
        given.get(name) ??
        (calls.length === 0 ? checker.getPropertyOfType(source, name) : undefined);
      const isIndexed = !from && flow === 'got' && source.getStringIndexType();
      return isIndexed
        ? undefined
        : under(`.${name}`, propertyFits(relation, from, wanted.get(name), flow));
    });
  const byIndex = indexes.flatMap(({ keyType, valueType }) => {
    const infos = source.getIndexInfos();
    const index =
      infos.find((info) => info.keyType.id === keyType.id) ??
      infos.find((info) => info.keyType.flags & TypeFlags.String);
    if (index) return under('[]', fits(index.valueType, valueType, flow));
    if (flow === 'got') return { kind: 'missing' as const, flow, path: ['[]'] };
    if (!(keyType.flags & TypeFlags.String)) return [];
    return [...given].map(([name, property]) =>
      under(`.${name}`, fits(checker.getNonMissingTypeOfSymbol(property), valueType, flow)),
    );
  });
  const verdict = worst([
    signaturesFit(relation, source.getCallSignatures(), calls, flow),
    apart.has('constructor')
      ? undefined
      : signaturesFit(
          relation,
          source.getConstructSignatures(),
          target.getConstructSignatures(),
          flow,
        ),
    ...bases.map(([a, b]) => fits(a, b, flow)),
    ...byName,
    ...byIndex,
  ]);
  // To list what a `Date` has and a plain object lacks would help nobody.
  return hasBuiltIn && verdict?.kind === 'missing' && verdict.path.length === 1
    ? mismatch(source, flow)
    : verdict;
}

function sharedBases(source: Type, target: Type): [Type, Type][] {
  if (!source.isClassOrInterface() || !target.isClassOrInterface()) return [];
  const others = [...(target.getBaseTypes() ?? [])];
  return (source.getBaseTypes() ?? []).flatMap((base): [Type, Type][] => {
    // Two bases may have one name, each from its own namespace.
    const index = base.getAliasSymbol()
      ? -1
      : others.findIndex((each) => nameOf(each) === nameOf(base));
    return index < 0 ? [] : others.splice(index, 1).map((other) => [base, other]);
  });
}

/** Either may be absent. */
export function propertyFits(
  { checker, fits }: Relation,
  from: CompilerSymbol | undefined,
  to: CompilerSymbol | undefined,
  flow: Flow,
): Verdict {
  // Both have it from the same type of the language, as two subclasses of `Error` have `stack`.
  if (from && to && isOfLanguage(from) && isOfLanguage(to)) return undefined;
  const isOptional = (property: CompilerSymbol): boolean =>
    !!(property.flags & SymbolFlags.Optional);
  const verdict = ((): Verdict => {
    if (!to) return flow === 'passed' ? { kind: 'extra', flow, path: [] } : undefined;
    if (!from)
      return flow === 'got' || !isOptional(to) ? { kind: 'missing', flow, path: [] } : undefined;
    if (isOptional(from) && !isOptional(to)) return { kind: 'optional', flow, path: [] };
    const [given, wanted] = checker.getTypeOfSymbol([from, to]);
    // Such as the number of the release.
    const isConstant =
      given?.isNumberLiteralType() && wanted?.isNumberLiteralType() && checker.isReadonlySymbol(to);
    if (isConstant) return given.value === wanted.value ? undefined : unsure(flow);
    return given && wanted && fits(given, wanted, flow);
  })();
  const ofCallers = (flow === 'got' ? to : from) ?? to;
  return verdict && ofCallers && isForCallers(ofCallers) ? verdict : undefined;
}
