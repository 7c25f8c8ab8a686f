// What the names that a test file imports or requires are to a user of the library.
import { isBuiltin } from 'node:module';
import type { Node } from '@babel/types';
import { chainOf, namesOf } from '../../examples/read/index.js';
import type { ApiSymbol } from '../../model.js';
import { packageNameOf } from '../../project/paths.js';
import type { FindImport, Import, PublicImport } from '../public-imports.js';
import { argumentsOf, nameOf } from './assertions.js';
import { declaratorsOf } from './suite.js';

export interface Imported extends PublicImport {
  /** How the example writes it. */
  written: string;
  /** It is the library's, and no other package's. */
  isOwn: boolean;
}

/** For a name, or a member of a whole module. Nothing if users cannot have it, as a mock or a helper. */
export type ImportedBy = (local: string, member?: string) => Imported | undefined;

/** Those of Node's modules with which a test asserts, or reads its own data. */
const OF_TESTS = /^(?:node:)?(?:assert|test|fs)\b/;

function bindingsOf(node: Node): [local: string, written: Import][] {
  if (node.type !== 'VariableDeclaration') {
    if (!node.type.includes('Import')) return [];
    const {
      imports,
      modules: [{ specifier = '' } = {}],
    } = namesOf(node);
    return imports.map(({ local, exported }) => [local, { specifier, exported }]);
  }
  return declaratorsOf(node).flatMap(({ id, init }): [string, Import][] => {
    const [callee, call, member, more] = init ? chainOf(init) : [];
    const [source] = nameOf(callee) === 'require' && !more ? argumentsOf(call) : [];
    if (source?.type !== 'StringLiteral' || (member && !nameOf(member))) return [];
    const specifier = source.value;
    if (id.type !== 'ObjectPattern')
      return [[nameOf(id), { specifier, exported: nameOf(member) || '=' }]];
    return id.properties.flatMap((each): [string, Import][] =>
      'value' in each && !member
        ? [[nameOf(each.value), { specifier, exported: nameOf(each.key) }]]
        : [],
    );
  });
}

/** What tells the library's names from all others. */
export interface Lookups {
  findImport: FindImport;
  symbolOf(imported: PublicImport): ApiSymbol | undefined;
  /** The packages that the library's users have too. */
  usable: string[];
}

/** `others` are the statements that import nothing. */
export function readImports(
  statements: Node[],
  file: string,
  { findImport, symbolOf, usable }: Lookups,
): { importedBy: ImportedBy; locals: Set<string>; others: Node[] } {
  const bindings = new Map<string, Import>();
  const others = statements.filter((node) => {
    const own = bindingsOf(node);
    for (const [local, written] of own) bindings.set(local, written);
    return own.length === 0;
  });

  function find(local: string, member: string | undefined): Imported | undefined {
    const { specifier, exported = '' } = bindings.get(local) ?? {};
    if (!specifier) return undefined;
    const whole = findImport(
      { specifier, exported: exported === '=' ? 'default' : exported },
      file,
    );
    if (whole === 'foreign') {
      const isUsable = isBuiltin(specifier)
        ? !OF_TESTS.test(specifier)
        : usable.includes(packageNameOf(specifier));
      return isUsable && !member
        ? { specifier, exported, written: local, isOwn: false }
        : undefined;
    }
    const own = (found: PublicImport): Imported => ({
      ...found,
      written: found.name ?? local,
      isOwn: true,
    });
    if (!member) return whole === 'internal' ? undefined : own(whole);
    // The exports of a namespace have pages, and the static members of a class have none.
    const inner = whole !== 'internal' &&
      whole.name && { ...whole, name: `${whole.name}.${member}` };
    if (inner && symbolOf(inner)) return own(inner);
    const found =
      ['*', '=', 'default'].includes(exported) && findImport({ specifier, exported: member }, file);
    if (!found || typeof found === 'string' || !symbolOf(found)) return undefined;
    // A name as short as `z` or `R` is how the library's users write it too.
    const isCustom = local.length <= 2 && whole !== 'internal' && found.name === member;
    return isCustom ? { ...own(found), exported: '*', written: `${local}.${member}` } : own(found);
  }
  const known = new Map<string, Imported | undefined>();
  const importedBy: ImportedBy = (local, member) =>
    known.getOrInsertComputed(`${local} ${member}`, () => find(local, member));
  return { importedBy, locals: new Set(bindings.keys()), others };
}
