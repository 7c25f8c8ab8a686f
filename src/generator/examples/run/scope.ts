import type { ImportDeclaration } from '@babel/types';
import { isAssertionModule } from '../assertions/modules.js';
import { SCOPE } from '../compile/rewrite.js';
import { Missing, missingName } from '../judge/missing.js';
import type { Statement } from '../syntax/site.js';
import { Loader } from './loader.js';
import { type Meaning, Resolver, type Surroundings } from './resolver.js';

export type { Surroundings };

type Home = Meaning['from'] | 'example' | 'import';

/** The names that the statements of one example share. Those of the library are bound on first use. */
export class Scope {
  readonly variables: Record<string, unknown> = Object.create(null);
  /** What compiled code calls. */
  readonly helpers: Record<string, unknown>;
  readonly loader: Loader;
  /** Where each name that is bound comes from. */
  readonly #homes = new Map<string, Home>();
  readonly #around: Surroundings;
  readonly #program: Statement[];
  readonly #resolver: Resolver;
  /** Declared by a statement that failed, so nothing stands in for them; each with the reason. */
  readonly #lost = new Map<string, string>();
  readonly #aliases = new Set<string>();

  constructor(around: Surroundings, program: Statement[]) {
    const loader = new Loader(around);
    this.#around = around;
    this.#program = program;
    this.loader = loader;
    this.#resolver = new Resolver(around, loader, program);
    this.helpers = {
      bind: (name: string, get: () => unknown, set: (value: unknown) => void) =>
        this.#bind(name, { get, set }, 'example'),
      import: (specifier: string) => loader.load(specifier).then(() => loader.get(specifier)),
      local: (name: string) => (this.homeOf(name) === 'example' ? this.variables[name] : undefined),
    };
    this.variables.require = (specifier: string) => loader.require(specifier);
    this.variables[SCOPE] = this.helpers;
  }

  /** Call this once before all else, with the words that claims may use as names. */
  load(words: string[] = []): Promise<void> {
    return this.#resolver.load(words);
  }

  homeOf(name: string): Home | undefined {
    return this.#homes.get(name);
  }

  define(name: string, value: unknown): void {
    this.#bind(name, { value, writable: true }, 'example');
  }

  lose(names: string[], reason: string): void {
    for (const name of names) this.#lost.set(name, reason);
  }

  /** Bring into scope what a statement uses. Throws {@link Missing} if it is a fragment. */
  prepare(statement: Statement): void {
    const { names, node, target, calls } = statement.shape;
    if (target && !calls && !target.includes('.') && this.homeOf(target) !== 'example') {
      this.#awaitAssignment(target);
    }
    for (const specifier of names.modules) this.loader.get(specifier);
    if (node?.type === 'ImportDeclaration') this.#import(node);
    this.offer(names.optional);
    const isDeclaredBelow = (name: string): boolean =>
      this.#program
        .slice(this.#program.indexOf(statement) + 1)
        .some(({ shape }) => shape.names.declared.includes(name));
    for (const [name, properties] of names.used) {
      if (this.#lost.has(name)) throw new Missing(this.#lost.get(name));
      if (names.optional.includes(name)) continue;
      if (this.#provide(name)) this.#checkMembers(name, properties);
      // A function may use what is declared below it.
      else if (!isDeclaredBelow(name)) {
        this.#lend(name, this.#resolver.resolveAlias(name, properties));
        this.#aliases.add(name);
      }
    }
  }

  /** Bring into scope those of the names that exist. */
  offer(names: string[]): void {
    for (const name of names) {
      try {
        if (!this.#lost.has(name)) this.#provide(name);
      } catch {
        // The statement that cannot do without it reports the fault.
      }
    }
  }

  #provide(name: string): boolean {
    if (name in this.variables) return !this.#aliases.has(name);
    const meaning = this.#resolver.resolve(name);
    if (meaning) this.#lend(name, meaning);
    return meaning !== undefined || name in this.#around.global;
  }

  /** An assertion that this Node lacks is no false one. */
  #checkMembers(name: string, properties: (string | undefined)[]): void {
    if (this.homeOf(name) !== 'assertions') return;
    const absent = properties.find((each) => each && !(each in Object(this.variables[name])));
    if (absent) throw missingName(`${name}.${absent}`);
  }

  #import({ specifiers, source: { value: from } }: ImportDeclaration): void {
    const module = this.loader.get(from);
    const home = this.#homeOfModule(from);
    for (const specifier of specifiers) {
      const local = specifier.local.name;
      const imported = 'imported' in specifier ? specifier.imported : undefined;
      const exported = imported ? ('name' in imported ? imported.name : imported.value) : 'default';
      if (specifier.type !== 'ImportNamespaceSpecifier' && exported in module) {
        this.#bind(local, { get: () => this.loader.read(from, exported) }, home);
        this.loader.read(from, exported);
      } else if (exported === 'default') {
        this.#bind(local, { value: module }, home);
      } else {
        // What the module lacks may be a type.
        this.lose([local], missingName(exported).message);
      }
    }
  }

  #homeOfModule(specifier: string): Home {
    if (isAssertionModule(specifier)) return 'assertions';
    return this.#around.index.isEntry(specifier) ? 'library' : 'import';
  }

  #bind(name: string, descriptor: PropertyDescriptor, home: Home): void {
    Object.defineProperty(this.variables, name, { ...descriptor, configurable: true });
    this.#homes.set(name, home);
    this.#lost.delete(name);
  }

  #lend(name: string, { get, from }: Meaning): void {
    this.#bind(name, { get, set: (value: unknown) => this.define(name, value) }, from);
  }

  /** An undeclared name may be assigned to, and cannot be read before that. */
  #awaitAssignment(name: string): void {
    const reason = this.#lost.get(name) ?? missingName(name).message;
    const get = (): never => {
      throw new Missing(reason);
    };
    this.#lend(name, { get, from: 'library' });
  }
}
