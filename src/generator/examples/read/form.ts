// What the form of a statement tells of it.
import type { Node } from '@babel/types';
import { spanOf } from './parse.js';
import type { Form } from './plan.js';
import { chainOf, holds, isFunction, isHookCall, isJsx, unwrap } from './walk.js';

export interface Parts {
  kind: Form['kind'];
  /** The statement without `export`. */
  node?: Node;
  /** The expression that gives its value. */
  value?: Node;
}

export function partsOfStatement(statement: Node | undefined): Parts {
  if (!statement) return { kind: 'unparsed' };
  const node = withoutExport(statement) ?? undefined;
  if (!node || isTypesOnly(node)) return { kind: 'types-only', node };
  return { kind: kindOf(node), node, value: valueIn(node) ?? undefined };
}

export function formOf(code: string, statement: Node | undefined): Form {
  const { kind, node, value } = partsOfStatement(statement);
  if (!node) return { kind };
  const has = (type: RegExp, root = node): boolean => holds(root, (each) => type.test(each.type));
  const core = value && unwrap(value);
  const calls = /(?:Call|Import)Expression$/.test(core?.type ?? '');
  const assignment = core?.type === 'AssignmentExpression' ? core : undefined;
  const links = core ? chainOf(assignment?.left ?? core) : [];
  const aim = assignment?.left ?? (calls ? links.at(-2) : undefined);
  const isPath = aim && chainOf(aim).every(isPartOfPath);
  const target = isPath ? code.slice(spanOf(aim).start, spanOf(aim).end) : undefined;
  const declarations = node.type === 'VariableDeclaration' ? node.declarations : [];
  const isPattern = declarations.some(({ id }) => id.type !== 'Identifier');
  const form: Form = {
    kind,
    calls,
    logs: calls && kind === 'expression' && /^console\.\w+$/.test(target ?? ''),
    target,
    root: links[0]?.type === 'Identifier' ? links[0].name : undefined,
    isData: assignment
      ? !has(/Call|Import|New/, assignment.right)
      : kind === 'variable' && value && !has(/^(?:\w*Call|Import|New|Member|TaggedT)/, value),
    defines: kind === 'function' || (value && isFunction(value)),
    destructures: declarations.length > 1 ? 'several' : isPattern ? 'pattern' : undefined,
    steps: value?.type === 'UpdateExpression',
    waits: has(/^(?:Await|Yield)Expression$/),
    hasJsx: holds(node, isJsx),
    callsHook: holds(node, isHookCall, isFunction),
    augments:
      node.type === 'TSModuleDeclaration' &&
      (node.kind === 'global' || node.id.type === 'StringLiteral'),
  };
  // Most of it is false of most statements, and plans are stored.
  return { kind, ...Object.fromEntries(Object.entries(form).filter(([, each]) => each)) };
}

const isPartOfPath = (link: Node): boolean =>
  link.type === 'Identifier' || (link.type === 'MemberExpression' && !link.computed);

function kindOf(node: Node): Form['kind'] {
  const { type } = node;
  if (type === 'ImportDeclaration') return 'import';
  if (type === 'TSImportEqualsDeclaration' && 'expression' in node.moduleReference) return 'import';
  if (type === 'FunctionDeclaration') return node.id ? 'function' : 'expression';
  if (type === 'ClassDeclaration') return 'class';
  if (type === 'VariableDeclaration') return 'variable';
  if (type === 'ThrowStatement') return 'throw';
  const isOther = /(?:Statement|Declaration)$/.test(type) && !/^(?:Expression|Return)/.test(type);
  return isOther ? 'other' : 'expression';
}

function valueIn(node: Node): Node | null | undefined {
  if (node.type === 'ExpressionStatement') {
    const { expression } = node;
    return expression.type === 'YieldExpression' ? expression.argument : expression;
  }
  if (node.type === 'ReturnStatement') return node.argument;
  if (node.type === 'VariableDeclaration') return node.declarations.at(-1)?.init;
  return kindOf(node) === 'expression' ? node : undefined;
}

function withoutExport(node: Node): Node | null | undefined {
  if (node.type === 'ExportAllDeclaration') return undefined;
  if (node.type === 'ExportNamedDeclaration') return node.declaration;
  if (node.type !== 'ExportDefaultDeclaration') return node;
  const { declaration } = node;
  // What has no name is of use only if it is a component, which can be drawn.
  const isOfUse =
    !('id' in declaration) ||
    declaration.id ||
    (isFunction(declaration) && holds(declaration, isJsx));
  return isOfUse ? declaration : undefined;
}

function isTypesOnly(node: Node): boolean {
  if ('declare' in node && node.declare) return true;
  if (node.type === 'ImportDeclaration') return node.importKind === 'type';
  if (node.type === 'TSModuleDeclaration') return !node.body || isTypesOnly(node.body);
  if (node.type === 'TSModuleBlock') {
    return node.body.every((each) => partsOfStatement(each).kind === 'types-only');
  }
  return /^TS(TypeAlias|Interface|DeclareFunction)/.test(node.type);
}
