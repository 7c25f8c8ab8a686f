// Turns a statement into something that can run alone, as at a prompt.
import type { ImportDeclaration, Node } from '@babel/types';
import { transform } from 'sucrase';
import { type Names, namesOf, noNames } from './names.js';
import { spanOf } from './parse.js';
import type { Statement } from './split.js';

export interface Instruction {
  statement: Statement;
  names: Names;
  kind: 'expression' | 'variable' | 'function' | 'import' | 'other' | 'types-only' | 'unparsed';
  /** The body of an async function that runs it and returns `[value]`. */
  body: string;
  /** For an import: the local name and the exported name of each binding. */
  imports: [local: string, exported: string][];
  /** It is a call of `console.log` or the like. */
  logs: boolean;
  /** The variable that it assigns to, which scripts do without declaring it. */
  assigns?: string;
}

/** Through this name, an instruction reaches the scope that holds it. */
export const SCOPE = '$shortdoc';

export function toInstruction(code: string, statement: Statement): Instruction {
  const blank = { statement, names: noNames(), body: '', imports: [], logs: false };
  if (!statement.node) return { ...blank, kind: 'unparsed' };
  const node = withoutExport(statement.node);
  if (!node || isTypesOnly(node)) return { ...blank, kind: 'types-only' };
  const names = namesOf(node);
  if (node.type === 'ImportDeclaration') {
    return { ...blank, names, kind: 'import', imports: importsOf(node) };
  }

  const expression = node.type === 'ExpressionStatement' ? node.expression : node;
  const text = sourceOf(code, expression, names);
  if (expression !== node || !/(Statement|Declaration)$/.test(node.type)) {
    const target = expression.type === 'AssignmentExpression' ? expression.left : undefined;
    return {
      ...blank,
      names,
      kind: 'expression',
      body: `return [(${text}\n)]`,
      logs: /^console\.\w+\(/.test(text),
      assigns: target?.type === 'Identifier' ? target.name : undefined,
    };
  }
  // Accessors, so that closures and later statements share each variable.
  const bindings = names.declared.map(
    (name) => `${SCOPE}.bind('${name}', () => ${name}, (${name}$) => { ${name} = ${name}$ });`,
  );
  const last = node.type === 'VariableDeclaration' ? node.declarations.at(-1) : undefined;
  const kind = last ? 'variable' : node.type === 'FunctionDeclaration' ? 'function' : 'other';
  const pattern = last && last.id.type !== 'Identifier';
  const brackets = last?.id.type === 'ObjectPattern' ? '{}' : '[]';
  const value = pattern ? brackets[0] + names.declared.join() + brackets[1] : names.declared.at(-1);
  const body = `${text}\n;${bindings.join('')} return [${last ? value : ''}]`;
  return { ...blank, names, kind, body };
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

function importsOf(node: ImportDeclaration): [string, string][] {
  return node.specifiers.map((specifier) => {
    const local = specifier.local.name;
    if (specifier.type === 'ImportDefaultSpecifier') return [local, 'default'];
    if (specifier.type === 'ImportNamespaceSpecifier') return [local, '*'];
    const { imported } = specifier;
    return [local, imported.type === 'Identifier' ? imported.name : imported.value];
  });
}

function sourceOf(code: string, node: Node, { dynamicImports }: Names): string {
  const { start, end } = spanOf(node);
  const cuts = [start, ...dynamicImports.toSorted((a, b) => a - b)];
  return cuts.map((cut, index) => code.slice(cut, cuts[index + 1] ?? end)).join(`${SCOPE}.`);
}

/** An expression for a function that takes the scope and gives the instruction's function. */
export function compileInstruction({ body }: Instruction): string {
  const source = `(async function () { 'use strict'; ${body} })`;
  return inScope(transform(source, { transforms: ['typescript'], disableESTransforms: true }).code);
}

export function inScope(expression: string): string {
  return `(function () { with (this) return ${expression}\n})`;
}
