// Equality of types. Being assignable both ways is not enough: that overlooks `any`, `readonly`
// and optional properties. Being identical is too much: `{ a: 1 } & { b: 2 }` is `{ a: 1; b: 2 }`.
import {
  type Checker,
  type Symbol as CompilerSymbol,
  type Signature,
  SymbolFlags,
  type Type,
  TypeFlags,
} from 'typescript/sync';

/** A generic type can unfold without end. Below this depth, assignability decides. */
const MAX_DEPTH = 12;
const MAX_PAIRS = 5000;

/** `undefined` if the two differ where a type could not be resolved. */
export function isSameType(checker: Checker, first: Type, second: Type): boolean | undefined {
  const verdicts = new Map<string, boolean>();
  let unresolved = false;

  function same(a: Type, b: Type, depth: number): boolean {
    unresolved ||= a.isErrorType() || b.isErrorType();
    if (a.id === b.id) return true;
    if ((a.flags | b.flags) & TypeFlags.Any) return (a.flags & b.flags & TypeFlags.Any) !== 0;
    const key = `${a.id} ${b.id}`;
    if (verdicts.has(key)) return verdicts.get(key) === true;
    // A type that holds itself is taken to be the same there.
    verdicts.set(key, true);
    const verdict =
      checker.isTypeAssignableTo(a, b) &&
      checker.isTypeAssignableTo(b, a) &&
      (depth > MAX_DEPTH || verdicts.size > MAX_PAIRS || sameParts(a, b, depth + 1));
    verdicts.set(key, verdict);
    return verdict;
  }

  function sameParts(a: Type, b: Type, depth: number): boolean {
    const inner = (x: Type, y: Type): boolean => same(x, y, depth);
    if (a.isUnionType() || b.isUnionType()) return sameSets(membersOf(a), membersOf(b), inner);
    // There is one of each of these, so two are different, if only by an `any`.
    if ((a.flags | b.flags) & (TypeFlags.TemplateLiteral | TypeFlags.StringMapping)) return false;
    const hasParts = ({ flags }: Type): boolean =>
      !!(flags & (TypeFlags.Object | TypeFlags.Intersection));
    if (!hasParts(a) || !hasParts(b)) return hasParts(a) === hasParts(b);
    const isList = (type: Type): boolean => checker.isArrayType(type) || type.isTupleType();
    if (a.isTypeReference() && b.isTypeReference()) {
      // Tuples that differ in their labels alone have different targets.
      if (a.getTarget().id === b.getTarget().id || (isList(a) && isList(b))) {
        const { length: count } = a.isTupleType()
          ? a.getTarget().elementFlags
          : a.getTarget().getTypeParameters();
        const [ours, theirs] = [a, b].map((type) => checker.getTypeArguments(type).slice(0, count));
        return pairwise(ours ?? [], theirs ?? [], inner);
      }
    }
    const sameSignature = (x: Signature, y: Signature): boolean =>
      // Two generic signatures have no type parameter in common.
      x.getTypeParameters().length > 0 || pairwise(typesIn(x), typesIn(y), inner);
    return (
      pairwise(propertiesOf(a), propertiesOf(b), (x, y) => sameProperty(x, y, inner)) &&
      pairwise(a.getCallSignatures(), b.getCallSignatures(), sameSignature) &&
      pairwise(a.getConstructSignatures(), b.getConstructSignatures(), sameSignature) &&
      sameSets(
        a.getIndexInfos(),
        b.getIndexInfos(),
        (x, y) =>
          x.isReadonly === y.isReadonly &&
          inner(x.keyType, y.keyType) &&
          inner(x.valueType, y.valueType),
      )
    );
  }

  const sameProperty = (a: CompilerSymbol, b: CompilerSymbol, inner: Alike<Type>): boolean =>
    a === b ||
    (a.name === b.name &&
      !((a.flags ^ b.flags) & SymbolFlags.Optional) &&
      checker.isReadonlySymbol(a) === checker.isReadonlySymbol(b) &&
      inner(checker.getTypeOfSymbol(a), checker.getTypeOfSymbol(b)));

  /** Those of its parameters, with a rest tuple spread out, of any more arguments, and of its result. */
  function typesIn(signature: Signature): Type[] {
    const last = signature.hasRestParameter ? signature.getParameters().at(-1) : undefined;
    const rest = last && checker.getTypeOfSymbol(last);
    const tuple = rest?.isTupleType() && rest.getTarget();
    const count = signature.parameters.length - (rest ? 1 : 0) + (tuple ? tuple.fixedLength : 0);
    const isOpen = tuple ? tuple.elementFlags.length > tuple.fixedLength : rest;
    return [
      ...Array.from({ length: count }, (_, index) => checker.getParameterType(signature, index)),
      isOpen ? checker.getParameterType(signature, count) : checker.getNeverType(),
      signature.getReturnType(),
    ];
  }

  const verdict = same(first, second, 0);
  return unresolved ? undefined : verdict;
}

type Alike<Item> = (a: Item, b: Item) => boolean;

const membersOf = (type: Type): readonly Type[] => (type.isUnionType() ? type.getTypes() : [type]);

const propertiesOf = (type: Type): CompilerSymbol[] =>
  type.getProperties().toSorted((a, b) => (a.name < b.name ? -1 : 1));

const pairwise = <Item>(a: readonly Item[], b: readonly Item[], alike: Alike<Item>): boolean =>
  a.length === b.length && a.every((item, index) => alike(item, b[index] as Item));

function sameSets<Item>(a: readonly Item[], b: readonly Item[], alike: Alike<Item>): boolean {
  const [inA, inB] = [new Set(a), new Set(b)];
  return (
    a.every((x) => inB.has(x) || b.some((y) => alike(x, y))) &&
    b.every((y) => inA.has(y) || a.some((x) => alike(x, y)))
  );
}
