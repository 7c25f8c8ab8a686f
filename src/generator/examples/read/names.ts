import type { Node } from '@babel/types';
import { parseExample, spanOf } from './parse.js';
import type { Names, Use } from './plan.js';
import { isScope, walk } from './walk.js';

/** TypeScript's nodes that hold code which runs. */
const RUNS = /^TS(As|Satisfies|NonNull|Instantiation|TypeAssertion|Enum|Module|ParameterProperty)/;

export function namesOf(statement: Node | undefined): Names {
  const hoists = statement ? varsIn(statement).flatMap(declaredBy) : [];
  const own = statement ? declaredBy(statement) : [];
  const isType = /^TS(?:TypeAlias|Interface|DeclareFunction)/.test(statement?.type ?? '');
  const names: Names = {
    declares: isType ? [] : [...new Set([...own, ...hoists])],
    hoists,
    declaresTypes: isType ? own : [],
    assigns: [],
    uses: [],
    usesTypes: [],
    modules: [],
    imports: statement ? importsOf(statement) : [],
  };
  if (!statement) return names;

  const uses: Use[] = [];
  const bound = new Set<string>();
  walk(statement, (node, parent, key) => {
    names.modules.push(...moduleNamedBy(node));
    if (node.type === 'ImportDeclaration') return false;
    if (node.type.startsWith('TS') && !RUNS.test(node.type)) return false;
    for (const name of boundBy(node)) bound.add(name);
    if (node.type === 'AssignmentExpression') names.assigns.push(...namesInPattern(node.left));
    if (node.type === 'UpdateExpression') names.assigns.push(...namesInPattern(node.argument));
    const name = nameReadBy(node, parent, key);
    if (!name || name === 'arguments' || own.includes(name)) return true;
    const member = memberOf(parent, key);
    const isOptional = parent?.type === 'UnaryExpression' && parent.operator === 'typeof';
    uses.push({ name, members: member ? [member] : [], isWhole: !member, isOptional });
    return true;
  });
  names.uses = mergeUses(uses).map((use) => {
    const isAsked = uses.some(({ name, isOptional }) => name === use.name && isOptional);
    return { ...use, isOptional: isAsked || bound.has(use.name) || undefined };
  });
  names.usesTypes = typesNamedIn(statement).filter((name) => !own.includes(name));
  return names;
}

/** One use for each name. */
export function mergeUses(uses: Use[]): Use[] {
  const merged = new Map<string, Use>();
  for (const use of uses) {
    const { members, isWhole, isOptional } = merged.get(use.name) ?? use;
    merged.set(use.name, {
      name: use.name,
      members: [...new Set([...members, ...use.members])],
      isWhole: isWhole || use.isWhole || undefined,
      isOptional: (isOptional && use.isOptional) || undefined,
    });
  }
  return [...merged.values()];
}

/** The names that the types in a node start with, those after `typeof` included. */
export function typesNamedIn(root: Node): string[] {
  const names = new Set<string>();
  const first = (node: Node): Node => {
    if (node.type === 'TSQualifiedName') return first(node.left);
    return node.type === 'MemberExpression' ? first(node.object) : node;
  };
  walk(root, (node, parent, key) => {
    const isName =
      key === 'typeName' ||
      key === 'exprName' ||
      (key === 'expression' &&
        /^TS(?:ClassImplements|InterfaceHeritage)$/.test(parent?.type ?? ''));
    const head = isName ? first(node) : undefined;
    if (head?.type === 'Identifier' && head.name !== 'const') names.add(head.name);
  });
  return [...names];
}

/** The `var` declarations that belong to the block itself, however deep they stand. */
export function varsIn(statement: Node): Node[] {
  const found: Node[] = [];
  walk(statement, (node) => {
    const isVar = node.type === 'VariableDeclaration' && node.kind === 'var' && !node.declare;
    if (isVar) found.push(node);
    return !isScope(node);
  });
  return found;
}

function declaredBy(node: Node): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(boundBy);
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name);
  let id = /Declaration$|^TSDeclare/.test(node.type) && 'id' in node ? node.id : undefined;
  while (id?.type === 'TSQualifiedName') id = id.left;
  return id?.type === 'Identifier' ? [id.name] : [];
}

function importsOf(node: Node): Names['imports'] {
  if (node.type === 'TSImportEqualsDeclaration' && 'expression' in node.moduleReference) {
    return [{ local: node.id.name, exported: '=', start: spanOf(node).start }];
  }
  if (node.type !== 'ImportDeclaration') return [];
  return node.specifiers.map((each) => {
    const named = 'imported' in each ? each.imported : undefined;
    const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    const exported = named ? ('name' in named ? named.name : named.value) : whole;
    return { local: each.local.name, exported, start: spanOf(each).start };
  });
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

function nameReadBy(node: Node, parent?: Node, key?: string): string | undefined {
  if (node.type === 'Identifier') return isRead(parent, key) ? node.name : undefined;
  if (node.type !== 'JSXIdentifier') return undefined;
  const isComponent = parent?.type === 'JSXOpeningElement' && /^[A-Z]/.test(node.name);
  return isComponent || key === 'object' ? node.name : undefined;
}

function isRead(parent: Node | undefined, key: string | undefined): boolean {
  if (key === 'id' || key === 'label' || key === 'meta') return false;
  if (key !== 'key' && key !== 'property') return true;
  return parent !== undefined && 'computed' in parent && parent.computed === true;
}

function memberOf(parent: Node | undefined, key: string | undefined): string | undefined {
  if (parent?.type !== 'MemberExpression' || key !== 'object' || parent.computed) return undefined;
  return parent.property.type === 'Identifier' ? parent.property.name : undefined;
}

/** What a CommonJS file requires as it loads, whatever happens. */
export function requiredAtOnce(code: string): string[] {
  const found: string[] = [];
  for (const root of parseExample(code).pieces.flatMap(({ node }) => node ?? [])) {
    walk(root, (node) => {
      for (const { how, specifier } of moduleNamedBy(node))
        if (how === 'require') found.push(specifier);
      return !isScope(node) && !/^(?:If|Try|Switch|Conditional|Logical)/.test(node.type);
    });
  }
  return found;
}

export function moduleNamedBy(node: Node): Names['modules'] {
  const named = (specifier: string, how: Names['modules'][number]['how']): Names['modules'] => [
    { ...spanOf(node), specifier, how },
  ];
  if (node.type === 'ImportDeclaration') return named(node.source.value, 'import');
  if (node.type === 'TSImportEqualsDeclaration' && 'expression' in node.moduleReference) {
    return named(node.moduleReference.expression.value, 'import');
  }
  if (node.type === 'ImportExpression' && node.source.type === 'StringLiteral') {
    return named(node.source.value, 'dynamic');
  }
  if (node.type !== 'CallExpression') return [];
  const { callee, arguments: args } = node;
  if (args[0]?.type !== 'StringLiteral') return [];
  const isRequire = callee.type === 'Identifier' && callee.name === 'require';
  return isRequire ? named(args[0].value, 'require') : [];
}
