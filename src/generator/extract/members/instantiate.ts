// A member's type as it is where the member is inherited, when that is not what its source says.
import type { Node } from 'typescript/ast';
import { CheckFlags, type Symbol as CompilerSymbol, type Type } from 'typescript/sync';
import { withoutUndefined } from '../signatures/callable.js';
import { callForm, type Form } from '../symbols/forms.js';
import { format, printCalls, type Reader } from '../symbols/infer.js';
import { type Query, typeParametersAround } from '../symbols/syntax.js';
import type { Written } from './forms.js';
import { headsOf, type Label } from './label.js';

function usesTypeParameter({ text, node }: Form): boolean {
  const names = typeParametersAround(node.parent);
  return names.length > 0 && text.split(/[^\w$]+/).some((word) => names.includes(word));
}

/** Whether a mapped type gave it another type, as `Pick` and `Partial` do not. */
function* isRetyped({ checker }: Reader, type: Type, node: Node): Query<boolean> {
  const declared = yield* checker.getTypeAtLocation.gen(node);
  if (declared === type) return false;
  return (yield* declared.getNonNullableType.gen()) !== (yield* type.getNonNullableType.gen());
}

/** The source's own words are kept where they hold, since the checker spells out every alias. */
export function* instantiated(
  reader: Reader,
  symbol: CompilerSymbol,
  label: Label,
  written: Written,
): Query<Written> {
  const [first] = written.forms;
  const isGeneric = written.forms.some(usesTypeParameter);
  if (!first || !(isGeneric || symbol.checkFlags & CheckFlags.Mapped)) return written;
  const type = yield* reader.checker.getTypeOfSymbol.gen(symbol);
  if (!isGeneric && !(yield* isRetyped(reader, type, first.node))) return written;
  if (written.kind === 'method') {
    const present = label.optional ? yield* type.getNonNullableType.gen() : type;
    const calls = yield* printCalls(reader, yield* present.getCallSignatures.gen(), first.node);
    const forms = calls.map(({ callable, declaration }, index) => {
      const same = written.forms.find(({ node }) => node === declaration) ?? written.forms[index];
      return callForm(headsOf(label).call, callable, same?.node ?? first.node, same?.comment);
    });
    if (forms.length > 0) return { kind: 'method', forms };
  }
  const kind = written.kind === 'method' ? 'property' : written.kind;
  const form = yield* typedForm(reader, label, type, first.node);
  return { kind, forms: [{ ...first, ...form }] };
}

export function* typedForm(
  { checker }: Reader,
  label: Label,
  given: Type,
  node: Node,
): Query<Form> {
  const printed = yield* checker.typeToString.gen(given, node, format);
  const type = label.optional ? withoutUndefined(printed) : printed;
  return { text: `${headsOf(label).value}: ${type}`, type, node };
}
