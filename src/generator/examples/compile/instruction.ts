// Turns a top-level statement into something that can run alone, as at a prompt.
import type { Node } from '@babel/types';
import { transform } from 'sucrase';
import { spanOf } from '../syntax/parse.js';
import type { Statement } from '../syntax/site.js';
import { holds, walk } from '../syntax/walk.js';
import { lowerClass } from './decorators.js';
import { lowerNamespace } from './namespaces.js';
import { addProbe } from './probes.js';
import { isUsing, lowerBlock, lowerUsing } from './resources.js';
import { Rewrite, SCOPE } from './rewrite.js';

/** Runs a statement. Unless that waits, `done` or `fail` is called before it returns. */
export type Instruction = (
  done: (value: unknown) => void,
  fail: (error: unknown) => void,
  console?: unknown,
) => void;

export interface CompileOptions {
  legacyDecorators?: boolean;
  /** The statement's `console` is the instruction's last argument. */
  ownConsole?: boolean;
}

/** An expression for a function that, called on the scope, gives the {@link Instruction}. */
export function compileStatement(
  code: string,
  statement: Statement,
  options: CompileOptions = {},
): string {
  const { node, kind } = statement.shape;
  const body = node && kind !== 'import' ? bodyOf(code, node, statement, options) : '';
  return inScope(`(async function ($done, $fail${options.ownConsole ? ', console' : ''}) {
    'use strict'; let $value; try { ${body} } catch ($error) { return $fail($error) } $done($value) })`);
}

/** A class may have modifiers, and a parameter a `?`, which are no nodes of their own. */
const mayExceedJavaScript = (node: Node): boolean =>
  /^(?:TS|JSX|Class)/.test(node.type) ||
  ('optional' in node && node.optional === true) ||
  'declare' in node;

function asJavaScript(source: string, root: Node): string {
  if (!holds(root, mayExceedJavaScript)) return source;
  return transform(source, {
    transforms: holdsJsx(root) ? ['typescript', 'jsx'] : ['typescript'],
    disableESTransforms: true,
    production: true,
    jsxPragma: `${SCOPE}.element`,
    jsxFragmentPragma: `${SCOPE}.Fragment`,
  }).code;
}

export function holdsJsx(node: Node): boolean {
  return holds(node, ({ type }) => type === 'JSXElement' || type === 'JSXFragment');
}

export function inScope(expression: string): string {
  return `(function () { with (this) return ${expression}\n})`;
}

function bodyOf(
  code: string,
  root: Node,
  { shape, inner }: Statement,
  options: CompileOptions,
): string {
  const { kind, value, names } = shape;
  // Accessors, so that closures and later statements share each variable.
  const bindings = names.declared.map(
    (name) => `${SCOPE}.bind('${name}', () => ${name}, ($new) => { ${name} = $new });`,
  );
  if (root.type === 'TSImportEqualsDeclaration') {
    const imported = new Rewrite(code).original(root.moduleReference);
    return `const ${root.id.name} = ${imported}; ${bindings.join('')}`;
  }

  const rewrite = new Rewrite(code);
  const isOneName =
    root.type === 'VariableDeclaration' && root.declarations.at(-1)?.id.type === 'Identifier';
  if (value && !isOneName) rewrite.wrap(value, '($value = (', '))');
  walk(root, (node, parent) => {
    for (const site of inner) if (site.shape.node === node) addProbe(site, rewrite);
    if (node.type === 'Import') rewrite.replace(node, `${SCOPE}.import`);
    if (node.type === 'TSModuleDeclaration') lowerNamespace(node, rewrite, parent !== undefined);
    if (node.type === 'BlockStatement') lowerBlock(node, rewrite);
    if (isUsing(node) && (!parent || parent.type === 'BlockStatement')) lowerUsing(node, rewrite);
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      lowerClass(node, rewrite, options.legacyDecorators ?? false);
    }
  });
  const held = kind === 'variable' && isOneName ? `$value = ${names.declared.at(-1)};` : '';
  return `${asJavaScript(rewrite.result(spanOf(root)), root)}\n;${bindings.join('')}${held}`;
}
