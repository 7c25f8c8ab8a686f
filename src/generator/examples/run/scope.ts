import { whatIsMissing } from '../judge/fragment.js';
import { Missing, missingModule, missingName } from '../judge/missing.js';
import { NOT_LOADED } from '../judge/steps.js';
import { type Instruction, SCOPE } from '../syntax/instruction.js';
import { isAlias } from './alias.js';
import { type Exports, type Modules, type NameIndex, type Origin, PRELUDE } from './library.js';

export interface Surroundings {
  global: object;
  index: NameIndex;
  modules: Modules;
  /** Supplies modules that are not in the bundle, or throws. */
  require(specifier: string): unknown;
  entry: string;
  /** The documented symbol, whose namespace is in scope too. */
  symbol?: string;
}

/** The names that the statements of one example share. Those of the library are bound on first use. */
export class Scope {
  readonly variables: Record<string, unknown> = Object.create(null);
  /** The names that the example itself declared. */
  readonly locals = new Set<string>();
  readonly #around: Surroundings;
  readonly #program: Instruction[];
  readonly #loaded = new Map<string, Exports>();
  /** Declared by a statement that failed, so nothing stands in for them; each with the reason. */
  readonly #lost = new Map<string, string>();
  readonly #aliases = new Map<string, Exports>();

  constructor(around: Surroundings, program: Instruction[]) {
    this.#around = around;
    this.#program = program;
    this.variables.require = (specifier: string) => this.#required(specifier);
    this.variables[SCOPE] = {
      bind: (name: string, get: () => unknown, set: (value: unknown) => void) =>
        this.#declare(name, { get, set }),
      import: (specifier: string) => this.#load(specifier),
    };
  }

  define(name: string, value: unknown): void {
    this.#declare(name, { value, writable: true });
  }

  lose(names: string[], reason: string): void {
    for (const name of names) this.#lost.set(name, reason);
  }

  /** Bring into scope what an instruction uses. Throws {@link Missing} if it is a fragment. */
  async prepare(instruction: Instruction): Promise<void> {
    const { names, imports, assigns } = instruction;
    if (assigns && !this.locals.has(assigns)) this.#awaitAssignment(assigns);
    for (const specifier of names.modules) await this.#load(specifier);
    for (const [local, exported] of imports) {
      const module = this.#loaded.get(names.modules[0] as string) as Exports;
      // What the module lacks may be a type.
      if (exported in module) this.#declare(local, { get: () => module[exported] });
      else if (exported === '*' || exported === 'default') this.define(local, module);
      else this.lose([local], missingName(exported).message);
    }
    for (const name of names.optional) await this.#provide(name).catch(() => {});
    const later = this.#program.slice(this.#program.indexOf(instruction) + 1);
    for (const [name, properties] of names.used) {
      if (this.#lost.has(name)) throw new Missing(this.#lost.get(name));
      if (names.optional.includes(name) || (await this.#provide(name))) continue;
      // A function may use what is declared below it.
      if (later.some((other) => other.names.declared.includes(name))) continue;
      if (this.#standsForLibrary(name)) await this.#bindAlias(name, properties);
      else await this.#bindNamespace(name, properties);
    }
  }

  #declare(name: string, descriptor: PropertyDescriptor): void {
    Object.defineProperty(this.variables, name, { ...descriptor, configurable: true });
    this.locals.add(name);
    this.#lost.delete(name);
  }

  /** An undeclared name may be assigned to, and cannot be read before that. */
  #awaitAssignment(name: string): void {
    const reason = this.#lost.get(name) ?? missingName(name).message;
    this.#lost.delete(name);
    this.#lend(name, () => {
      throw new Missing(reason);
    });
  }

  async #provide(name: string): Promise<boolean> {
    if (name in this.variables) return !this.#aliases.has(name);
    const { index, entry, global } = this.#around;
    for (const owner of [await this.#prelude(), await this.#namespace()]) {
      if (owner && Object.keys(owner).includes(name)) return this.#lend(name, () => owner[name]);
    }
    const own = index.inEntry(entry, name);
    // The global `isNaN` is meant, unless this entry point has one and it is not written `_.isNaN`.
    if (name in global && (!own || this.#usesAlias())) return true;
    const origin = own ?? index.anywhere(name);
    return origin !== undefined && this.#lend(name, await this.#reader(origin));
  }

  #lend(name: string, get: () => unknown): true {
    const set = (value: unknown): void => this.define(name, value);
    Object.defineProperty(this.variables, name, { get, set, configurable: true });
    return true;
  }

  async #reader({ specifier, exported }: Origin): Promise<() => unknown> {
    const module = await this.#load(specifier);
    if (!(exported in module))
      throw new Missing(`'${specifier}' has no \`${exported}\` at run time`);
    return () => module[exported];
  }

  async #prelude(): Promise<Exports | undefined> {
    return this.#around.modules[PRELUDE] && (await this.#load(PRELUDE));
  }

  async #namespace(): Promise<Exports | undefined> {
    const { symbol = '', index, entry } = this.#around;
    const [head = '', ...path] = symbol.split('.').slice(0, -1);
    const origin = index.inEntry(entry, head);
    if (!origin) return undefined;
    const top = (await this.#load(origin.specifier))[origin.exported];
    const space = path.reduce((owner, key) => (owner as Exports | undefined)?.[key], top);
    return Object(space) === space ? (space as Exports) : undefined;
  }

  #originOf(name: string | undefined): Origin | undefined {
    const { index, entry } = this.#around;
    return name === undefined ? undefined : (index.inEntry(entry, name) ?? index.anywhere(name));
  }

  #usesAlias(): boolean {
    const { global } = this.#around;
    const declared = this.#program.flatMap(({ names }) => names.declared);
    return this.#program
      .flatMap(({ names }) => [...names.used.keys()])
      .filter((name) => !(name in global) && !declared.includes(name) && !this.#originOf(name))
      .some((name) => this.#standsForLibrary(name));
  }

  #standsForLibrary(name: string): boolean {
    const uses = this.#program.flatMap(({ names }) => names.used.get(name) ?? []);
    const isExport = (use: string | undefined): boolean => this.#originOf(use) !== undefined;
    return isAlias(name, uses, isExport, this.#around.index.packageName);
  }

  async #bindAlias(name: string, properties: (string | undefined)[]): Promise<void> {
    const alias = this.#aliases.get(name) ?? {};
    this.#aliases.set(name, alias);
    this.#lend(name, () => alias);
    for (const property of properties) {
      const origin = this.#originOf(property);
      if (!origin) throw missingName(property ? `${name}.${property}` : name);
      alias[property as string] = (await this.#reader(origin))();
    }
  }

  /** Where one object holds the whole library, an initial such as `v` stands for that. */
  async #bindNamespace(name: string, properties: (string | undefined)[]): Promise<void> {
    const space = name.length === 1 ? await this.#namespace() : undefined;
    if (!space || !properties.every((property) => property && Object.hasOwn(space, property))) {
      throw missingName(name);
    }
    this.#lend(name, () => space);
  }

  async #load(specifier: string): Promise<Exports> {
    const { modules, require, index } = this.#around;
    const explain = (error: unknown): never => {
      const missing = index.isEntry(specifier) && whatIsMissing(error);
      throw missing ? new Missing(`${NOT_LOADED}: ${missing}`) : error;
    };
    let module = this.#loaded.get(specifier);
    if (!module) {
      const load = Object.hasOwn(modules, specifier) ? modules[specifier] : undefined;
      const exports = load ? await load().catch(explain) : (require(specifier) as Exports);
      module = load ? exports : Object.create(exports, { default: { value: exports } });
      this.#loaded.set(specifier, module as Exports);
    }
    return module as Exports;
  }

  /** CommonJS gives `module.exports` itself, which the bundle holds as the default export. */
  #required(specifier: string): unknown {
    const module = this.#loaded.get(specifier);
    if (!module) throw missingModule(specifier);
    const whole = Object(module.default) as Exports;
    const isCommonJs = Object.keys(module).every((key) => key === 'default' || key in whole);
    return 'default' in module && isCommonJs ? module.default : module;
  }
}
