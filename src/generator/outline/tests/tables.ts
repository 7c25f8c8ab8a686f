// The rows of a table of cases, each as the values that it gives some names.
import type { Node } from '@babel/types';
import { unwrap } from '../../examples/read/index.js';
import { nameOf } from './assertions.js';

/** By name, the code that stands for it. */
export type Row = ReadonlyMap<string, Node>;

/** Later rows are mostly edge cases, and a table may have thousands. */
const MAX_ROWS = 6;

/** What a name was declared to be. */
export type LookUp = (name: string) => Node | undefined;

/** The part of a literal that a name, or a path such as `row.input`, stands for. */
export function literalOf(code: Node, lookUp: LookUp): Node | undefined {
  const node = unwrap(code);
  if (node.type === 'Identifier') return lookUp(node.name);
  if (node.type !== 'MemberExpression') return node;
  const { object, property, computed } = node;
  const holder = literalOf(object, lookUp);
  if (!computed) return holder && fieldOf(holder, nameOf(property));
  return holder && property.type === 'NumericLiteral' ? itemsOf(holder)[property.value] : undefined;
}

const itemsOf = (node: Node): (Node | undefined)[] => {
  const list = unwrap(node);
  return list.type === 'ArrayExpression' ? list.elements.map((each) => each ?? undefined) : [];
};

export function fieldOf(node: Node, name: string): Node | undefined {
  const object = unwrap(node);
  const fields = object.type === 'ObjectExpression' ? object.properties : [];
  const field = fields.find((each) => each.type === 'ObjectProperty' && nameOf(each.key) === name);
  return field?.type === 'ObjectProperty' ? field.value : undefined;
}

/** The items of a table, each as the arguments that a test is called with. With `spreads`, a list is several. */
export function argumentRows(table: Node, lookUp: LookUp, spreads: boolean): Node[][] {
  if (table.type === 'TemplateLiteral') return templateRows(table);
  const literal = literalOf(table, lookUp);
  return (literal ? itemsOf(literal) : [])
    .slice(0, MAX_ROWS)
    .flatMap((item) => (item && item.type !== 'SpreadElement' ? [item] : []))
    .map((item) =>
      spreads && unwrap(item).type === 'ArrayExpression' ? (itemsOf(item) as Node[]) : [item],
    );
}

/** Under a heading such as `a | b | sum`, each row is an object. */
function templateRows({
  quasis,
  expressions,
}: Extract<Node, { type: 'TemplateLiteral' }>): Node[][] {
  const names = quasis[0]?.value.raw.match(/[\w$]+/g) ?? [];
  const count = Math.min(MAX_ROWS, names.length && Math.floor(expressions.length / names.length));
  return Array.from({ length: count }, (_, row) => {
    const properties = names.map((name, column) => ({
      type: 'ObjectProperty',
      key: { type: 'Identifier', name },
      value: expressions[row * names.length + column],
    }));
    return [{ type: 'ObjectExpression', properties } as Node];
  });
}

/** `row`, and what the `values` give the names in some patterns. A name that gets none stays unknown. */
export function bind(row: Row, patterns: (Node | null)[], values: (Node | undefined)[]): Row {
  const bound = new Map(row);
  function add(pattern: Node | null, value: Node | undefined): void {
    if (pattern?.type === 'AssignmentPattern') add(pattern.left, value ?? pattern.right);
    if (!pattern || !value) return;
    if (pattern.type === 'Identifier') bound.set(pattern.name, value);
    if (pattern.type === 'ArrayPattern') {
      for (const [at, each] of pattern.elements.entries()) add(each, itemsOf(value)[at]);
    }
    for (const each of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
      if (each.type === 'ObjectProperty') add(each.value, fieldOf(value, nameOf(each.key)));
    }
  }
  for (const [at, pattern] of patterns.entries()) add(pattern, values[at]);
  return bound;
}
