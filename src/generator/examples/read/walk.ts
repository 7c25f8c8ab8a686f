import type { Node } from '@babel/types';

/** Visit a node and all below it, parents first. A visitor that returns false skips what is below. */
export function walk(
  node: Node,
  visit: (node: Node, parent: Node | undefined, key: string | undefined) => unknown,
  parent?: Node,
  key?: string,
): void {
  if (visit(node, parent, key) === false) return;
  for (const field in node) {
    const value: unknown = node[field as keyof Node];
    if (typeof value !== 'object' || field === 'loc' || field === 'extra') continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) walk(value, visit, node, field);
    } else for (const child of value) if (isNode(child)) walk(child, visit, node, field);
  }
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

export function isFunction(node: Node): boolean {
  return /Function(?:Declaration|Expression)$|^(?:Object|Class|ClassPrivate)Method$/.test(
    node.type,
  );
}

export const isJsx = ({ type }: Node): boolean => type === 'JSXElement' || type === 'JSXFragment';

/** As in `useState(0)` or `React.useState(0)`. In `app.useCors()`, `app` is some object of the reader's. */
export function isHookCall(node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  const path = chainOf(node.callee).map((link) => ('property' in link ? link.property : link));
  const names = path.map((part) => (part.type === 'Identifier' ? part.name : ''));
  return /^(?:[A-Z]\w*\.)?use[A-Z\d]\w*$/.test(names.join('.'));
}

/** Whether a `var` inside the node stays there. */
export function isScope(node: Node): boolean {
  return isFunction(node) || node.type === 'StaticBlock' || node.type === 'TSModuleBlock';
}

/** Whether some node at or below `root` passes the test. Nothing is looked for below one that `hides`. */
export function holds(
  root: Node,
  test: (node: Node) => boolean,
  hides?: (node: Node) => boolean,
): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
    return !found && !hides?.(node);
  });
  return found;
}

/** The expression without what does not change which call it is. */
export function unwrap(node: Node): Node {
  if (node.type === 'AwaitExpression') return unwrap(node.argument);
  const isWrapper = /^TS(?:As|Satisfies|NonNull)Expression$/.test(node.type);
  return isWrapper && 'expression' in node ? unwrap(node.expression as Node) : node;
}

/** The links of `a.b(1).c`, from the name outwards. */
export function chainOf(expression: Node): Node[] {
  const node = unwrap(expression);
  const inner = 'callee' in node ? node.callee : 'object' in node ? node.object : undefined;
  return inner ? [...chainOf(inner), node] : [node];
}
