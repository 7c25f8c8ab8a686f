import {
  isAssertionModule,
  type Meaning,
  modulesOf,
  type Origin,
  type PlannedBlock,
  PRELUDE,
  SCOPE,
  type Statement,
  type Use,
} from '../read/index.js';
import type { Modules, Namespace } from './library.js';
import { Missing, missingName } from './missing.js';
import type { Variable } from './observation.js';
import type { Cause } from './world/index.js';

/** `lent` is a name that the plan gave a meaning, which each block works out anew. */
type Home = Variable['home'] | 'lent';
type Reader = () => unknown;

/** The names that the statements of one program share. */
export class Scope {
  readonly variables: Record<string, unknown> = Object.create(null);
  /** What compiled code calls. */
  readonly helpers: Record<string, unknown>;
  readonly modules: Modules;
  readonly #homes = new Map<string, Home>();
  /** Declared by a statement that failed, so nothing stands in for them. */
  readonly #lost = new Map<string, Cause>();
  /** Declared in an earlier block only to show how an export looks, or another way to load it. */
  readonly #released = new Set<string>();
  /** What each name such as `R` stands for, with the members that have been used so far. */
  readonly #aliases = new Map<string, Namespace>();
  #meanings = new Map<string, Meaning>();
  /** The last statement of the block that declares each name. */
  #declarers = new Map<string, number>();

  constructor(modules: Modules) {
    this.modules = modules;
    this.helpers = {
      bind: (name: string, get: Reader, set: (value: unknown) => void) =>
        this.#bind(name, { get, set }, 'example'),
      local: (name: string) => (this.isLocal(name) ? this.variables[name] : undefined),
      import: async (specifier: string) => {
        await modules.load(specifier);
        return modules.get(specifier).namespace;
      },
      plain(callee: unknown, name?: string): unknown {
        if (typeof callee === 'function' || !name) return callee;
        throw new TypeError(`${name} is not a function`);
      },
    };
    this.variables.require = (specifier: unknown) => modules.get(`${specifier}`).whole;
    this.variables[SCOPE] = this.helpers;
  }

  /** Load what a block uses, as Node does before the first statement of a module. */
  async enter({ statements, meanings }: PlannedBlock): Promise<void> {
    const { modules } = this;
    this.#meanings = new Map(meanings.map((meaning) => [meaning.name, meaning]));
    this.#declarers = new Map(
      statements.flatMap(({ declares, index }) => declares.map((name) => [name, index])),
    );
    for (const { name, origins, members } of meanings) {
      const isExport = members.length > 0 || origins.some(({ isPossible }) => !isPossible);
      if (isExport && this.#released.delete(name)) this.#forget(name);
    }
    for (const name of statements.flatMap(({ role, hoists }) => (role === 'top' ? hoists : []))) {
      // It takes the place of a `const` of an earlier block.
      const earlier = Object.getOwnPropertyDescriptor(this.variables, name)?.value;
      this.define(name, this.isLocal(name) ? earlier : undefined);
    }

    const imported = statements.flatMap(({ imports }) => imports.map(({ local }) => local));
    const unbound = meanings.filter(({ name }) => !imported.includes(name) && this.#isFree(name));
    const specifiers = statements.flatMap((statement) => {
      const ahead = statement.modules.filter(({ how }) => how !== 'dynamic');
      const jsx = (statement.hasJsx && modules.jsxRuntime) || [];
      return [modulesOf({ ...statement, modules: ahead }, unbound), jsx].flat();
    });
    if (modules.rootOf(PRELUDE)) await modules.load(PRELUDE);
    for (const specifier of new Set(specifiers)) await modules.load(specifier);
  }

  isLocal(name: string): boolean {
    return this.#homes.get(name) === 'example';
  }

  isBound(name: string): boolean {
    return this.#homes.has(name);
  }

  define(name: string, value: unknown): void {
    this.#bind(name, { value, writable: true }, 'example');
  }

  lose(names: string[], cause: Cause): void {
    for (const name of names) this.#lost.set(name, cause);
  }

  /** Gives a function that makes a name again what it is now. */
  save(name: string): () => void {
    const descriptor = Object.getOwnPropertyDescriptor(this.variables, name);
    const [home, lost] = [this.#homes.get(name), this.#lost.get(name)];
    return () => {
      this.#forget(name);
      if (descriptor && home) this.#bind(name, descriptor, home);
      if (lost) this.#lost.set(name, lost);
    };
  }

  /** From the next block on, these names are the library's again, if it has them. */
  release(names: string[]): void {
    for (const name of names) this.#released.add(name);
  }

  /** Bring into scope what a statement uses. Throws {@link Missing} if it is a fragment. */
  prepare(statement: Statement): void {
    const { target, calls, assigns, modules, uses } = statement;
    if (target && !calls && assigns.includes(target) && !this.isLocal(target)) {
      this.#awaitAssignment(target);
    }
    // All are brought in, so that a statement that fails is still known to call the library.
    const faults = uses.flatMap((use) => {
      try {
        this.#provide(use, statement);
        return [];
      } catch (error) {
        return use.isOptional ? [] : [error];
      }
    });
    for (const { specifier, how } of modules) if (how !== 'dynamic') this.modules.get(specifier);
    this.#import(statement);
    if (faults.length > 0) throw faults[0];
  }

  /** What became of the names of a statement. It reads nothing of their values. */
  variablesOf({ uses, declares }: Statement): Variable[] {
    const names = [
      ...uses.flatMap(({ name, isOptional }) => (isOptional ? [] : name)),
      ...declares,
    ];
    return names.flatMap((name) => {
      const home = this.#homes.get(name);
      if (!home) return [];
      let value: unknown;
      try {
        value = this.variables[name];
      } catch {
        // It has no value yet.
      }
      const holds = Object(value) === value ? (typeof value as Variable['holds']) : undefined;
      return { name, home: home === 'lent' ? 'library' : home, holds };
    });
  }

  #isFree(name: string): boolean {
    return (this.#homes.get(name) ?? 'lent') === 'lent';
  }

  #provide({ name, members, isWhole }: Use, { index }: Statement): void {
    const lost = this.#lost.get(name);
    if (lost) throw new Missing(lost);
    if (!this.#isFree(name)) return;
    const meaning = this.#meanings.get(name);
    const [origin, read] = this.#find(meaning?.origins) ?? [];
    const lacking = members.filter((member) => !read || !(member in Object(read())));
    const others = lacking.map((member) => {
      const { origins } = meaning?.members.find((each) => each.name === member) ?? {};
      return [member, this.#find(origins)?.[1]] as const;
    });
    const [absent] = others.find(([, found]) => !found) ?? [];

    if (origin && read) {
      const isAssertion =
        isAssertionModule(origin.specifier) && !this.modules.rootOf(origin.specifier);
      // An assertion that this Node lacks is no false one.
      if (isAssertion && absent) throw missingName(`${name}.${absent}`);
      const alias = others.some(([, found]) => found) ? this.#alias(name, others) : undefined;
      const get = (own: Namespace, key: string) =>
        (Object.hasOwn(alias ?? {}, key) ? alias : own)?.[key];
      const both = alias && new Proxy(Object(read()), { get });
      this.#lend(name, both ? () => both : read, isAssertion ? 'import' : 'lent');
    } else if (meaning?.members.length) {
      if (isWhole || absent) throw missingName(absent ? `${name}.${absent}` : name);
      const alias = this.#alias(name, others);
      this.#lend(name, () => alias, 'lent');
    } else if (name in globalThis || name === 'require') {
      if (this.#homes.delete(name)) delete this.variables[name];
    } else if ((this.#declarers.get(name) ?? -1) < index) {
      // A function may use what is declared below it.
      throw missingName(name);
    }
  }

  #alias(name: string, members: (readonly [string, Reader | undefined])[]): Namespace {
    const alias = this.#aliases.get(name) ?? {};
    this.#aliases.set(name, alias);
    for (const [member, get] of members) {
      if (!get || Object.hasOwn(alias, member)) continue;
      const set = (value: unknown) =>
        Object.defineProperty(alias, member, { value, writable: true });
      Object.defineProperty(alias, member, { get, set, configurable: true, enumerable: true });
    }
    return alias;
  }

  /** The first of some origins that exists. */
  #find(origins: Origin[] = []): [Origin, Reader] | undefined {
    for (const origin of origins) {
      const { specifier, path, isPossible } = origin;
      const key = path.at(-1) as string;
      const owner: Namespace = path
        .slice(0, -1)
        .reduce((above, name) => Object(above[name]), this.modules.get(specifier).namespace);
      if (isPossible ? Object.prototype.propertyIsEnumerable.call(owner, key) : key in owner) {
        return [origin, () => owner[key]];
      }
      if (!isPossible) throw new Missing({ code: 'export', detail: key });
    }
    return undefined;
  }

  #import({ imports, modules: [module] }: Statement): void {
    if (!module || imports.length === 0) return;
    const { namespace, whole } = this.modules.get(module.specifier);
    const home = this.modules.rootOf(module.specifier)?.isEntry ? 'library' : 'import';
    for (const { local, exported } of imports) {
      if (exported === '=') this.#bind(local, { value: whole }, home);
      else if (exported in namespace) this.#bind(local, { get: () => namespace[exported] }, home);
      else if (exported === '*' || exported === 'default')
        this.#bind(local, { value: namespace }, home);
      // What the module lacks may be a type.
      else this.lose([local], { code: 'name', detail: exported });
    }
  }

  #bind(name: string, descriptor: PropertyDescriptor, home: Home): void {
    Object.defineProperty(this.variables, name, { ...descriptor, configurable: true });
    this.#homes.set(name, home);
    this.#lost.delete(name);
    this.#released.delete(name);
  }

  #forget(name: string): void {
    this.#lost.delete(name);
    this.#homes.delete(name);
    delete this.variables[name];
  }

  #lend(name: string, get: Reader, home: Home): void {
    this.#bind(name, { get, set: (value: unknown) => this.define(name, value) }, home);
  }

  /** An undeclared name may be assigned to, and cannot be read before that. */
  #awaitAssignment(name: string): void {
    const cause = this.#lost.get(name) ?? { code: 'name', detail: name };
    const get = (): never => {
      throw new Missing(cause);
    };
    this.#lend(name, get, 'import');
  }
}
