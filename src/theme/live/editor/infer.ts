// What an expression stands for, where that is plain from the code.
import { typescriptLanguage } from '@codemirror/lang-javascript';
import type { Library, Value } from './library.js';

type Node = ReturnType<typeof typescriptLanguage.parser.parse>['topNode'];

const SCOPE = /^(?:Block|ForStatement|CatchClause|Method\w+|\w*Function\w*)$/;

/** The value before the dot at `offset`. `taken` are names that the code does not declare, and yet has. */
export function valueBefore(
  code: string,
  offset: number,
  library: Library,
  taken: string[],
): Value | undefined {
  const tree = typescriptLanguage.parser.parse(code);
  const text = (node?: Node | null): string => (node ? code.slice(node.from, node.to) : '');
  const specifierIn = (node?: Node | null): string => text(node?.getChild('String')).slice(1, -1);

  /** The last one above a use of the name, among those whose scope holds it. */
  function definitionOf(use: Node): Node | undefined {
    let found: Node | undefined;
    tree.iterate({
      to: use.from,
      enter({ name, node }) {
        if (SCOPE.test(name)) return node.to >= use.to;
        if (name === 'VariableDefinition' && text(node) === text(use)) found = node;
        return true;
      },
    });
    return found;
  }

  function ofType(type: Node | null | undefined): Value | undefined {
    if (type?.name === 'ParameterizedType') return ofType(type.firstChild);
    const isNamed = type?.name === 'TypeName' || type?.name === 'IndexedType';
    return isNamed ? library.ofType(text(type).split('.').at(-1) ?? '') : undefined;
  }

  function imported(name: Node, declaration: Node): Value | undefined {
    const specifier = specifierIn(declaration);
    const isRenamed = name.prevSibling?.name === 'as';
    if (name.parent?.name !== 'ImportGroup') {
      return isRenamed ? library.module(specifier) : library.defaultOf(specifier);
    }
    const exported = isRenamed ? name.prevSibling?.prevSibling : name;
    return library.member(library.module(specifier), text(exported));
  }

  function variable(use: Node): Value | undefined {
    const name = text(use);
    const definition = definitionOf(use);
    if (!definition) {
      const isAlias = library.isAlias(name) && !taken.includes(name);
      return library.member(library.whole, name) ?? (isAlias ? library.whole : undefined);
    }
    const holder = definition.parent?.name === 'ImportGroup' ? definition.parent : definition;
    if (holder.parent?.name === 'ImportDeclaration') return imported(definition, holder.parent);
    return valueOfPattern(definition, use);
  }

  /** What is declared with a name, or with a pattern such as `{ a, b: c }`. */
  function valueOfPattern(pattern: Node, use: Node): Value | undefined {
    const { parent, nextSibling: next } = pattern;
    if (parent?.name === 'PatternProperty' && parent.parent) {
      return library.member(valueOfPattern(parent.parent, use), text(parent.firstChild));
    }
    if (next?.name === 'TypeAnnotation') return ofType(next.lastChild);
    const value = next?.name === 'Equals' ? next.nextSibling : undefined;
    // A variable is not defined by itself.
    return value && value.to <= use.from ? evaluate(value) : undefined;
  }

  function evaluate(node: Node | null | undefined): Value | undefined {
    const first = node?.firstChild;
    switch (node?.name) {
      case 'VariableName':
        return variable(node);
      case 'MemberExpression':
        return library.member(evaluate(first), text(node.getChild('PropertyName')));
      case 'CallExpression':
        if (text(first) !== 'require') return { is: evaluate(first)?.gives };
        return library.defaultOf(specifierIn(node.getChild('ArgList')));
      case 'NewExpression': {
        const id = evaluate(first?.nextSibling)?.id;
        return id === undefined ? undefined : { is: { ids: [id] } };
      }
      case 'AwaitExpression': {
        const value = evaluate(node.lastChild);
        return value?.is?.isPromise ? { is: { ids: value.is.ids } } : value;
      }
      case 'BinaryExpression':
        return node.getChild('as') ? ofType(node.lastChild) : undefined;
      case 'ParenthesizedExpression':
        return evaluate(first?.nextSibling);
      case 'InstantiationExpression':
      case 'PostfixExpression':
        return evaluate(first);
      default:
        return undefined;
    }
  }

  const { parent } = tree.resolveInner(offset + 1, -1);
  return parent?.name === 'MemberExpression' ? evaluate(parent.firstChild) : undefined;
}
