import { isAssertionModule, originOfBare, originOfTest } from '../assertions/modules.js';
import { Missing, missingName } from '../judge/missing.js';
import type { Statement } from '../syntax/site.js';
import { isAlias, isPlainAlias } from './alias.js';
import { type Exports, type Origin, PRELUDE } from './library.js';
import type { Loader, Sources } from './loader.js';

export interface Surroundings extends Sources {
  global: object;
  entry: string;
  /** The documented symbol, whose namespace is in scope too. */
  symbol?: string;
}

/** What a name means where the example does not declare it. */
export interface Meaning {
  get(): unknown;
  from: 'library' | 'assertions';
}

export class Resolver {
  readonly #around: Surroundings;
  readonly #loader: Loader;
  readonly #program: Statement[];
  readonly #declared: Set<string>;
  /** The properties taken from each name, anywhere in the example. */
  readonly #uses = new Map<string, (string | undefined)[]>();

  constructor(around: Surroundings, loader: Loader, program: Statement[]) {
    this.#around = around;
    this.#loader = loader;
    this.#program = program;
    this.#declared = new Set(program.flatMap(({ shape }) => shape.names.declared));
    for (const [name, uses] of program.flatMap(({ shape }) => [...shape.names.used])) {
      this.#uses.set(name, [...(this.#uses.get(name) ?? []), ...uses]);
    }
  }

  /** Load the modules that the example may need, for its code and for the `words` of its claims. */
  async load(words: string[]): Promise<void> {
    const names = this.#program.map(({ shape }) => shape.names);
    const imported = this.#program.flatMap(({ shape }) =>
      shape.kind === 'import' ? shape.names.declared : [],
    );
    const free = [...this.#uses.keys(), ...names.flatMap(({ optional }) => optional), ...words];
    const origins = [...new Set(free)]
      .filter((name) => !imported.includes(name))
      .flatMap((name) => {
        const uses = this.#standsForLibrary(name) ? (this.#uses.get(name) ?? []) : [];
        return [this.#originOf(name), ...uses.map((use) => this.#exportNamed(use))];
      });
    const specifiers = [
      this.#around.modules[PRELUDE] && PRELUDE,
      ...names.flatMap(({ modules }) => modules),
      ...[this.#namespaceOrigin(), ...origins].map((origin) => origin?.specifier),
    ];
    for (const specifier of specifiers) if (specifier) await this.#loader.load(specifier);
  }

  /** Nothing for a global, or for a name that does not exist. */
  resolve(name: string): Meaning | undefined {
    const prelude = this.#around.modules[PRELUDE] && this.#loader.get(PRELUDE);
    for (const owner of [prelude, this.#namespace()]) {
      if (owner && Object.keys(owner).includes(name))
        return { get: this.#withSiblings(name, () => owner[name]), from: 'library' };
    }
    const origin = this.#originOf(name);
    if (!origin) return undefined;
    const isLent = isAssertionModule(origin.specifier) && origin !== this.#exportNamed(name);
    const get = this.#reader(origin);
    return isLent
      ? { get, from: 'assertions' }
      : { get: this.#withSiblings(name, get), from: 'library' };
  }

  /** `Maybe.equals` may mean the module of the class `Maybe`, if only that has an `equals`. */
  #withSiblings(name: string, get: () => unknown): () => unknown {
    const { index, entry } = this.#around;
    if (!/^[A-Z]/.test(name) || Object(get()) !== get()) return get;
    const [value, space] = [Object(get()), this.#namespace() ?? {}];
    const lacking = (this.#uses.get(name) ?? []).filter(
      (use) =>
        use && !(use in value) && (Object.keys(space).includes(use) || index.inEntry(entry, use)),
    );
    if (lacking.length === 0) return get;
    const both = new Proxy(value, {
      get: (own, key: string) => (lacking.includes(key) ? this.resolve(key)?.get() : own[key]),
    });
    return () => both;
  }

  /** What an undeclared name such as `R` in `R.map` stands for. Throws if it stands for nothing. */
  resolveAlias(name: string, properties: (string | undefined)[]): Meaning {
    if (!this.#standsForLibrary(name)) {
      // Where one object holds the whole library, an initial such as `v` stands for that.
      const space = name.length === 1 ? this.#namespace() : undefined;
      const hasAll =
        space && properties.every((property) => property && Object.hasOwn(space, property));
      if (!hasAll) throw missingName(name);
      return { get: () => space, from: 'library' };
    }
    for (const property of properties) {
      const origin = this.#exportNamed(property);
      if (!origin) throw missingName(property ? `${name}.${property}` : name);
      const value = this.#reader(origin)();
      // `response.status` is about some response, even if the library has a `status`.
      const isWord = /^[a-z]{4}/.test(name) && !isPlainAlias(name, this.#around.index.packageName);
      if (isWord && Object(value) !== value) throw missingName(name);
    }
    const alias = new Proxy({} as Exports, {
      get: (own, property: string) => {
        const origin = this.#exportNamed(property);
        return origin && !Object.hasOwn(own, property) ? this.#reader(origin)() : own[property];
      },
    });
    return { get: () => alias, from: 'library' };
  }

  #originOf(name: string): Origin | undefined {
    const { index, entry, global } = this.#around;
    const own = index.inEntry(entry, name);
    // The global `isNaN` is meant, unless this entry point has one and it is not written `_.isNaN`.
    if (name in global && (!own || this.#usesAlias())) return undefined;
    const exported = this.#exportNamed(name);
    const uses = this.#uses.get(name);
    if (!uses || this.#declared.has(name)) return exported;
    // `assert.equal` is Node's, whatever else is called `assert`.
    if (name === 'assert' && uses.some(Boolean)) return originOfBare(name);
    const asserts = this.#program.some(({ inner }) =>
      inner.some(({ claim }) => claim?.kind === 'assertion'),
    );
    return exported ?? originOfBare(name) ?? (asserts ? originOfTest(name) : undefined);
  }

  #exportNamed(name: string | undefined): Origin | undefined {
    const { index, entry } = this.#around;
    return name === undefined ? undefined : index.from(entry, name);
  }

  #reader({ specifier, exported }: Origin): () => unknown {
    if (!(exported in this.#loader.get(specifier))) {
      throw new Missing(`'${specifier}' has no \`${exported}\` at run time`);
    }
    const read = (): unknown => this.#loader.read(specifier, exported);
    // What the library does as it loads is not the doing of the statement that runs next.
    read();
    return read;
  }

  #namespaceOrigin(): Origin | undefined {
    const { symbol = '', index, entry } = this.#around;
    return symbol.includes('.') ? index.inEntry(entry, symbol.split('.')[0] ?? '') : undefined;
  }

  #namespace(): Exports | undefined {
    const origin = this.#namespaceOrigin();
    if (!origin || !(origin.exported in this.#loader.get(origin.specifier))) return undefined;
    const top = this.#loader.read(origin.specifier, origin.exported);
    const path = this.#around.symbol?.split('.').slice(1, -1) ?? [];
    const space = path.reduce((owner, key) => (owner as Exports | undefined)?.[key], top);
    return Object(space) === space ? (space as Exports) : undefined;
  }

  #usesAlias(): boolean {
    return [...this.#uses.keys()].some((name) => this.#standsForLibrary(name));
  }

  #standsForLibrary(name: string): boolean {
    const { global, index } = this.#around;
    const uses = this.#uses.get(name);
    if (!uses || name in global || this.#declared.has(name) || this.#exportNamed(name))
      return false;
    return isAlias(name, uses, (use) => this.#exportNamed(use) !== undefined, index.packageName);
  }
}
