import type { Node } from '@babel/types';
import { type Names, namesOf, noNames } from './names.js';
import { spanOf } from './parse.js';
import { chainOf, holds, unwrap } from './walk.js';

/** What the form of a statement tells of the result that a claim about it can mean. */
export interface Shape {
  kind: 'expression' | 'variable' | 'function' | 'import' | 'other' | 'types-only' | 'unparsed';
  /** The statement without `export`. */
  node?: Node;
  /** The expression that gives its value. */
  value?: Node;
  names: Names;
  /** It is a call of `console.log` or the like. */
  logs: boolean;
  /** What it calls or assigns to, if that is a plain path such as `queue.put`. */
  target?: string;
  calls: boolean;
  /** It stores what is written out, so a comment beside it is likelier a label than a result. */
  isData: boolean;
}

/** The part of a shape that needs no look inside the statement. */
export function formOf(statement: Node | undefined): Pick<Shape, 'kind' | 'node' | 'value'> {
  if (!statement) return { kind: 'unparsed' };
  const node = withoutExport(statement) ?? undefined;
  if (!node || isTypesOnly(node)) return { kind: 'types-only', node };
  return { kind: kindOf(node), node, value: valueIn(node) ?? undefined };
}

export function shapeOf(code: string, statement: Node | undefined): Shape {
  const { kind, node, value } = formOf(statement);
  const names = node ? namesOf(node) : noNames();
  if (!value) return { kind, node, value, names, logs: false, calls: false, isData: false };
  const core = unwrap(value);
  const calls = /CallExpression$/.test(core.type);
  const assigns = core.type === 'AssignmentExpression';
  const aim = assigns ? core.left : calls ? chainOf(core).at(-2) : undefined;
  const text = aim && code.slice(spanOf(aim).start, spanOf(aim).end);
  const target = text && /^[\w$.]+$/.test(text) ? text : undefined;
  const logs = calls && kind === 'expression' && /^console\.\w+$/.test(target ?? '');
  const isData = assigns
    ? !holds(core.right, ({ type }) => /Call|New/.test(type))
    : kind === 'variable' &&
      !holds(value, ({ type }) => /^(?:\w*Call|New|Member|TaggedT)/.test(type));
  return { kind, node, value, names, logs, target, calls, isData };
}

function kindOf({ type }: Node): Shape['kind'] {
  if (type === 'ImportDeclaration') return 'import';
  if (type === 'FunctionDeclaration') return 'function';
  if (type === 'VariableDeclaration') return 'variable';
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
  return 'id' in node.declaration && !node.declaration.id ? undefined : node.declaration;
}

function isTypesOnly(node: Node): boolean {
  if ('declare' in node && node.declare) return true;
  if (node.type === 'ImportDeclaration') return node.importKind === 'type';
  return /^TS(TypeAlias|Interface|DeclareFunction)/.test(node.type);
}
