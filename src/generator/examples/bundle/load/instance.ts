import type { Compiled, Hooks, ModuleFunction } from './format.js';

export type Setter = (value: unknown) => void;

/** One module in one copy of the library. */
export class Instance {
  /** What CommonJS knows as `module`. */
  readonly module: { exports: unknown; id: string; filename?: string; require: Require };
  read: (variable: string) => unknown = () => undefined;
  /** What must be done for its imports just before it runs. */
  readonly supplies: (() => void)[] = [];
  /** Runs it, and gives a promise if it has a top-level `await`. */
  body: () => Promise<unknown> | undefined = () => undefined;
  started = false;
  waiting?: Promise<unknown>;
  failure?: { error: unknown };
  readonly #hooks: Pick<Hooks, 'import' | 'meta'>;
  readonly #importers = new Map<string, Setter[]>();

  constructor(
    id: string,
    meta: Hooks['meta'],
    loaders: Pick<Hooks, 'import'> & { require: Require },
  ) {
    this.module = { exports: {}, id, filename: meta.filename, require: loaders.require };
    this.#hooks = { import: loaders.import, meta };
  }

  /** Let it stand for a module that the host supplies. */
  stand(supply: () => unknown): void {
    this.body = () => {
      this.module.exports = supply();
      return undefined;
    };
  }

  /** Take its code. Gives a setter for each of its bindings. */
  load(compile: () => ModuleFunction, esm: Compiled['esm']): Setter[] {
    let setters: Setter[] = [];
    const hooks: Hooks = {
      ...this.#hooks,
      link: (read, given) => {
        [this.read, setters] = [read, given];
      },
      changed: (result, ...variables) => {
        this.changed(variables);
        return result;
      },
    };
    const { exports, require } = this.module;
    const { filename, dirname } = hooks.meta;
    const call = () =>
      compile().call(exports, hooks, require, filename, dirname, exports, this.module);
    const steps = esm && call();
    steps?.next();
    this.body = () => {
      const end = steps ? steps.next() : call();
      return esm?.awaits ? (end as Promise<unknown>) : undefined;
    };
    return setters;
  }

  /** An importer holds a variable of its own, and is told of each new value. */
  bind(variable: string, set: Setter): void {
    const setters = this.#importers.get(variable) ?? [];
    this.#importers.set(variable, setters);
    setters.push(set);
    this.#tell(variable, [set]);
  }

  changed(variables: Iterable<string> = this.#importers.keys()): void {
    for (const variable of variables) this.#tell(variable, this.#importers.get(variable) ?? []);
  }

  #tell(variable: string, setters: Setter[]): void {
    try {
      for (const set of setters) set(this.read(variable));
    } catch {
      // It has not been declared yet.
    }
  }
}

type Require = (specifier: string) => unknown;
