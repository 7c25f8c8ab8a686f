import type { Node } from '@babel/types';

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
  /** The offset of each `import(…)`. */
  dynamicImports: number[];
}

/** TypeScript's nodes that hold code which runs. */
const RUNS = /^TS(As|Satisfies|NonNull|Instantiation|TypeAssertion|Enum|Module|ParameterProperty)/;

export const noNames = (): Names => ({
  declared: [],
  used: new Map(),
  optional: [],
  modules: [],
  dynamicImports: [],
});

export function namesOf(statement: Node): Names {
  const names: Names = { ...noNames(), declared: declaredBy(statement) };
  const bound = new Set([...names.declared, 'arguments']);

  function visit(node: Node, parent?: Node, key?: string): void {
    const fields = node as unknown as Record<string, unknown>;
    if (node.type.startsWith('TS') && !RUNS.test(node.type)) return;
    for (const name of boundBy(node)) bound.add(name);
    if (node.type === 'Identifier' && isRead(parent, key)) {
      names.used.set(node.name, [...(names.used.get(node.name) ?? []), propertyOf(parent, key)]);
      if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof')
        names.optional.push(node.name);
    }
    if (node.type === 'Import') names.dynamicImports.push(node.start ?? 0);
    const module = moduleNamedBy(node);
    if (module !== undefined) names.modules.push(module);
    if (node.type === 'ImportDeclaration') return;
    for (const field in fields) {
      const value = fields[field];
      if (typeof value !== 'object' || field === 'loc' || field === 'extra') continue;
      for (const child of Array.isArray(value) ? value : [value]) {
        if (typeof child?.type === 'string') visit(child, node, field);
      }
    }
  }

  visit(statement);
  for (const name of bound) {
    if (names.used.delete(name) && !names.declared.includes(name)) names.optional.push(name);
  }
  return names;
}

function declaredBy(node: Node): string[] {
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

function namesInPattern(node: Node | null | undefined): string[] {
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
  if (node.type !== 'CallExpression') return undefined;
  const { callee, arguments: args } = node;
  const loads =
    callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require');
  return loads && args[0]?.type === 'StringLiteral' ? args[0].value : undefined;
}
