import type { Node } from '@babel/types';
import { walk } from './walk.js';

/** What a statement does with names. Inner scopes are not told apart, which errs towards running. */
export interface Names {
  /** Declared for the statements after it. */
  declared: string[];
  /** Read from outside the statement, each with the property taken from it at each use, if any. */
  used: Map<string, (string | undefined)[]>;
  /** Read, yet need not exist outside: `typeof` asks about them, or the statement binds them somewhere. */
  optional: string[];
  /** Named in `import` and `require`. */
  modules: string[];
  /** Given a new value, here or in a function that it defines. */
  assigned: string[];
}

/** TypeScript's nodes that hold code which runs. */
const RUNS = /^TS(As|Satisfies|NonNull|Instantiation|TypeAssertion|Enum|Module|ParameterProperty)/;

export const noNames = (): Names => ({
  declared: [],
  used: new Map(),
  optional: [],
  modules: [],
  assigned: [],
});

export function namesOf(statement: Node): Names {
  const names: Names = { ...noNames(), declared: declaredBy(statement) };
  const bound = new Set([...names.declared, 'arguments']);

  walk(statement, (node, parent, key) => {
    const module = moduleNamedBy(node);
    if (module !== undefined) names.modules.push(module);
    if (node.type === 'ImportDeclaration') return false;
    if (node.type.startsWith('TS') && !RUNS.test(node.type)) return false;
    for (const name of boundBy(node)) bound.add(name);
    if (node.type === 'AssignmentExpression') names.assigned.push(...namesInPattern(node.left));
    if (node.type === 'UpdateExpression') names.assigned.push(...namesInPattern(node.argument));
    const name = nameReadBy(node, parent, key);
    if (!name) return true;
    names.used.set(name, [...(names.used.get(name) ?? []), propertyOf(parent, key)]);
    if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof') {
      names.optional.push(name);
    }
    return true;
  });
  for (const name of bound) {
    if (names.used.delete(name) && !names.declared.includes(name)) names.optional.push(name);
  }
  return names;
}

function declaredBy(node: Node): string[] {
  if (node.type === 'ExportNamedDeclaration' && node.declaration)
    return declaredBy(node.declaration);
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(boundBy);
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name);
  const id = node.type.endsWith('Declaration') && 'id' in node ? node.id : undefined;
  return id?.type === 'Identifier' ? [id.name] : [];
}

function boundBy(node: Node): string[] {
  const patterns: (Node | null | undefined)[] = 'params' in node ? [...node.params] : [];
  if ('id' in node && node.type !== 'PrivateName') patterns.push(node.id);
  if (node.type === 'CatchClause') patterns.push(node.param);
  return patterns.flatMap(namesInPattern);
}

export function namesInPattern(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
      return node.properties.flatMap(namesInPattern);
    case 'ArrayPattern':
      return node.elements.flatMap(namesInPattern);
    case 'ObjectProperty':
      return namesInPattern(node.value);
    case 'AssignmentPattern':
      return namesInPattern(node.left);
    case 'RestElement':
      return namesInPattern(node.argument);
    case 'TSParameterProperty':
      return namesInPattern(node.parameter);
    default:
      return [];
  }
}

function nameReadBy(node: Node, parent?: Node, key?: string): string | undefined {
  if (node.type === 'Identifier') return isRead(parent, key) ? node.name : undefined;
  if (node.type !== 'JSXIdentifier') return undefined;
  const isComponent = parent?.type === 'JSXOpeningElement' && /^[A-Z]/.test(node.name);
  return isComponent || key === 'object' ? node.name : undefined;
}

function isRead(parent: Node | undefined, key: string | undefined): boolean {
  if (!parent || key === 'id' || key === 'label' || key === 'meta') return false;
  return key === 'key' || key === 'property'
    ? 'computed' in parent && parent.computed === true
    : true;
}

function propertyOf(parent: Node | undefined, key: string | undefined): string | undefined {
  if (parent?.type !== 'MemberExpression' || key !== 'object' || parent.computed) return undefined;
  return parent.property.type === 'Identifier' ? parent.property.name : undefined;
}

function moduleNamedBy(node: Node): string | undefined {
  if (node.type === 'ImportDeclaration') return node.source.value;
  if (node.type === 'TSImportEqualsDeclaration' && 'expression' in node.moduleReference) {
    return node.moduleReference.expression.value;
  }
  if (node.type !== 'CallExpression') return undefined;
  const { callee, arguments: args } = node;
  const loads =
    callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require');
  return loads && args[0]?.type === 'StringLiteral' ? args[0].value : undefined;
}
