// An export is compared in parts: each of its documented members, and all the rest of it.
import { type Symbol as CompilerSymbol, SymbolFlags, type Type, TypeFlags } from 'typescript/sync';
import { codeSpan } from '../../markdown/syntax.js';
import type { ApiSymbol } from '../../model.js';
import type { Difference, Judgement } from './difference.js';
import type { Checker } from './fit/checker.js';
import { asDeclared, asInferred, boundFits } from './fit/generics.js';
import { isPlain, partsFit } from './fit/index.js';
import { parametersOf } from './fit/named.js';
import { propertiesOf } from './fit/names.js';
import { objectFits, propertyFits } from './fit/objects.js';
import {
  type Flow,
  isSure,
  type Relation,
  under,
  unsure,
  type Verdict,
  worst,
} from './fit/relation.js';
import { signaturesFit } from './fit/signatures.js';
import type { Pair } from './pairs.js';

type Both<Thing> = [old: Thing, current: Thing];

/** Puts the source of a comparison first. */
export type Order = <Thing>(both: Both<Thing>) => Both<Thing>;

export interface Part extends Pick<Difference, 'kind' | 'member'> {
  fit(relation: Relation, order: Order, flow: Flow): Verdict;
  /** What is known without comparing. */
  settled?: Judgement;
}

const settled = (breaking: boolean, note?: string): Part => ({
  kind: 'signature',
  fit: () => undefined,
  settled: { breaking, note },
});

/** The parts of an export as a value. */
export function valueParts(checker: Checker, pair: Pair): Part[] {
  const { before, after } = pair;
  if (!before.isValue) return [];
  if (!after.isValue) return [settled(true, 'It is now only a type.')];
  const symbols: Both<CompilerSymbol> = [before.symbol, after.symbol];
  if (symbols.every(({ flags }) => !(flags & SymbolFlags.Value & ~SymbolFlags.Module))) return [];
  const types = checker.getTypeOfSymbol(symbols) as Both<Type>;
  const isInstance = !!(before.symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface));
  const members = memberParts(checker, pair, types, (member) => member.static || !isInstance, true);
  const hasConstructor = [before, after].some(({ page }) =>
    page.members.some(({ kind }) => kind === 'constructor'),
  );
  const apart = new Set([
    ...members.keys(),
    ...pair.children,
    ...(hasConstructor ? ['constructor'] : []),
  ]);
  const constructorPart: Part = {
    kind: 'signature',
    member: { name: 'constructor', static: false },
    fit(relation, order, flow) {
      const [source, target] = order(types);
      return signaturesFit(
        relation,
        source.getConstructSignatures(),
        target.getConstructSignatures(),
        flow,
      );
    },
  };
  const whole: Part = constantPart(types) ?? {
    kind: 'signature',
    fit: (relation, order, flow) =>
      apart.size > 0 && types.every(isPlain)
        ? objectFits(relation, ...order(types), flow, apart)
        : relation.fits(...order(types), flow),
  };
  return [whole, ...(hasConstructor ? [constructorPart] : []), ...members.values()];
}

/** The parts of an export as a type. */
export function typeParts(checker: Checker, pair: Pair): Part[] {
  const symbols: Both<CompilerSymbol> = [pair.before.symbol, pair.after.symbol];
  const [was, is] = symbols.map(({ flags }) => flags & SymbolFlags.Type);
  if (was && !is) return [settled(true, 'It is no longer a type.')];
  // The members of an enum are those of its value.
  if (!was || !is || was & is & SymbolFlags.Enum) return [];
  const types = symbols.map((symbol) => checker.getDeclaredTypeOfSymbol(symbol)) as Both<Type>;
  const parameters = symbols.map((symbol) => parametersOf(checker, symbol)) as Both<
    readonly Type[]
  >;
  const members = memberParts(checker, pair, types, (member) => !member.static, false);
  const apart = new Set(members.keys());
  const whole: Part = {
    kind: 'signature',
    fit: (relation, order, flow) =>
      worst([
        apart.size > 0
          ? objectFits(relation, ...order(types), flow, apart)
          : declaredFits(relation, ...order(types), flow),
        // Type arguments are always passed.
        parametersFit(
          relation,
          ...(flow === 'passed' ? order(parameters) : swapped(order(parameters))),
        ),
      ]),
  };
  const mayBeBare = parameters[0].length > 0 && !parameters[0].some(isRequired);
  return [whole, ...members.values()].map((part) => ({
    ...part,
    fit(relation, order, flow) {
      const fit = (): Verdict => part.fit(relation, order, flow);
      const verdict = asDeclared(relation, ...parameters, fit);
      // Type parameters that were rearranged matter only to callers who spell them out.
      const isRearranged = mayBeBare && parameters[0].length !== parameters[1].length;
      const isExcused =
        isRearranged && isSure(verdict) && !asInferred(relation, parameters[1], fit);
      return isExcused ? unsure(flow) : verdict;
    },
  }));
}

const isRequired = (type?: Type): boolean => !!type?.isTypeParameter() && !type.getDefault();

/** A declared type is taken apart, or it would only be found to be itself. `type Same<T> = T` has no parts. */
const declaredFits: typeof partsFit = (relation, source, target, flow) =>
  source.isTypeParameter() || target.isTypeParameter()
    ? relation.fits(source, target, flow)
    : partsFit(relation, source, target, flow);

const swapped = <Thing>([a, b]: Both<Thing>): Both<Thing> => [b, a];

function parametersFit(
  relation: Relation,
  given: readonly Type[],
  wanted: readonly Type[],
): Verdict {
  const flow = 'passed';
  return worst(
    (given.length > wanted.length ? given : wanted).map((parameter, index) => {
      const [from, to] = [given[index], wanted[index]];
      const path = [parameter.getSymbol()?.name ?? ''];
      if (isRequired(to) && !isRequired(from)) return { kind: 'missing', flow, path };
      if (!to) return { kind: 'extra', flow, path };
      return from && under(path[0] as string, boundFits(relation, from, to, flow));
    }),
  );
}

/** The key of a member among {@link propertiesOf}. */
const keyOf = (name: string): string => name.replace(/^\[(?:\w+\.)*(\w+)\]$/, '[$1]');

function memberParts(
  checker: Checker,
  { before, after }: Pair,
  types: Both<Type>,
  belongs: (member: ApiSymbol['members'][number]) => boolean,
  isValue: boolean,
): Map<string, Part> {
  const parts = new Map<string, Part>();
  const listed = [...before.page.members, ...after.page.members].filter(belongs);
  if (listed.length === 0 || !types.every(isPlain)) return parts;
  const [oldProperties, newProperties] = types.map(propertiesOf);
  for (const { name, static: isStatic } of listed) {
    const key = keyOf(name);
    const both: Both<CompilerSymbol | undefined> = [
      oldProperties?.get(key),
      newProperties?.get(key),
    ];
    const [old, current] = both;
    if (parts.has(key) || !(old || current)) continue;
    const constant =
      isValue && old && current
        ? constantPart(checker.getTypeOfSymbol([old, current]) as Both<Type>)
        : undefined;
    const isFrozen =
      !!old &&
      !!current &&
      before.page.kind === 'class' &&
      checker.isReadonlySymbol(current) &&
      !checker.isReadonlySymbol(old);
    parts.set(key, {
      kind: old && current ? 'signature' : old ? 'removed' : 'added',
      member: { name, static: isStatic },
      fit: (relation, order, flow) => propertyFits(relation, ...order(both), flow),
      settled: isFrozen ? { breaking: true, note: 'It is now read-only.' } : constant?.settled,
    });
  }
  return parts;
}

/** A constant such as `VERSION` has its value for its type, and may get another. An enum's may not. */
function constantPart([old, current]: Both<Type>): Part | undefined {
  if (!old.isLiteralType() || !current.isLiteralType() || old.value === current.value)
    return undefined;
  if (typeof old.value !== typeof current.value) return undefined;
  const values = [old, current].map(({ value }) => codeSpan(String(value)));
  return settled(
    !!(old.flags & TypeFlags.EnumLiteral),
    `Its value was ${values[0]}, and is ${values[1]}.`,
  );
}
