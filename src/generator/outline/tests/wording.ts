// Writes the code of a test as a user would: with a row's values in place, public names, and plain hooks.
import type { Node } from '@babel/types';
import {
  applyEdits,
  chainOf,
  type Edit,
  type Span,
  spanOf,
  walk,
} from '../../examples/read/index.js';
import { argumentsOf, nameOf, onlyExpression } from './assertions.js';
import type { Imported, ImportedBy } from './imported.js';
import { literalOf, type Row } from './tables.js';

export interface TestFile {
  code: string;
  comments: Span[];
  importedBy: ImportedBy;
}

/** Of one example. It gathers the imports that its code turns out to use. */
export class Wording {
  readonly imports = new Set<Imported>();
  /** By the name that `renderHook` gave a hook's result, the name that it has in the example. */
  readonly hooks = new Map<string, string>();
  /** The names that the example declares, which hide what the file imports. */
  readonly declared = new Set<string>();
  readonly #file: TestFile;

  constructor(file: TestFile) {
    this.#file = file;
  }

  /** Its later lines are indented as if its first stood at the margin. */
  write(root: Node, row: Row): string {
    const { code, comments } = this.#file;
    const { start, end } = spanOf(root);
    // A comment may speak to the test's maintainer, or be taken for a claim.
    const edits = comments
      .filter((comment) => comment.start >= start && comment.end <= end)
      .map(
        (comment): Edit => ({
          start: code.slice(start, comment.start).trimEnd().length,
          end: comment.end - start,
          text: '',
        }),
      );
    walk(root, (node, parent, key) => {
      const isName =
        (key === 'key' || key === 'property') &&
        !(parent && 'computed' in parent && parent.computed);
      if (isName || key === 'params' || key === 'id') return false;
      let text = this.#replacement(node, row);
      if (text === undefined) return true;
      if (parent?.type === 'ObjectProperty' && parent.shorthand && text !== nameOf(node))
        text = `${nameOf(node)}: ${text}`;
      const own = spanOf(node);
      edits.push({ start: own.start - start, end: own.end - start, text });
      return false;
    });
    const margin = /^[ \t]*/.exec(code.slice(code.lastIndexOf('\n', start) + 1, start))?.[0] ?? '';
    return applyEdits(code.slice(start, end), edits).replaceAll(`\n${margin}`, '\n');
  }

  #replacement(node: Node, row: Row): string | undefined {
    const isPath = node.type === 'Identifier' || node.type === 'MemberExpression';
    if (node.type === 'SpreadElement') {
      const list = literalOf(node.argument, (name) => row.get(name));
      const isOfRow =
        list !== node.argument && list?.type === 'ArrayExpression' && list.elements.length > 0;
      return isOfRow
        ? list.elements.map((each) => (each ? this.write(each, new Map()) : '')).join(', ')
        : undefined;
    }
    if (!isPath) return undefined;
    const isOfRow = row.has(nameOf(chainOf(node)[0]));
    const value = isOfRow ? literalOf(node, (name) => row.get(name)) : undefined;
    if (value && value !== node)
      return value.start === undefined ? undefined : this.write(value, new Map());
    // A row may be shorter than the others.
    const isItem = 'object' in node && node.property.type === 'NumericLiteral';
    if (isItem && row.get(nameOf(node.object))?.type === 'ArrayExpression') return 'undefined';

    const [local, member] =
      'object' in node ? [node.object, node.computed ? '' : nameOf(node)] : [node];
    if (local.type !== 'Identifier' || member === '') return undefined;
    if (member === 'current' && this.hooks.has(local.name)) return this.hooks.get(local.name);
    const imported = this.declared.has(local.name)
      ? undefined
      : this.#file.importedBy(local.name, member);
    if (imported) this.imports.add(imported);
    return imported?.written;
  }
}

/** Of `const { result } = renderHook(() => useThing())`: the name `result`, and the call. */
export function hookIn(statement: Node): { result?: string; call: Node } | undefined {
  const [declarator] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  const value = statement.type === 'ExpressionStatement' ? statement.expression : declarator?.init;
  const [callback, options] =
    value && nameOf(chainOf(value)[0]) === 'renderHook' ? argumentsOf(value) : [];
  const call =
    callback && !options && 'body' in callback ? onlyExpression(callback.body as Node) : undefined;
  const fields = declarator?.id.type === 'ObjectPattern' ? declarator.id.properties : [];
  const field = fields.find((each) => 'key' in each && nameOf(each.key) === 'result');
  return call && { call, result: field && 'value' in field ? nameOf(field.value) : undefined };
}
