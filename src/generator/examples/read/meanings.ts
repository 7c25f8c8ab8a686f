// What a name means where an example does not declare it.
import { originOfBare, originOfTest } from './assertions.js';
import { mergeUses } from './names.js';
import type { Meaning, Origin, PlannedBlock, Program, Statement, Use } from './plan.js';

/** The specifier under which the prelude is loaded. */
export const PRELUDE = 'shortdoc:prelude';

/** What there is to know of a library in order to read its examples. */
export interface Manifest {
  packageName: string;
  /** The main entry point first. `package` is there when the site has several. */
  entries: {
    specifier: string;
    valueNames: string[];
    typeNames?: string[];
    defaultName?: string;
    package?: string;
    framework?: FrameworkFacts;
  }[];
  hasPrelude?: boolean;
  /** The module that makes JSX elements. */
  jsxRuntime?: string;
}

/** Of the framework that an entry point is written for. */
export interface FrameworkFacts {
  /** That of its package. */
  name: string;
  /** A pattern for the names that examples may use without importing them. */
  lends: string;
  /** It draws the project's JSX. */
  draws?: boolean;
}

/** Which entry point supplies each name. It is built once, so an example costs the same in any library. */
export class Exports {
  readonly manifest: Manifest;
  /** By name, each entry point that has it. */
  readonly #values = new Map<string, Origin[]>();
  readonly #types = new Map<string, Origin[]>();
  readonly #entries: Map<string, Manifest['entries'][number]>;

  constructor(manifest: Manifest) {
    this.manifest = manifest;
    this.#entries = new Map(manifest.entries.map((each) => [each.specifier, each]));
    for (const { specifier, valueNames, typeNames = [], defaultName } of manifest.entries) {
      const add = (table: Map<string, Origin[]>, name: string, exported = name): void => {
        table.set(name, [...(table.get(name) ?? []), { specifier, path: [exported] }]);
      };
      for (const name of valueNames) add(this.#values, name);
      for (const name of typeNames) add(this.#types, name);
      if (defaultName) add(this.#values, defaultName, 'default');
    }
  }

  packageOf(entry: string): string {
    return this.#entries.get(entry)?.package ?? this.manifest.packageName;
  }

  frameworkOf(entry: string): FrameworkFacts | undefined {
    return this.#entries.get(entry)?.framework;
  }

  /** The export of that name: of this entry point, else of its package, else of any. */
  find(entry: string, name: string, kind: 'value' | 'type' = 'value'): Origin | undefined {
    const all = [
      ...((kind === 'type' && this.#types.get(name)) || []),
      ...(this.#values.get(name) ?? []),
    ];
    return (
      all.find(({ specifier }) => specifier === entry) ??
      all.find(({ specifier }) => this.packageOf(specifier) === this.packageOf(entry)) ??
      all[0]
    );
  }

  inEntry(entry: string, name: string, kind?: 'value' | 'type'): Origin | undefined {
    const origin = this.find(entry, name, kind);
    return origin?.specifier === entry ? origin : undefined;
  }
}

/** The globals of other platforms. */
const PLATFORMS = /^(?:Deno|Bun|Temporal|window|document|navigator|location|history|\w+Storage)$/;

/** A library may export these names, as in `z.undefined()`, and still no example means that by them. */
const CONSTANTS = /^(?:undefined|NaN|Infinity)$/;

const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');

const isBuiltIn = (member: string): boolean =>
  member in [] || member in String.prototype || member in Map.prototype;

export function meaningsOf(
  statements: Statement[],
  { entry, symbol = '' }: Program,
  exports: Exports,
  framework?: FrameworkFacts,
): Pick<PlannedBlock, 'meanings' | 'typeMeanings'> {
  const uses = mergeUses(statements.flatMap((each) => each.uses));
  const declared = new Set(statements.flatMap(({ declares }) => declares));
  const holdsTests = statements.some(
    ({ role, claim }) => role === 'inner' && claim?.kind === 'assertion',
  );
  const [head = '', ...path] = symbol.split('.').slice(0, -1);
  const namespace = exports.inEntry(entry, head);

  const fromPrelude = (name: string): Origin[] =>
    exports.manifest.hasPrelude ? [{ specifier: PRELUDE, path: [name], isPossible: true }] : [];
  const sibling = (name: string): Origin[] =>
    namespace ? [{ ...namespace, path: [...namespace.path, ...path, name], isPossible: true }] : [];
  const fromFramework = (name: string): Origin[] => {
    if (!framework || declared.has(name) || !new RegExp(framework.lends).test(name)) return [];
    const path = [name.toLowerCase() === framework.name ? 'default' : name];
    return [{ specifier: framework.name, path, isPossible: true }];
  };
  const own = (name: string): Origin[] => [exports.inEntry(entry, name) ?? []].flat();
  const any = (name: string): Origin[] => [exports.find(entry, name) ?? []].flat();

  /** Where the members of an undeclared name such as `R` in `R.map` come from, if it is an alias. */
  function aliasSource({ name, members, isWhole }: Use): ((name: string) => Origin[]) | undefined {
    const isTaken = name in globalThis || declared.has(name) || exports.find(entry, name);
    if (isTaken || PLATFORMS.test(name)) return undefined;
    const isOfPackage = [exports.packageOf(entry), entry].some(
      (specifier) => letters(specifier.split('/').at(-1) ?? '') === letters(name),
    );
    const orSibling = (member: string): Origin[] => [...any(member), ...sibling(member)];
    if (isOfPackage || /^(?:[A-Z]{1,2}|[_$])$/.test(name)) {
      return members.some((member) => orSibling(member).length > 0) ? orSibling : undefined;
    }
    // `server.mount(…)` is about some server, and `s.trim()` about some string.
    const isLetter = name.length <= 2 && !members.every(isBuiltIn);
    if (isWhole || !(isLetter || /^(?:[A-Z]|(?:lib|utils?)$)/.test(name))) return undefined;
    if (members.every((member) => own(member).length > 0)) return own;
    return name.length === 1 && namespace ? sibling : undefined;
  }
  const aliases = new Map(uses.map((use) => [use, aliasSource(use)]));
  const hasAlias = [...aliases.values()].some(Boolean);

  function exported({ name, members, isOptional }: Use): Origin[] {
    if (CONSTANTS.test(name)) return [];
    // The global `isNaN` is meant, unless this entry point has one and it is not written `_.isNaN`.
    if (name in globalThis) return hasAlias ? [] : own(name);
    const bare = isOptional || declared.has(name) ? undefined : originOfBare(name);
    // `assert.equal` is Node's, whatever else is called `assert`.
    if (bare && name === 'assert' && members.length > 0) return [bare];
    const test = holdsTests ? originOfTest(name) : undefined;
    return [exports.find(entry, name) ?? bare ?? test ?? []].flat();
  }

  const meanings = uses.map((use): Meaning => {
    const origins = exported(use);
    // `Maybe.equals` may mean the module of the class `Maybe`, if only that has an `equals`.
    const isClass =
      /^[A-Z]/.test(use.name) && !(use.name in globalThis) && (origins[0] || namespace);
    const source =
      aliases.get(use) ?? (isClass && ((member: string) => [...sibling(member), ...own(member)]));
    return {
      name: use.name,
      origins: [
        ...fromPrelude(use.name),
        ...sibling(use.name),
        ...origins,
        ...fromFramework(use.name),
      ],
      members: (source ? use.members.map((name) => ({ name, origins: source(name) })) : []).filter(
        (member) => member.origins.length > 0,
      ),
    };
  });
  const types = statements.flatMap(({ usesTypes, typeQuestion }) => [
    ...usesTypes,
    ...(typeQuestion?.claimed?.usesTypes ?? []),
  ]);
  const typeMeanings = [...new Set(types)].map((name): Meaning => {
    const origin = exports[name in globalThis ? 'inEntry' : 'find'](entry, name, 'type');
    return { name, origins: [...fromPrelude(name), ...(origin ? [origin] : [])], members: [] };
  });
  const says = ({ origins, members }: Meaning): boolean => origins.length + members.length > 0;
  return { meanings: meanings.filter(says), typeMeanings: typeMeanings.filter(says) };
}

/** The modules that a statement takes anything from, in the order in which they load. */
export function modulesOf({ modules, uses }: Statement, meanings: Meaning[]): string[] {
  const origins = uses.flatMap(({ name, members }) => {
    const meaning = meanings.find((each) => each.name === name);
    const taken = meaning?.members.filter((member) => members.includes(member.name)) ?? [];
    return [meaning, ...taken].flatMap((each) => each?.origins ?? []);
  });
  return [...modules, ...origins].map(({ specifier }) => specifier);
}
