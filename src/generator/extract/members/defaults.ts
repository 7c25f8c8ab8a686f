// The defaults that a function's own code gives the properties of a parameter.
import {
  isBinaryExpression,
  isBindingElement,
  isIdentifier,
  isObjectBindingPattern,
  isVariableStatement,
  type Node,
  type ParameterDeclaration,
} from 'typescript/ast';
import { isFunctionNode, sourceOf } from '../signatures/callable.js';
import { unquoted } from '../signatures/tokens.js';
import type { Reader } from '../symbols/infer.js';
import type { Property } from '../symbols/member-nodes.js';
import { declarationsOf } from '../symbols/origin.js';
import { initialValue, partsOf, type Query } from '../symbols/syntax.js';
import { layersOf } from '../symbols/wrapped.js';

/** As code, by the name of the property. */
export type Defaults = Map<string, string>;

/** Those of a pattern, `{ times = 3 }`, in the parameter's place or in a statement of the body. */
export function defaultsIn(parameter: ParameterDeclaration): Defaults {
  const elements = [parameter.name, ...patternsInBody(parameter)]
    .filter(isObjectBindingPattern)
    .flatMap(({ elements }) => elements.filter(isBindingElement));
  return new Map(
    elements.flatMap(({ propertyName, name = propertyName, initializer }) =>
      name && initializer
        ? [[unquoted(sourceOf(propertyName ?? name)), sourceOf(initializer).replace(/\s+/g, ' ')]]
        : [],
    ),
  );
}

/** What stands left of `= options` and `= options ?? {}`, outside any branch. */
function patternsInBody({ name, parent }: ParameterDeclaration): Node[] {
  if (!isIdentifier(name)) return [];
  const patterns: Node[] = [];
  partsOf(parent).body?.forEachChild((statement) => {
    if (!isVariableStatement(statement)) return;
    for (const declaration of statement.declarationList.declarations) {
      const value = initialValue(declaration);
      const source = value && isBinaryExpression(value) ? value.left : value;
      if (source && isIdentifier(source) && source.text === name.text)
        patterns.push(declaration.name);
    }
  });
  return patterns;
}

/** Those of the function within the value that `node` declares, if it is given these `properties`. */
export function* wrappedDefaults(
  reader: Reader,
  node: Node,
  position: number,
  properties: Property[],
): Query<Defaults> {
  const inner = (yield* layersOf(reader, node)).find(isFunctionNode)?.parameters[position];
  const defaults: Defaults = inner ? defaultsIn(inner) : new Map();
  if (!inner || defaults.size === 0) return defaults;
  // A factory may call its argument with something else than what its own result is called with.
  const type = yield* reader.checker.getTypeAtLocation.gen(inner);
  const given = new Set(properties.flatMap(({ symbol, nodes }) => [symbol, ...nodes]));
  const taken = yield* (yield* type.getNonNullableType.gen()).getProperties.gen();
  const isSame = taken.some(
    (symbol) =>
      given.has(symbol) || declarationsOf(symbol).some((declaration) => given.has(declaration)),
  );
  return isSame ? defaults : new Map();
}
