// The addresses of names that the library uses and does not declare.
import {
  isImportDeclaration,
  isNamedImports,
  isStringLiteral,
  isVariableStatement,
  type Node,
  type SourceFile,
} from 'typescript/ast';
import type { Config } from '../../project/config/config.js';
import { packageNameOf } from '../../project/paths.js';
import { declaredName } from '../symbols/syntax.js';
import { loadPlatforms } from './platform-pages.js';

export interface Outside {
  /**
   * Of a name as it is written in the file of `node`, or as TypeDoc's `!Global` or `package!Name`.
   * `declaredIn` is its package, where the compiler knows that.
   */
  addressOf(reference: string, node?: Node, declaredIn?: string): string | undefined;
}

/** The package of the language's own declarations, as TypeDoc's settings name it. */
export const LANGUAGE = 'typescript';

/** An import has its `specifier`, and the `name` that is exported unless it is the whole module. */
type Binding = { specifier?: string; name?: string };

export function createOutside(links: Config['externalLinks'] = {}): Outside {
  const platforms = loadPlatforms();
  const packages = new Map(
    Object.entries(links).map(([name, addresses]) => [name, new Map(Object.entries(addresses))]),
  );
  const files = new Map<SourceFile, Map<string, Binding>>();

  function bindingOf(name: string, node: Node): Binding | undefined {
    const file = node.getSourceFile();
    if (!files.has(file)) files.set(file, new Map(file.statements.flatMap(bindingsOf)));
    return files.get(file)?.get(name);
  }

  function configured(names: (string | undefined)[], path: string): string | undefined {
    const tables = names.flatMap((name = '') => packages.get(name) ?? []);
    const address = [path, path.split('.')[0] ?? '', '*']
      .flatMap((key) => tables.flatMap((table) => table.get(key) ?? []))
      .at(0);
    return address?.replaceAll('{name}', encodeURIComponent(path));
  }

  function inModule(specifier: string, path: string, declaredIn?: string): string | undefined {
    const ofNode = platforms.ofModule(specifier, path);
    const name = ofNode ? 'node' : packageNameOf(specifier);
    const types = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    return configured([specifier, name, types, declaredIn], path) ?? ofNode;
  }

  const asGlobal = (path: string): string | undefined =>
    configured(['global', LANGUAGE], path) ?? platforms.ofGlobal(path);

  function find(reference: string, node?: Node, declaredIn?: string): string | undefined {
    const [, module, path = ''] = /^(?:([^!]*)!)?(.*?)(?:\(.*\))?$/s.exec(reference) ?? [];
    if (module !== undefined) return module ? inModule(module, path) : asGlobal(path);
    const [head = '', ...rest] = path.split(/[.#]/);
    const binding = node && bindingOf(head, node);
    if (binding?.specifier) {
      const exported = [binding.name ?? [], rest].flat().join('.') || head;
      return inModule(binding.specifier, exported, declaredIn);
    }
    if (binding) return undefined;
    const isGlobal = !declaredIn || declaredIn === LANGUAGE || declaredIn === '@types/node';
    return isGlobal ? asGlobal(path) : inModule(declaredIn.replace(/^@types\//, ''), path);
  }

  return {
    addressOf(reference, node, declaredIn) {
      const address = find(reference, node, declaredIn);
      return address === '#' ? undefined : address;
    },
  };
}

/** The names that a statement brings into its file. The compiler knows nothing of what is not installed. */
function bindingsOf(statement: Node): [string, Binding][] {
  if (!isImportDeclaration(statement)) {
    const nodes = isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement];
    return nodes.map((node) => [declaredName(node) ?? '', {}]);
  }
  const { importClause, moduleSpecifier } = statement;
  const specifier = isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : undefined;
  const { name, namedBindings: named } = importClause ?? {};
  const wholes = [name?.text, named && !isNamedImports(named) ? named.name.text : undefined];
  const parts = named && isNamedImports(named) ? named.elements : [];
  return [
    ...wholes.flatMap((local): [string, Binding][] => (local ? [[local, { specifier }]] : [])),
    ...parts.map(({ name: local, propertyName = local }): [string, Binding] => [
      local.text,
      { specifier, name: propertyName.text },
    ]),
  ];
}
